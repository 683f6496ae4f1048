import { GeoError } from "../geo-error.js";

/** Why a CRS could not be found, read or written. */
export type CRSErrorCode =
  | "INVALID_WKT"
  | "INVALID_DEFINITION"
  | "INVALID_OPTION"
  | "UNKNOWN_CODE"
  | "UNKNOWN_DATUM"
  | "UNKNOWN_ELLIPSOID"
  | "UNKNOWN_METHOD"
  | "UNKNOWN_PARAMETER"
  | "UNKNOWN_UNIT"
  | "UNSUPPORTED_CRS"
  | "NOT_EXPRESSIBLE"
  | "DATABASE_NOT_LOADED";

/** A coordinate reference system cannot be found, read or written. */
export class CRSError extends GeoError<CRSErrorCode> {
  override readonly name: string = "CRSError";
}

/** A piece of the user's text for a message: quoted, on one line, and cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}
