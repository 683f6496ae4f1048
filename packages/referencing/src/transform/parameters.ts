import { listNames } from "../suggest-name.js";
import { TransformError } from "./transform-error.js";

/** One parameter of a method. It is mandatory unless it has a default or is `optional`. */
export interface ParameterDescriptor {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Absent for a plain number. */
  readonly unit?: "degree" | "metre" | "arc-second" | "ppm";
  /** The value is text, such as a file name, and not a number. */
  readonly text?: boolean;
  readonly defaultValue?: number;
  readonly optional?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
}

/** A method's name, as written in `PARAM_MT`, and its parameters. */
export interface ParameterDescriptorGroup {
  readonly name: string;
  readonly parameters: readonly ParameterDescriptor[];
}

/** Values by parameter name, in each descriptor's unit. */
export type ParameterValues<Value extends number | string = number | string> = Readonly<Record<string, Value>>;

/** Names of methods and parameters are compared without regard to case, spaces and punctuation. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** Checks values against their descriptors. The result is frozen, has the defaults, and uses the descriptors' names. */
export function resolveParameters<Value extends number | string>(
  group: ParameterDescriptorGroup,
  values: Readonly<Record<string, Value | undefined>>,
): ParameterValues<Value | number> {
  const given = new Map<ParameterDescriptor, Value>();
  const exact = new Map(group.parameters.map((descriptor) => [descriptor.name, descriptor]));
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const descriptor = exact.get(name) ?? findDescriptor(group, name);
    if (given.has(descriptor)) throw invalidParameter(group.name, `parameter "${descriptor.name}" is given twice`);
    given.set(descriptor, value);
  }
  const resolved: Record<string, Value | number> = {};
  for (const descriptor of group.parameters) {
    const value = given.has(descriptor) ? given.get(descriptor) : descriptor.defaultValue;
    if (value !== undefined) {
      checkValue(group.name, descriptor, value);
      resolved[descriptor.name] = value;
    } else if (!descriptor.optional) throw invalidParameter(group.name, `parameter "${descriptor.name}" is missing`);
  }
  return Object.freeze(resolved);
}

export function invalidParameter(method: string, problem: string): TransformError {
  return new TransformError("INVALID_PARAMETER", `${method}: ${problem}`);
}

function findDescriptor(group: ParameterDescriptorGroup, name: string): ParameterDescriptor {
  const key = nameKey(name);
  const found = group.parameters.find((each) => [each.name, ...(each.aliases ?? [])].map(nameKey).includes(key));
  if (found) return found;
  const known = group.parameters.map((each) => each.name);
  throw invalidParameter(group.name, `unknown parameter "${name}"; it takes ${listNames(known, name)}`);
}

function checkValue(method: string, descriptor: ParameterDescriptor, value: number | string): void {
  const { name, text, minimum = -Infinity, maximum = Infinity } = descriptor;
  const shown = `parameter "${name}" is ${typeof value === "string" ? JSON.stringify(value) : value}`;
  if (text) {
    if (typeof value !== "string") throw invalidParameter(method, `${shown}, not text`);
  } else if (typeof value !== "number" || !Number.isFinite(value)) {
    throw invalidParameter(method, `${shown}, not a finite number`);
  } else if (value < minimum || value > maximum) {
    throw invalidParameter(method, `${shown}, outside ${minimum} to ${maximum}`);
  }
}
