// Checks for functions that run for each row or vertex. Each is one comparison when it passes.

import { GeoError } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** The most rows or numbers that a column can hold. */
const MAX_LENGTH = 2 ** 31 - 1;

export function checkNumber(name: string, value: number): void {
  if (typeof value !== "number") checkKind(name, value, "a number");
}

export function checkCount(name: string, count: number, most: number = MAX_LENGTH): void {
  if (Number.isInteger(count) && count >= 0 && count <= most) return;
  throw new GeoError("INVALID_ARGUMENT", `"${name}" must be a whole number from 0 to ${most}, not ${String(count)}`);
}

export function checkGeometryColumn(column: { readonly rowOffsets: Uint32Array }): void {
  if (column?.rowOffsets === undefined) checkKind("column", column, ["a geometry column", "rowOffsets"]);
}
