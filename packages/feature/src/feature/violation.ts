import { checkKind } from "@geo/referencing/internal";
import { FeatureError } from "../type/feature-error.js";

/** One way in which a feature breaks the rules of its type. */
export interface Violation {
  /** The property at fault, such as `measurement[2]/reading`. Empty for the feature as a whole. */
  readonly path: string;
  readonly rule:
    | "binding"
    | "nillable"
    | "length"
    | "minOccurs"
    | "maxOccurs"
    | "restriction"
    | "abstract"
    | "identified"
    | "undeclared";
  /** The value at fault, or the count for `minOccurs` and `maxOccurs`. */
  readonly value: unknown;
  /** The path and what is wrong, in words. */
  readonly message: string;
}

export function violation(path: string, rule: Violation["rule"], value: unknown, problem: string): Violation {
  return { path, rule, value, message: path === "" ? problem : `${path}: ${problem}` };
}

const MAX_LISTED = 5;

/** What a builder throws for a feature that breaks the rules of its type. Its code is `INVALID_FEATURE`. */
export class ValidationError extends FeatureError {
  override readonly name: string = "ValidationError";
  readonly violations: readonly Violation[];

  constructor(subject: string, violations: readonly Violation[]) {
    checkKind("violations", violations, "an array");
    for (const item of violations) checkKind("violations[…]", item, "an object");
    const listed = violations.slice(0, MAX_LISTED).map(({ message }) => message);
    if (violations.length > MAX_LISTED) listed.push(`and ${violations.length - MAX_LISTED} more`);
    super("INVALID_FEATURE", `${subject} is not valid: ${listed.join("; ")}`);
    this.violations = violations;
  }
}
