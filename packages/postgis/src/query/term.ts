import { compileExpression, type Expression, SimpleFeature } from "@geo/feature";
import { allOf, identifier, raw, type Sql, sql } from "../sql.js";
import { isInPlainYears, selectionOf } from "../table/column-types.js";
import type { Field, Table } from "../table/table.js";

/** An expression that the server works out exactly as we would. */
export interface Term {
  readonly kind: "whole" | "double" | "float" | "text" | "uuid" | "boolean" | "date" | "time";
  readonly sql: Sql;
  /** Where this is false, SQL has a value and we have none: NaN, or a date at infinity. */
  readonly isKnown?: Sql;
  /** No whole number is larger than this, so that a calculation that might overflow is left to us. */
  readonly most?: number;
  /** The attribute, if the term is no more than one. */
  readonly field?: Field;
}

const MOST: Readonly<Record<string, number>> = { int2: 2 ** 15, int4: 2 ** 31 };
const MOST_LONG = 2 ** 63;
const DATE_TYPES = ["date", "timestamp", "timestamptz"];
/** Our functions, by the field of `extract` that gives the same. */
// biome-ignore format: a table
const DATE_PARTS: ReadonlyMap<string, string> = new Map(Object.entries({
  year: "year", quarter: "quarter", month: "month", week: "week", weekyear: "isoyear", day: "day", dayofweek: "isodow",
  dayofyear: "doy", hour: "hour", minute: "minute",
}));

export function fieldOf(expression: Expression, { schema, fields }: Table): Field | undefined {
  if (expression.type !== "property") return undefined;
  return fields[expression.name === "" ? schema.geometryIndex : schema.indexOf(expression.name)];
}

/** The value of an expression that reads nothing of a feature, or undefined. */
export function constantOf(expression: Expression, { schema }: Table): unknown {
  if (expression.type === "literal") return expression.value ?? null;
  return isConstant(expression) ? compileExpression(expression, schema)(new SimpleFeature(schema, [])) : undefined;
}

function isConstant(expression: Expression): boolean {
  if (expression.type === "function") return expression.args.every(isConstant);
  if (expression.type !== "arithmetic") return expression.type === "literal";
  return isConstant(expression.first) && expression.rest.every(({ operand }) => isConstant(operand));
}

/** Undefined for what the server cannot be trusted with. */
export function termOf(expression: Expression, table: Table): Term | undefined {
  const constant = constantOf(expression, table);
  if (Number.isSafeInteger(constant) || typeof constant === "bigint") {
    const most = Math.abs(Number(constant));
    return most < MOST_LONG ? { kind: "whole", sql: sql`${constant as number}::int8`, most } : undefined;
  }
  if (constant !== undefined) return undefined;
  if (expression.type === "arithmetic") {
    let result = termOf(expression.first, table);
    // The server's parser recurses for each step.
    if (expression.rest.length > 100) return undefined;
    for (const { operator, operand } of expression.rest) result &&= calculate(operator, result, termOf(operand, table));
    return result;
  }
  if (expression.type === "function") return datePart(expression.name, expression.args[0], table);
  const field = fieldOf(expression, table);
  return field && termOfField(field);
}

export function termOfField(field: Field): Term | undefined {
  if (field.geometry) return undefined;
  const { type, reading } = field;
  const column = identifier(field.name);
  const isKnown = sql`${column} <> 'NaN'`;
  switch (reading.binding) {
    case "Integer":
    case "Long":
      return { kind: "whole", sql: column, most: MOST[type] ?? MOST_LONG, field };
    case "Float":
      return { kind: "float", sql: column, isKnown, field };
    case "Double":
      return { kind: "double", sql: sql`${column}::float8`, isKnown, field };
    case "String":
      return { kind: "text", sql: selectionOf(field.name, reading), field };
    case "UUID":
      return { kind: "text", sql: sql`${column}::text`, field };
    case "Boolean":
      return { kind: "boolean", sql: column, field };
    case "LocalTime":
      return { kind: "time", sql: column, field };
    default:
      return DATE_TYPES.includes(type) ? { kind: "date", sql: column, field } : undefined;
  }
}

/** A term as a date: one that is, or a column of dates that is read as text for the sake of its microseconds. */
export function asDate(term: Term | undefined): Term | undefined {
  const field = term?.field;
  if (term?.kind === "date") return term;
  if (field === undefined || !DATE_TYPES.includes(field.type)) return undefined;
  const column = identifier(field.name);
  return { kind: "date", sql: column, isKnown: isInPlainYears(column, field.type), field };
}

function datePart(name: string, argument: Expression, table: Table): Term | undefined {
  const part = DATE_PARTS.get(name.toLowerCase());
  const date = part === undefined ? undefined : asDate(termOf(argument, table));
  if (part === undefined || date === undefined) return undefined;
  const inUTC = date.field?.type === "timestamptz" ? sql`${date.sql} AT TIME ZONE 'UTC'` : sql`${date.sql}::timestamp`;
  const value = sql`CASE WHEN ${allOf([date.isKnown])} THEN extract(${raw(part)} FROM ${inUTC})::int8 END`;
  return { kind: "whole", sql: value, most: 10_000 };
}

/** Only whole numbers: the server fails where a double overflows or vanishes, and we carry on. */
function calculate(operator: string, a: Term, b: Term | undefined): Term | undefined {
  if (a.most === undefined || b?.most === undefined) return undefined;
  const divisor = sql`nullif(${b.sql}, 0)`;
  if (operator === "/") return { kind: "double", sql: sql`(${a.sql}::float8 / ${divisor}::float8)` };
  const isDivision = operator === "%" || operator === "div";
  const most = operator === "%" ? b.most : isDivision ? a.most : operator === "*" ? a.most * b.most : a.most + b.most;
  const sign = ["+", "-", "*", "%"].find((each) => each === operator) ?? "/";
  if (most >= MOST_LONG / 2) return undefined;
  return { kind: "whole", sql: sql`(${a.sql}::int8 ${raw(sign)} ${isDivision ? divisor : b.sql}::int8)`, most };
}
