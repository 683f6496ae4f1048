import { GeoError } from "../geo-error.js";

/** Why a projection could not be made or written. */
export type ProjectionErrorCode =
  | "UNKNOWN_METHOD"
  | "DUPLICATE_METHOD"
  | "UNKNOWN_PARAMETER"
  | "MISSING_PARAMETER"
  | "INVALID_PARAMETER"
  | "NOT_EXPRESSIBLE"
  | "PROJ4_NOT_LOADED";

/** A projection could not be found, built or written. A point that cannot be projected is a TransformError. */
export class ProjectionError extends GeoError<ProjectionErrorCode> {
  override readonly name: string = "ProjectionError";
}
