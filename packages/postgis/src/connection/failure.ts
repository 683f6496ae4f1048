import { DataError } from "@geo/feature";
import pg from "pg";
import { PostGISError, type PostGISErrorCode } from "../postgis-error.js";

/** By SQLSTATE, or by its class, which is the first two characters. */
// biome-ignore format: a table
const CODES: Readonly<Record<string, PostGISErrorCode>> = {
  "08": "CONNECTION_LOST", "57P01": "CONNECTION_LOST", "57P02": "CONNECTION_LOST", "25P03": "CONNECTION_LOST",
  "22": "INVALID_VALUE", "23": "INVALID_VALUE", "42501": "ACCESS_DENIED", "55P03": "LOCKED", "2BP01": "HAS_DEPENDENTS",
};
const CONFLICTS = ["40001", "40P01"];
const READ_ONLY = "25006";
const MAX_SHOWN = 300;

/** Our error for what pg threw in the middle of a transaction. */
export function toFailure(cause: Error, place: string): DataError | PostGISError {
  const { code = "08", detail } = cause instanceof pg.DatabaseError ? cause : {};
  // A detail may quote a whole row, with its geometry.
  const said = [cause.message, detail?.replaceAll("\n", "; ")].flatMap((text) => (text ? shorten(text) : []));
  const message = `${place}: ${said.join(": ")}`;
  if (CONFLICTS.includes(code)) return new DataError("WRITE_CONFLICT", `${message}; try again`, { cause });
  if (code === READ_ONLY) return new DataError("READ_ONLY", message, { cause });
  const own = CODES[code] ?? CODES[code.slice(0, 2)] ?? "QUERY_FAILED";
  if (own === "CONNECTION_LOST")
    return new PostGISError(own, `${place}: the connection was lost (${cause.message})`, { cause });
  if (own !== "LOCKED") return new PostGISError(own, message, { cause });
  const problem = 'someone else is still using the table; the connection waits longer with the "timeout" option';
  return new PostGISError(own, `${place}: ${problem}`, { cause, option: "timeout" });
}

export function shorten(text: string, most: number = MAX_SHOWN): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
