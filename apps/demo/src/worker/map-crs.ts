import { type CoordinateReferenceSystem, getHorizontalCRS, parseCRS } from "@geo/referencing";

/** The x and y of a CRS, in that order. */
export function parseMapCRS(text: string): CoordinateReferenceSystem {
  const crs = parseCRS(text, { axisOrder: "xy" });
  return getHorizontalCRS(crs) ?? crs;
}
