import type { CRSLike } from "../crs/crs.js";
import { getHorizontalCRS } from "../crs/horizontal.js";
import { projectionOf } from "./create-projection.js";
import type { ProjectionDomain } from "./domain.js";

/** Where a CRS can draw, for cutting and clipping world maps. Undefined unless it is projected. */
export function getProjectionDomain(crs: CRSLike): ProjectionDomain | undefined {
  const { conversion, datum } = getHorizontalCRS(crs) ?? {};
  return conversion && datum && projectionOf(conversion, datum.ellipsoid).domain;
}
