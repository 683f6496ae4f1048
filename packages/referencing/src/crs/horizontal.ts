import { type CoordinateReferenceSystem, type CRSLike, derive } from "./crs.js";
import { parseCRS } from "./parse-crs.js";

/** The CRS of the first two coordinates. Undefined for a vertical or geocentric CRS, which has no such part. */
export function getHorizontalCRS(crs: CRSLike): CoordinateReferenceSystem | undefined {
  const whole = parseCRS(crs);
  if (whole.components) return whole.components[0];
  if (whole.kind === "geocentric" || whole.dimension < 2) return undefined;
  if (whole.dimension === 2) return whole;
  const baseCRS = whole.baseCRS && getHorizontalCRS(whole.baseCRS);
  return derive(whole, { id: undefined, axes: whole.axes.slice(0, 2), baseCRS });
}
