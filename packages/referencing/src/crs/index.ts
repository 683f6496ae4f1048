export type { WKTOptions } from "../wkt/write/write-wkt.js";
export type { AxisOrderOptions } from "./axis-order.js";
export { createProjectedCRS } from "./create-projected.js";
export { CoordinateReferenceSystem, type CRSLike } from "./crs.js";
export { CRSError, type CRSErrorCode } from "./crs-error.js";
export { decode } from "./decode.js";
export { getHorizontalCRS } from "./horizontal.js";
export { identify } from "./identify.js";
export type {
  AreaOfUse,
  Axis,
  Conversion,
  CRSKind,
  Datum,
  DatumEnsemble,
  Ellipsoid,
  Identified,
  PrimeMeridian,
  ToWGS84,
  Unit,
  VerticalDatum,
} from "./model.js";
export { equalsIgnoreMetadata, parseCRS } from "./parse-crs.js";
export { type SearchOptions, searchCRS } from "./search.js";
