import { GeoError } from "@geo/referencing";

/** Why an analysis could not be done. */
export type AnalysisErrorCode =
  | "INVALID_OPTION"
  | "INVALID_STATISTIC"
  | "INVALID_ZONES"
  | "INVALID_DATA"
  | "NAME_CLASH"
  | "REPEATED_MATCH"
  | "INVALID_PART"
  | "PART_MISMATCH"
  | "REPEATED_PART"
  | "NO_CRS"
  | "LIMIT_EXCEEDED";

/** An analysis cannot be done as asked. */
export class AnalysisError extends GeoError<AnalysisErrorCode> {
  override readonly name: string = "AnalysisError";
}
