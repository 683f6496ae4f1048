import { convertValue, type Expression, ff } from "@geo/feature";
import { allOf, anyOf, FALSE, identifier, NOTHING, raw, type Sql, sql } from "../sql.js";
import type { Table } from "../table/table.js";
import { asDate, constantOf, type Term, termOf } from "./term.js";

export type Operator = "=" | "<>" | "<" | "<=" | ">" | ">=";

/** A constant as the server is to compare it, and the term in the form that goes with it. */
interface Bound {
  readonly term: Term;
  readonly type: string;
  readonly text: string;
}

// biome-ignore format: a table
export const OPPOSITES: Readonly<Record<Operator, Operator>> = { "=": "<>", "<>": "=", "<": ">=", "<=": ">", ">": "<=", ">=": "<" };
// biome-ignore format: a table
const MIRRORS: Readonly<Record<Operator, Operator>> = { "=": "=", "<>": "<>", "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const BYTEWISE = raw(' COLLATE "C"');
export const UUID: RegExp = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** True exactly where the comparison is. With `areDates`, both sides are taken for dates. */
export function compare(
  operator: Operator,
  left: Expression,
  right: Expression,
  table: Table,
  areDates = false,
): Sql | undefined {
  const [first, second] = [constantOf(left, table), constantOf(right, table)];
  if (isNull(first) || isNull(second)) return FALSE;
  if (first !== undefined)
    return second === undefined ? compare(MIRRORS[operator], right, left, table, areDates) : undefined;
  const read = (side: Expression): Term | undefined => (areDates ? asDate(termOf(side, table)) : termOf(side, table));
  const isOrdering = operator !== "=" && operator !== "<>";
  const term = read(left);
  if (second === undefined) return compareTerms(operator, term, read(right), isOrdering);
  const bound = term && bind(term, right, isOrdering, table);
  if (!bound) return undefined;
  const test = sql`${bound.term.sql}${collationOf(bound.term, isOrdering)} ${raw(operator)} ${bound.text}::${raw(bound.type)}`;
  return allOf([test, bound.term.isKnown, nearby(operator, bound)]);
}

/** True exactly where IN is `wanted`. However many constants there are, they travel as an array. */
export function isAmong(
  subject: Expression,
  values: readonly Expression[],
  wanted: boolean,
  table: Table,
): Sql | undefined {
  const term = termOf(subject, table);
  const groups = new Map<string, { term: Term; texts: string[] }>();
  for (const value of values) {
    const constant = constantOf(value, table);
    if (isNull(constant) && wanted) continue;
    if (isNull(constant)) return FALSE;
    const bound = term && constant !== undefined && bind(term, value, false, table);
    if (!bound) return undefined;
    const group = groups.get(bound.type) ?? { term: bound.term, texts: [] };
    group.texts.push(bound.text);
    groups.set(bound.type, group);
  }
  const tests = Array.from(groups, ([type, { term, texts }]) =>
    allOf([
      sql`${term.sql}${collationOf(term, false)} ${raw(wanted ? "= ANY" : "<> ALL")} (${texts}::${raw(type)}[])`,
      term.isKnown,
    ]),
  );
  return wanted ? anyOf(tests) : allOf(tests);
}

/** True exactly where LIKE is `wanted`. */
export function isLike(
  subject: Expression,
  pattern: string,
  matchCase: boolean,
  wanted: boolean,
  table: Table,
): Sql | undefined {
  const term = termOf(subject, table);
  if (term?.kind !== "text" || !table.database.isUnicode || !canSend(pattern, matchCase)) return undefined;
  // For us, a backslash before any other character is only a backslash.
  const escaped = pattern.replace(/\\([%_\\])?/g, (all, mark) => (mark ? all : "\\\\"));
  const like = raw(wanted ? "LIKE" : "NOT LIKE");
  if (matchCase) return sql`${term.sql}${collationOf(term, false)} ${like} ${escaped}`;
  // The server's own folding depends on its locale. These four are all the other letters that we fold to ASCII.
  return sql`translate(lower(${term.sql}${BYTEWISE}), ${"\u212a\u017f\u0130\u0131"}, 'ksii') ${like} ${escaped.toLowerCase()}`;
}

/** Whether the server can be given a text as it is. Other encodings than UTF-8 agree only on ASCII. */
export function canSend(text: string, isUnicode: boolean): boolean {
  return !text.includes("\0") && !(isUnicode ? /\p{Cs}/u : /\P{ASCII}/u).test(text);
}

function isNull(constant: unknown): boolean {
  return constant === null || Number.isNaN(constant);
}

/** Equality under the column's own collation can use its index, and is ours unless that collation is loose. */
function collationOf({ kind, field }: Term, isOrdering: boolean): Sql {
  return kind === "text" && (isOrdering || field?.isLoose) ? BYTEWISE : NOTHING;
}

function compareTerms(
  operator: Operator,
  a: Term | undefined,
  b: Term | undefined,
  isOrdering: boolean,
): Sql | undefined {
  if (!a || !b) return undefined;
  const isDouble = ({ kind, most = Infinity }: Term): boolean => kind === "double" || most <= 2 ** 53;
  const isLocal = ({ field }: Term): boolean => field?.type !== "timestamptz";
  const agree =
    a.kind === b.kind ? isLocal(a) === isLocal(b) && !(a.kind === "text" && isOrdering) : isDouble(a) && isDouble(b);
  const collation = a.kind === "text" ? BYTEWISE : NOTHING;
  return agree ? allOf([sql`${a.sql}${collation} ${raw(operator)} ${b.sql}`, a.isKnown, b.isKnown]) : undefined;
}

/** Converts a constant as our own comparisons do. It has been checked to fit. */
function bind(term: Term, expression: Expression, isOrdering: boolean, table: Table): Bound | undefined {
  const value = constantOf(expression, table);
  const date = term.kind === "date" || value instanceof Date ? asDate(term) : undefined;
  if (date) {
    const time = constantOf(ff.call("dateDifference", expression, new Date(0)), table);
    const text = Number.isInteger(time) ? new Date(time as number).toISOString() : "";
    const type = date.field?.type === "timestamptz" ? "timestamptz" : "timestamp";
    return /^(?!0000)\d{4}-/.test(text) ? { term: date, type, text } : undefined;
  }
  if (term.kind === "boolean") return { term, type: "bool", text: String(convertValue(value, "Boolean")) };
  if (term.kind === "time")
    return /^\d\d:\d\d(:\d\d(\.\d{1,6})?)?$/.test(String(value))
      ? { term, type: "time", text: String(value) }
      : undefined;
  if (term.kind === "text") return bindText(term, value, isOrdering, table);

  const number = (typeof value === "string" ? constantOf(ff.add(expression, 0), table) : value) as number | bigint;
  if (term.kind === "whole") {
    const whole = typeof number === "bigint" || Number.isInteger(number) ? BigInt(number) : undefined;
    if (whole === undefined)
      return Number.isFinite(number) ? { term, type: "numeric", text: String(number) } : undefined;
    return { term, type: BigInt.asIntN(64, whole) === whole ? "int8" : "numeric", text: String(whole) };
  }
  if (typeof number === "bigint" && term.field === undefined) return undefined;
  return { term, type: "float8", text: String(term.kind === "float" ? Math.fround(Number(number)) : Number(number)) };
}

function bindText(term: Term, value: unknown, isOrdering: boolean, { database }: Table): Bound | undefined {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  if (typeof value !== "string" && (!isNumber || isOrdering)) return undefined;
  const { field } = term;
  const isUUID = field?.geometry === undefined && field?.reading.binding === "UUID";
  const given = convertValue(value, "String") as string;
  const text = isUUID ? given.toLowerCase() : given;
  if (isUUID && UUID.test(text)) return { term: { kind: "uuid", sql: identifier(field.name) }, type: "uuid", text };
  // We order by UTF-16 units and the server by code points, which differ only from here up.
  if (!canSend(text, database.isUnicode) || (isOrdering && /[\ud800-\uffff]/.test(text))) return undefined;
  return { term, type: "text", text };
}

/** A `numeric` is compared as the double that it is read as. This wider test on the column itself can use its index. */
function nearby(operator: Operator, { term: { kind, field }, text }: Bound): Sql | undefined {
  const number = Number(text);
  if (kind !== "double" || field?.type !== "numeric" || operator === "<>" || !(Math.abs(number) < 1e300))
    return undefined;
  const [column, margin] = [identifier(field.name), 1e-15 * Math.abs(number) + 1e-300];
  return allOf([
    operator.startsWith("<") ? undefined : sql`${column} >= ${number - margin}::numeric`,
    operator.startsWith(">") ? undefined : sql`${column} <= ${number + margin}::numeric`,
  ]);
}
