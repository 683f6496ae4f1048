import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import { COMPLEX_TYPE } from "../kinds.js";
import type { FeatureType } from "../type/complex-type.js";
import { compileProperty } from "./evaluate/property.js";
import { CONVERTERS, kindOfValue } from "./evaluate/value.js";
import { FilterError } from "./filter-error.js";
import { type SortBy, type SortByLike, toSortBy } from "./sort-by.js";

/** Orders features, as `Array.prototype.sort` expects. */
export type FeatureComparator = (a: Feature, b: Feature) => number;

/** A comparator of features of a type, for `Array.prototype.sort`. Text is in code order, whatever the locale. */
export function compileSort(sortBy: SortByLike, schema: FeatureType): FeatureComparator {
  checkKind("schema", schema, COMPLEX_TYPE);
  const comparators = toSortBy(sortBy).map((key) => compileKey(key, schema));
  if (comparators.length === 1) return comparators[0];
  return (a, b) => {
    for (const compare of comparators) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  };
}

function compileKey(key: SortBy, schema: FeatureType): FeatureComparator {
  const { property, order = "ascending", nulls = order === "ascending" ? "first" : "last", ...unknown } = key;
  const isKnown = ["ascending", "descending"].includes(order) && ["first", "last"].includes(nulls);
  if (!isKnown || Object.keys(unknown).length > 0) {
    const shape = '{ property, order: "ascending" | "descending", nulls: "first" | "last" }';
    throw new FilterError(
      "INVALID_FILTER",
      `A sort key is ${shape}, not ${JSON.stringify(key, (_, part) => (typeof part === "bigint" ? String(part) : part))}`,
    );
  }
  const sign = order === "ascending" ? 1 : -1;
  if (property === undefined) return (a, b) => sign * compareIds(a.id, b.id);
  checkKind("property", property, "text");
  const { kind, label, read, isRepeated, binding } = compileProperty(property, schema);
  if (kind === "geometry" || binding === "Binary") throw new FilterError("TYPE_MISMATCH", `Cannot sort by ${label}`);
  const nullSign = nulls === "first" ? -1 : 1;
  const keyOf = (feature: Feature): unknown => toKey(isRepeated ? (read(feature) as unknown[])[0] : read(feature));
  return (a, b) => {
    const x = keyOf(a);
    const y = keyOf(b);
    if (x === null || y === null) return x === y ? 0 : x === null ? nullSign : -nullSign;
    // Nested values can be of mixed kinds, which are kept apart so that the order stays total.
    return sign * ((kind === "any" && compare(kindOfValue(x), kindOfValue(y))) || compare(x, y));
  };
}

/** Null for what has no place in an order. ISO 8601 text is in order as it is. */
function toKey(value: unknown): unknown {
  if (typeof value === "object") return value instanceof Date ? CONVERTERS.date(value) : null;
  return value === undefined || Number.isNaN(value) ? null : value;
}

function compare<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A number at the end counts as a number, so that roads.9 comes before roads.10. */
function compareIds(a: string, b: string): number {
  const [i, j] = [startOfNumber(a), startOfNumber(b)];
  return compare(a.slice(0, i), b.slice(0, j)) || a.length - b.length || compare(a, b);
}

function startOfNumber(id: string): number {
  let start = id.length;
  while (id[start - 1] >= "0" && id[start - 1] <= "9") start--;
  return start;
}
