import { isGeometry } from "@geo/geometry";
import { checkKind } from "@geo/referencing/internal";
import { convertValue } from "../value/convert-value.js";

/** A value as JSON. Unlike `JSON.stringify`, it writes bigints as numbers, bytes as Base64, and geometries as GeoJSON. */
export function toJsonText(value: unknown, onNonFinite?: () => void): string {
  if (onNonFinite !== undefined) checkKind("onNonFinite", onNonFinite, "a function");
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && !Number.isFinite(value)) onNonFinite?.();
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  if (value instanceof Uint8Array) return `"${convertValue(value, "String")}"`;
  if (isGeometry(value)) return JSON.stringify(value.toGeoJSON());
  if ("toJSON" in value && typeof value.toJSON === "function") return JSON.stringify(value);
  const encode = (part: unknown): string => toJsonText(part, onNonFinite);
  if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, encode).join(",")}]`;
  const members = value instanceof Map ? [...value] : Object.entries(value);
  return `{${members.map(([key, part]): string => `${JSON.stringify(String(key))}:${encode(part)}`).join(",")}}`;
}
