import type { CRSTransform } from "@geo/referencing";
import { describeDatumShift } from "@geo/referencing/internal";

/** A shift of this part of a side moves about as large a part of the points into another cell. */
const NOTICEABLE = 0.01;

/** A warning that names the datum operation, if its error matters for cells with a side of so many metres. */
export function describeDatumError(transform: CRSTransform, side: number): string[] {
  if (transform.accuracy !== undefined && transform.accuracy < NOTICEABLE * side) return [];
  const { notes, warnings } = describeDatumShift(transform);
  const risk = `Data near the border of a cell of ${Number(side.toPrecision(3))} m may fall in the next`;
  return [[risk, ...warnings, ...notes].join(". ")];
}
