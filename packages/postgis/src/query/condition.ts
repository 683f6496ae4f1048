import { type Expression, extractPropertyNames, type Filter } from "@geo/feature";
import { operandsOf } from "@geo/feature/internal";
import { allOf, anyOf, FALSE, identifier, raw, type Sql, sql, TRUE } from "../sql.js";
import { selectionOf } from "../table/column-types.js";
import type { Table } from "../table/table.js";
import { mayHold } from "./box.js";
import { compare, isAmong, isLike, OPPOSITES, type Operator } from "./comparison.js";
import { hasId, noIds } from "./ids.js";
import { fieldOf, termOf } from "./term.js";

/** A filter for the server. It is true wherever the filter is and, if it is exact, nowhere else. */
export interface Condition {
  readonly sql: Sql;
  readonly isExact: boolean;
}

/** A statement takes at most 65,535, and one query may have several conditions. */
export const MAX_PARAMETERS = 20_000;
const ANYTHING: Condition = { sql: TRUE, isExact: false };

/** The filter must have been checked against the table's type. */
export function toCondition(filter: Filter, table: Table): Condition {
  const readsId = (name: string): boolean => name.startsWith("@") && table.schema.indexOf(name) < 0;
  if (table.key.length === 0 && extractPropertyNames(filter).some(readsId)) throw noIds(table);
  const condition = translate(filter, true, table);
  return condition.sql.parameterCount > MAX_PARAMETERS ? ANYTHING : condition;
}

/**
 * Where the filter is `wanted`, and so neither the opposite nor unknown. Taking NOT down to the comparisons lets each
 * rule out its own unknowns, such as NaN, in a form that an index can serve.
 */
function translate(filter: Filter, wanted: boolean, table: Table): Condition {
  const exact = (text: Sql | undefined): Condition => (text ? { sql: text, isExact: true } : ANYTHING);
  const test = (operator: Operator, left: Expression, right: Expression, areDates?: boolean): Condition =>
    exact(compare(wanted ? operator : OPPOSITES[operator], left, right, table, areDates));
  const combine = (isAnd: boolean, parts: readonly Condition[]): Condition => ({
    sql: (isAnd === wanted ? allOf : anyOf)(parts.map((part) => part.sql)),
    isExact: parts.every((part) => part.isExact),
  });
  switch (filter.type) {
    case "include":
    case "exclude":
      return exact((filter.type === "include") === wanted ? TRUE : FALSE);
    case "and":
    case "or":
      return combine(
        filter.type === "and",
        operandsOf(filter).map((operand) => translate(operand, wanted, table)),
      );
    case "not":
      return translate(filter.filter, !wanted, table);
    case "compare":
      return test(filter.operator, filter.left, filter.right);
    case "between":
      return combine(true, [test(">=", filter.expression, filter.lower), test("<=", filter.expression, filter.upper)]);
    case "in":
      return exact(isAmong(filter.expression, filter.values, wanted, table));
    case "like":
      return exact(isLike(filter.expression, filter.pattern, filter.matchCase, wanted, table));
    case "isNull": {
      const value = nullableOf(filter.expression, table);
      return exact(value && sql`${value} ${raw(wanted ? "IS NULL" : "IS NOT NULL")}`);
    }
    case "id":
      return exact(hasId(filter.ids, wanted, table));
    case "temporal": {
      const { operator, expression: time, begin, end } = filter;
      if (operator === "DURING") return combine(true, [test(">", time, begin, true), test("<", time, end, true)]);
      if (operator === "TEQUALS") return test("=", time, begin, true);
      const edge = operator === "BEFORE" || operator === "DURING OR AFTER" ? begin : end;
      return test(operator.startsWith("BEFORE") ? "<" : ">", time, edge, true);
    }
    case "exists":
      return ANYTHING;
    default:
      return wanted ? { sql: mayHold(filter, table), isExact: false } : ANYTHING;
  }
}

/** What is NULL exactly where the expression is null. JSON has a null of its own, which is not. */
function nullableOf(expression: Expression, table: Table): Sql | undefined {
  const field = fieldOf(expression, table);
  if (field === undefined) return termOf(expression, table)?.sql;
  if (field.geometry === undefined && field.reading.binding === "JSON" && field.type !== "array") return undefined;
  // A composite value IS NULL if all its members are, but its text is not.
  return field.type === "other" && !field.geometry ? selectionOf(field.name, field.reading) : identifier(field.name);
}
