import { bestToWGS84 } from "../operation/to-wgs84.js";
import type { CoordinateReferenceSystem } from "./crs.js";
import type { ToWGS84 } from "./model.js";
import { WGS84_DATUM } from "./wgs84-datum.js";

/** Choosing a shift takes ten times as long as the rest of writing a CRS, and many CRSs share a datum and an area. */
const chosen = new Map<string, ToWGS84>();
const MAX_REMEMBERED = 10_000;

/** The one Helmert shift to write for readers that have no database: the stated one, or the best for the whole area. */
export function shiftToWGS84({ datum, areaOfUse }: CoordinateReferenceSystem): ToWGS84 | undefined {
  if (!datum || datum.id === WGS84_DATUM.id || datum.grids || datum.toWGS84) return datum?.toWGS84;
  const key = `${datum.id} ${areaOfUse?.bbox}`;
  const shift = chosen.get(key) ?? bestToWGS84(datum, areaOfUse?.bbox);
  if (shift && chosen.size < MAX_REMEMBERED) chosen.set(key, shift);
  return shift;
}
