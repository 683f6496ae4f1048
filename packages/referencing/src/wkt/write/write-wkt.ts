import type { CoordinateReferenceSystem } from "../../crs/crs.js";
import { CRSError } from "../../crs/crs-error.js";

export interface WKTOptions {
  readonly flavor?: "wkt2" | "ogc" | "esri" | undefined;
  readonly pretty?: boolean | undefined;
}

export function writeWKT(crs: CoordinateReferenceSystem, _options: WKTOptions = {}): string {
  throw new CRSError("NOT_EXPRESSIBLE", `${crs} cannot be written as WKT yet`);
}
