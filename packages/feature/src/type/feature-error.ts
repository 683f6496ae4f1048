import { GeoError } from "@geo/referencing";

/** Why a type, a feature or a collection refused. */
export type FeatureErrorCode =
  | "INVALID_TYPE"
  | "INVALID_VALUE"
  | "INVALID_FEATURE"
  | "INVALID_PATH"
  | "INVALID_OPTION"
  | "UNKNOWN_ATTRIBUTE"
  | "SCHEMA_MISMATCH"
  | "DUPLICATE_ID"
  | "INDEX_OUT_OF_RANGE"
  | "CONCURRENT_MODIFICATION"
  | "UNSUPPORTED_OPERATION"
  | "ILLEGAL_STATE";

/** A fault in a type, a value, a feature or the use of a collection. */
export class FeatureError extends GeoError<FeatureErrorCode> {
  override readonly name: string = "FeatureError";
}

/** Throws unless `index` is a whole number from 0 to `last`. */
export function checkIndex(index: number, last: number, owner: string): void {
  if (Number.isInteger(index) && index >= 0 && index <= last) return;
  const range = last < 0 ? "it is empty" : `expected 0 to ${last}`;
  throw new FeatureError("INDEX_OUT_OF_RANGE", `Index ${index} is outside ${owner}: ${range}`);
}
