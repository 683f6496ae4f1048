import { GeoError } from "../geo-error.js";

/** Why a transform could not be built, found or applied. */
export type TransformErrorCode =
  | "POINT_NOT_TRANSFORMABLE"
  | "DIMENSION_MISMATCH"
  | "NOT_INVERTIBLE"
  | "NOT_EXPRESSIBLE"
  | "INVALID_PARAMETER"
  | "INVALID_OPTION"
  | "UNKNOWN_METHOD"
  | "INVALID_WKT"
  | "INVALID_GRID"
  | "MISSING_GRID"
  | "NO_OPERATION"
  | "DIFFERENT_BODIES"
  | "INVALID_ENVELOPE"
  | "CRS_MISMATCH";

/** A transform could not be built, found or applied. */
export class TransformError extends GeoError<TransformErrorCode> {
  override readonly name: string = "TransformError";
}
