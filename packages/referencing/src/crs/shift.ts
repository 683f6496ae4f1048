import type { CoordinateReferenceSystem } from "./crs.js";
import type { ToWGS84 } from "./model.js";

/** The one Helmert shift to write for readers that have no database: the stated one, or the best for the whole area. */
export function shiftToWGS84({ datum }: CoordinateReferenceSystem): ToWGS84 | undefined {
  return datum?.toWGS84;
}
