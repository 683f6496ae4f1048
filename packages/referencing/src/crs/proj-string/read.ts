import type { CoordinateReferenceSystem } from "../crs.js";
import { CRSError, quote } from "../crs-error.js";

export function readProjString(text: string): CoordinateReferenceSystem {
  throw new CRSError("UNSUPPORTED_CRS", `The PROJ string ${quote(text)} cannot be read yet`);
}
