import type { Conversion, Datum } from "../crs/model.js";
import { projectionOf } from "./create-projection.js";
import type { ProjectionDomain } from "./domain.js";

interface System {
  readonly conversion?: Conversion | undefined;
  readonly datum?: Datum | undefined;
  readonly components?: readonly System[] | undefined;
}

/** Where a CRS can draw, for cutting and clipping world maps. Undefined unless it is projected. */
export function getProjectionDomain(crs: System): ProjectionDomain | undefined {
  const { conversion, datum } = crs.components?.[0] ?? crs;
  return conversion && datum && projectionOf(conversion, datum.ellipsoid).domain;
}
