import { bestToWGS84 } from "../operation/to-wgs84.js";
import type { CoordinateReferenceSystem } from "./crs.js";
import type { ToWGS84 } from "./model.js";
import { WGS84_DATUM } from "./wgs84-datum.js";

/** The one Helmert shift to write for readers that have no database: the stated one, or the best for the whole area. */
export function shiftToWGS84({ datum, areaOfUse }: CoordinateReferenceSystem): ToWGS84 | undefined {
  if (!datum || datum.id === WGS84_DATUM.id || datum.grids) return datum?.toWGS84;
  return bestToWGS84(datum, areaOfUse?.bbox);
}
