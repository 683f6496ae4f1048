import { GeoError } from "@geo/referencing";

/** Why a geometry could not be read, built or computed. */
export type GeometryErrorCode =
  | "INVALID_WKT"
  | "INVALID_WKB"
  | "INVALID_GEOJSON"
  | "INVALID_COORDINATES"
  | "INVALID_ARGUMENT"
  | "INVALID_OPTION"
  | "INVALID_GEOMETRY"
  | "UNSUPPORTED_GEOMETRY"
  | "LIMIT_EXCEEDED"
  | "TOPOLOGY_FAILED";

/** A geometry that cannot be read, built or computed. */
export class GeometryError extends GeoError<GeometryErrorCode> {
  override readonly name: string = "GeometryError";
}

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

export function checkArgument(isGood: boolean, name: string, expected: string, value: unknown): void {
  if (!isGood) throw new GeometryError("INVALID_ARGUMENT", `"${name}" must be ${expected}, not ${String(value)}`);
}
