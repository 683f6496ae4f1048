import { checkKind, suggestName } from "@geo/referencing/internal";
import { GeometryError } from "./geometry-error.js";

/** How deeply geometry collections may nest in what is read. */
const MAX_NESTING = 100;

export function checkNesting(depth: number, format: string): void {
  if (depth > MAX_NESTING) {
    throw new GeometryError(
      "LIMIT_EXCEEDED",
      `${format}: geometry collections are nested more than ${MAX_NESTING} deep`,
    );
  }
}

/** A short description of any value, for an error message. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function checkArgument(isGood: boolean, name: string, expected: string, value: unknown): void {
  // A bigint passes a test such as `> 0`, and then fails in arithmetic.
  if (!isGood || typeof value === "bigint")
    throw new GeometryError("INVALID_ARGUMENT", `"${name}" must be ${expected}, not ${describeValue(value)}`);
}

/** The same for an argument that is one of a few words. */
export function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  const message = `"${name}" must be one of ${choices.join(", ")}, not ${describeValue(value)}`;
  throw new GeometryError("INVALID_ARGUMENT", message + suggestName(value, choices));
}

/** GeoJSON and features are easily passed by mistake, and would otherwise fail far from the call. */
export function checkGeometry(value: unknown): void {
  if (typeof (value as { getNumPoints?: unknown } | null)?.getNumPoints === "function") return;
  const { type, featureType } = Object(value);
  const found = featureType ? "a feature" : typeof type === "string" ? `GeoJSON of type ${type}` : describeValue(value);
  const ways = "parseWKT, fromGeoJSON or a feature's getDefaultGeometry()";
  throw new GeometryError("INVALID_ARGUMENT", `Expected a geometry from ${ways}, but found ${found}`);
}

/** The geometries of an iterable, each checked. */
export function checkGeometries<G>(geometries: Iterable<G>): G[] {
  checkKind("geometries", geometries, "iterable");
  const all = [...geometries];
  all.forEach(checkGeometry);
  return all;
}
