import { findCRS } from "../database/systems.js";
import { requireDatabase } from "../database/tables.js";
import { checkOptionNames } from "../option-names.js";
import { suggestName } from "../suggest-name.js";
import { type AxisOrderOptions, withAxisOrder } from "./axis-order.js";
import { parseCode } from "./codes.js";
import { compound } from "./compound.js";
import type { CoordinateReferenceSystem } from "./crs.js";
import { CRSError, quote } from "./crs-error.js";

const AUTHORITIES: readonly string[] = ["EPSG", "ESRI", "IAU", "OGC"];

/**
 * The CRS with a code: `"EPSG:3005"`, `3005`, `"ESRI:54042"`, `"IAU:49900"`, `"CRS:84"`, an OGC URN or URL, or a
 * horizontal and a vertical code together, `"EPSG:27700+5701"`.
 */
export function decode(code: string | number, options: AxisOrderOptions = {}): CoordinateReferenceSystem {
  // A number is the index that `codes.map(decode)` passes.
  if (typeof options !== "number") checkOptionNames(options, ["axisOrder"], CRSError);
  const parsed = parseCode(String(code));
  if (!parsed) throw new CRSError("UNKNOWN_CODE", `${quote(String(code))} is not a CRS code such as "EPSG:4326"`);
  const parts = parsed.ids.map(lookUp);
  const crs = parts.length === 1 ? parts[0] : compound({ name: parts.map(({ name }) => name).join(" + ") }, parts);
  return withAxisOrder(crs, options.axisOrder ?? parsed.axisOrder);
}

function lookUp(id: string): CoordinateReferenceSystem {
  // ESRI's own codes are often quoted as EPSG's, and ArcGIS calls EPSG's its own. The two ranges do not overlap.
  const [authority, code] = id.split(":");
  const other = authority === "ESRI" ? "EPSG" : authority === "EPSG" && Number(code) > 32767 ? "ESRI" : authority;
  const crs = findCRS(id) ?? findCRS(`${other}:${code}`);
  if (crs) return crs;
  requireDatabase(`The code ${id}`);
  const nearest = AUTHORITIES.includes(authority) ? "" : suggestName(authority, AUTHORITIES);
  throw new CRSError("UNKNOWN_CODE", `There is no coordinate reference system ${id}${nearest}`);
}
