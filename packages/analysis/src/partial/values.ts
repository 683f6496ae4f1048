import { type Binding, convertValue } from "@geo/feature";
import { bindingOfValues } from "../totals/groups.js";

/** The types of a part's columns. Parquet keeps each of them exactly. */
export type ColumnType = "Long" | "Double" | "Boolean" | "Date" | "String";

const HOLDS: Readonly<Record<ColumnType, (value: unknown) => boolean>> = {
  Long: (value) => Number.isSafeInteger(value) || (typeof value === "bigint" && BigInt.asIntN(64, value) === value),
  Double: (value) => typeof value === "number",
  Boolean: (value) => typeof value === "boolean",
  Date: (value) => value instanceof Date,
  String: (value) => typeof value === "string",
};

/** The type of column for some values: their field's if it can be, so that parts agree. Undefined if they are mixed. */
export function columnTypeOf(values: ArrayLike<unknown>, field: Binding | null = null): ColumnType | undefined {
  const own = field === "Integer" ? "Long" : field === "Float" ? "Double" : (field ?? "");
  const types = [own in HOLDS ? own : "String", ...Object.keys(HOLDS)] as ColumnType[];
  return types.find((type) => Array.prototype.every.call(values, (value) => value === null || HOLDS[type](value)));
}

/** A value of a mixed column, such as "Double:1.5". */
export function toTagged(value: unknown): string | null {
  return value === null ? null : `${bindingOfValues([value])}:${convertValue(value, "String")}`;
}

export function fromTagged(text: unknown): unknown {
  if (typeof text !== "string") return null;
  const colon = text.indexOf(":");
  return convertValue(text.slice(colon + 1), text.slice(0, colon) as Binding);
}
