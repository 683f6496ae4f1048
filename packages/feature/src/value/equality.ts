import { type Geometry, isGeometry } from "../geometry/index.js";
import { isPlainObject } from "./json.js";

/** Whether two values are the same in content. Geometries must match vertex for vertex, and NaN equals NaN. */
export function valuesEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a === "bigint" && typeof b === "number") return valuesEqual(b, a);
  if (typeof a === "number" && typeof b === "bigint") return Number.isInteger(a) && BigInt(a) === b;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime());
  if (isGeometry(a)) return isGeometry(b) && valuesEqual(contentOf(a), contentOf(b));
  if (a instanceof Uint8Array) return b instanceof Uint8Array && a.length === b.length && a.every((v, i) => v === b[i]);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((v, i) => valuesEqual(v, b[i]));
  if (!isPlainObject(a)) return "equals" in a && typeof a.equals === "function" && a.equals(b) === true;
  if (!isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((k) => Object.hasOwn(b, k) && valuesEqual(a[k], b[k]));
}

function contentOf(geometry: Geometry): unknown[] {
  const { type, layout } = geometry;
  if (type === "GeometryCollection") return [type, layout, geometry.geometries];
  const ends = "ends" in geometry ? geometry.ends : [];
  return [type, layout, ends, type === "MultiPolygon" ? geometry.polygonEnds : [], geometry.flatCoordinates];
}
