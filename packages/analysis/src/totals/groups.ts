import {
  type Binding,
  compileExpression,
  type Expression,
  extractPropertyNames,
  parseExpression,
  type SimpleFeatureType,
} from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { showNumber } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { identityOf, presentAt } from "../statistics/accumulator.js";
import { SCALARS } from "../statistics/kinds.js";
import { commonBinding } from "../statistics/plan-statistics.js";

export const MAX_GROUPS: number = 2 ** 20;

/** What splits the totals, checked against the data. */
export interface GroupPlan {
  /** A field's name, or else CQL. */
  readonly text: string;
  /** Of the column that holds the values in the long form. */
  readonly name: string;
  /** Known beforehand only of a field. */
  readonly binding?: Binding;
  readonly fields: readonly string[];
}

/** A name that the data has is that field, even if it would mean something else as CQL. */
export function planGroups(text: string, types: readonly SimpleFeatureType[]): GroupPlan {
  const refuse = (reason: string): AnalysisError =>
    new AnalysisError("INVALID_OPTION", `Cannot total by ${text}: ${reason}`, { option: "by" });
  if (typeof text !== "string") throw refuse("give a field's name or an expression, as text");
  const expression: Expression = types.some((type) => type.indexOf(text) >= 0)
    ? { type: "property", name: text }
    : parseExpression(text);
  if (expression.type === "property") {
    const binding = commonBinding(expression.name, types, refuse);
    if (!SCALARS.includes(binding)) throw refuse(`it is a ${binding}`);
    return { text: expression.name, name: expression.name, binding, fields: [expression.name] };
  }
  for (const type of types) compileExpression(expression, type);
  const name = expression.type === "function" ? expression.name : "group";
  return { text, name, fields: extractPropertyNames(expression, types[0]) };
}

/** Gives the function that reads the group of a row. */
export function readGroups(
  plan: GroupPlan,
  type: SimpleFeatureType,
): (batch: FeatureBatch) => (row: number) => unknown {
  if (plan.binding) {
    return (batch) => {
      const column = batch.column(plan.text);
      return (row) => presentAt(column, row);
    };
  }
  const compute = compileExpression(plan.text, type);
  return (batch) => {
    const featureAt = batch.cursor(plan.fields);
    return (row) => {
      const value = compute(featureAt(row));
      if (typeof value !== "object" || value === null || value instanceof Date)
        return Number.isNaN(value) ? null : value;
      const message = `Cannot total by ${plan.text}: for feature ${batch.id(row)} it is no number, text, date or truth`;
      throw new AnalysisError("INVALID_OPTION", message, { option: "by" });
    };
  };
}

/** Numbers the values that the totals are split by, in the order in which they come. Null is one of them. */
export class Groups {
  readonly values: unknown[] = [];
  readonly #numbers = new Map<unknown, number>();

  obtain(value: unknown): number {
    const identity = identityOf(value);
    const known = this.#numbers.get(identity);
    if (known !== undefined) return known;
    if (this.values.length === MAX_GROUPS) {
      const message = `The "by" option has over ${showNumber(MAX_GROUPS)} different values`;
      throw new AnalysisError("LIMIT_EXCEEDED", message, { option: "by" });
    }
    this.#numbers.set(identity, this.values.length);
    return this.values.push(value) - 1;
  }
}

/** The binding that holds the values of an expression. */
export function bindingOfValues(values: readonly unknown[]): Binding {
  const all = (test: (value: unknown) => boolean): boolean => values.every((value) => value === null || test(value));
  if (all((value) => typeof value === "number" && value === (value | 0))) return "Integer";
  if (all((value) => typeof value === "bigint" || Number.isSafeInteger(value))) return "Long";
  if (all((value) => typeof value === "number" || typeof value === "bigint")) return "Double";
  if (all((value) => typeof value === "boolean")) return "Boolean";
  return all((value) => value instanceof Date) ? "Date" : "String";
}
