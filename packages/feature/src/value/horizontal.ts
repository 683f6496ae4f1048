import { type CoordinateReferenceSystem, getHorizontalCRS } from "@geo/referencing";

/** The part of a CRS that x and y belong to. */
export function horizontalOf(crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  return getHorizontalCRS(crs) ?? crs;
}
