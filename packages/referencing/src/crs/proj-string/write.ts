import type { CoordinateReferenceSystem } from "../crs.js";
import { CRSError } from "../crs-error.js";

export function writeProjString(crs: CoordinateReferenceSystem): string {
  throw new CRSError("NOT_EXPRESSIBLE", `${crs} cannot be written as a PROJ string yet`);
}
