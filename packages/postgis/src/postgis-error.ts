import { GeoError } from "@geo/referencing";

/** Why the database could not be reached, read or changed. */
export type PostGISErrorCode =
  | "INVALID_URL"
  | "INVALID_OPTION"
  | "CONNECTION_FAILED"
  | "CONNECTION_LOST"
  | "ACCESS_DENIED"
  | "NO_POSTGIS"
  | "INVALID_VALUE"
  | "LOCKED"
  | "HAS_DEPENDENTS"
  | "QUERY_FAILED";

/** A failure of the database or of the way to it. If the server refused, `cause.code` is its SQLSTATE. */
export class PostGISError extends GeoError<PostGISErrorCode> {
  override readonly name: string = "PostGISError";
}
