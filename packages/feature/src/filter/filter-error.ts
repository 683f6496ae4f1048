import { GeoError, type GeoErrorOptions } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** Why a filter could not be read, compiled or run. */
export type FilterErrorCode =
  | "INVALID_CQL"
  | "LIMIT_EXCEEDED"
  | "INVALID_FILTER"
  | "INVALID_OPTION"
  | "UNKNOWN_FUNCTION"
  | "TYPE_MISMATCH"
  | "CRS_MISMATCH"
  | "GEOMETRY_FAILED";

/** A filter cannot be read, or does not fit the features that it is applied to. */
export class FilterError extends GeoError<FilterErrorCode> {
  override readonly name: string = "FilterError";
  /** For an error in CQL text, the index in that text, from 0. */
  readonly position: number | undefined;

  constructor(code: FilterErrorCode, message: string, options: GeoErrorOptions & { position?: number } = {}) {
    checkKind("options", options, "an object");
    super(code, message, options);
    this.position = options.position;
  }
}
