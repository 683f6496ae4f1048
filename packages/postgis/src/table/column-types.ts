import type { Binding } from "@geo/feature";
import { identifier, raw, type Sql, sql } from "../sql.js";
import type { StoredColumn } from "./catalog.js";
import { hasOnlyDoubles, isDouble, SAFE_DIGITS } from "./exact-number.js";

/** A way to read a column that is not a geometry. */
export interface Reading {
  readonly binding: Binding;
  /** The text to ask the server for, if not the column's own. */
  readonly select?: (column: Sql) => Sql;
  /** Undefined for a value that the binding would not hold whole. */
  readonly decode: (text: string) => unknown;
}

const same = (text: string): string => text;
const matching = (pattern: RegExp) => (text: string) => (pattern.test(text) ? text : undefined);

/** The years 1 to 9999, which ISO 8601 writes plainly. */
export function isInPlainYears(column: Sql, type: string): Sql {
  const zone = type === "timestamptz" ? "Z" : "";
  return sql`(${column} >= ${raw(`'0001-01-01 00:00${zone}'`)} AND ${column} < ${raw(`'10000-01-01 00:00${zone}'`)})`;
}

const localText = (column: Sql): Sql =>
  sql`CASE WHEN ${isInPlainYears(column, "timestamp")} THEN replace(${column}::text, ' ', 'T') ELSE ${column}::text END`;
const instantText = (column: Sql): Sql =>
  sql`CASE WHEN ${isInPlainYears(column, "timestamptz")}
    THEN to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"') ELSE ${column}::text END`;

const INTEGER: Reading = { binding: "Integer", decode: Number };
const LONG: Reading = { binding: "Long", decode: toLong };
const DOUBLE: Reading = { binding: "Double", decode: Number };
const EXACT_DOUBLE: Reading = { binding: "Double", decode: (text) => (isDouble(text) ? Number(text) : undefined) };
const JSON_VALUE: Reading = {
  binding: "JSON",
  decode: (text) => (hasOnlyDoubles(text) ? JSON.parse(text) : undefined),
};
const TEXT: Reading = { binding: "String", decode: same };

/** For each type, the ways to read it, the best first. A column gets the first that holds its values. */
const READINGS: Readonly<Record<string, readonly Reading[]>> = {
  int2: [INTEGER],
  int4: [INTEGER],
  int8: [LONG],
  float4: [{ binding: "Float", decode: Number }],
  float8: [DOUBLE],
  bool: [{ binding: "Boolean", decode: (text) => text === "true" }],
  uuid: [{ binding: "UUID", decode: same }],
  bytea: [{ binding: "Binary", decode: (text) => new Uint8Array(Buffer.from(text.slice(2), "hex")) }],
  date: [{ binding: "LocalDate", decode: matching(/^\d{4}-\d\d-\d\d$/) }, TEXT],
  time: [{ binding: "LocalTime", decode: matching(/^(?!24)/) }, TEXT],
  timestamp: [
    { binding: "LocalDateTime", select: localText, decode: matching(/^.{10}T/) },
    { ...TEXT, select: localText },
  ],
  timestamptz: [
    { binding: "Date", select: instantText, decode: (text) => (text.endsWith("000Z") ? new Date(text) : undefined) },
    { ...TEXT, select: instantText },
  ],
  json: [JSON_VALUE, TEXT],
  jsonb: [JSON_VALUE, TEXT],
  array: [{ ...JSON_VALUE, select: (column) => sql`to_json(${column})::text` }, TEXT],
};

/** With `rounds`, every `numeric` is a Double. */
export function readingsOf(
  { type, declared }: Pick<StoredColumn, "type" | "declared">,
  rounds = false,
): readonly Reading[] {
  if (type !== "numeric") return READINGS[type] ?? [TEXT];
  const [, precision = Infinity, scale] = /\((\d+),(\d+)\)/.exec(declared)?.map(Number) ?? [];
  if (rounds || (scale !== 0 && precision <= SAFE_DIGITS)) return [DOUBLE];
  return scale === 0 ? [LONG, EXACT_DOUBLE, TEXT] : [EXACT_DOUBLE, LONG, TEXT];
}

/** The way that holds any value. */
export function textReadingOf(column: StoredColumn): Reading {
  return readingsOf(column).find(({ binding }) => binding === "String") ?? TEXT;
}

export function selectionOf(name: string, { select }: Pick<Reading, "select">): Sql {
  return select?.(identifier(name)) ?? sql`${identifier(name)}::text`;
}

function toLong(text: string): number | bigint | undefined {
  if (!/^-?\d+$/.test(text)) return undefined;
  const number = Number(text);
  if (Number.isSafeInteger(number)) return number;
  const whole = BigInt(text);
  return BigInt.asIntN(64, whole) === whole ? whole : undefined;
}
