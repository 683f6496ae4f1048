import { GeoError, type GeoErrorOptions } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** Why a query, an edit or a transaction failed. */
export type DataErrorCode =
  | "INVALID_QUERY"
  | "INVALID_OPTION"
  | "NO_CRS"
  | "CRS_MISMATCH"
  | "GEOMETRY_FAILED"
  | "UNKNOWN_LAYER"
  | "LAYER_EXISTS"
  | "READ_ONLY"
  | "CLOSED"
  | "INVALID_FEATURE"
  | "DUPLICATE_ID"
  | "NO_CURRENT_FEATURE"
  | "FEATURE_LOCKED"
  | "INVALID_LOCK"
  | "WRITE_CONFLICT"
  | "INVALID_TRANSACTION"
  | "THREAD_FAILED";

/** A query cannot be answered, or a store cannot make a change. */
export class DataError extends GeoError<DataErrorCode> {
  override readonly name: string = "DataError";
  /** The feature at fault, if it is one feature. */
  readonly featureId: string | undefined;

  constructor(code: DataErrorCode, message: string, options: GeoErrorOptions & { featureId?: string } = {}) {
    checkKind("options", options, "an object");
    super(code, message, options);
    this.featureId = options.featureId;
  }
}
