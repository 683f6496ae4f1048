import { checkOptionNames } from "../option-names.js";
import { parseWKTTrees } from "../wkt/parse-tree.js";
import { projjsonToTree } from "../wkt/projjson.js";
import { readCRS } from "../wkt/read/read-crs.js";
import { arcInfoToProjString, isArcInfo } from "./arcinfo.js";
import { type AxisOrderOptions, withAxisOrder } from "./axis-order.js";
import { parseCode } from "./codes.js";
import { CoordinateReferenceSystem, type CRSLike } from "./crs.js";
import { CRSError, quote } from "./crs-error.js";
import { decode } from "./decode.js";
import { sameCRS } from "./equality.js";
import { readProjString } from "./proj-string/read.js";

const MAX_LENGTH = 1_000_000;
/** The resolutions and tolerances that ArcGIS puts after WKT that it exports as a string. */
const ARCGIS_DOMAIN = /\];[-+\w .,;#]*$/;

/**
 * Reads a code, WKT1 (OGC, GDAL or ESRI), WKT2, PROJJSON or a PROJ string. A CRS is passed through, so this is also
 * the way to accept either.
 */
export function parseCRS(crs: CRSLike, options: AxisOrderOptions = {}): CoordinateReferenceSystem {
  if (typeof options !== "number") checkOptionNames(options, ["axisOrder"], CRSError);
  if (crs instanceof CoordinateReferenceSystem) return withAxisOrder(crs, options.axisOrder ?? "authority");
  if (typeof crs !== "string") {
    const found = typeof crs === "object" && crs !== null ? "another object" : String(crs);
    throw new CRSError("INVALID_DEFINITION", `Expected a CRS or text such as "EPSG:4326", but got ${found}`);
  }
  if (crs.length > MAX_LENGTH) {
    throw new CRSError(
      "INVALID_DEFINITION",
      `A CRS definition has at most ${MAX_LENGTH} characters, not ${crs.length}`,
    );
  }
  if (parseCode(crs)) return decode(crs, options);
  return withAxisOrder(readDefinition(clean(crs)), options.axisOrder ?? "authority");
}

/** Whether the same coordinates mean the same place in both. Names, codes and areas do not count; axis order does. */
export function equalsIgnoreMetadata(a: CRSLike, b: CRSLike): boolean {
  return sameCRS(parseCRS(a), parseCRS(b));
}

/** Drops a byte order mark, also one read as Latin-1, and the NUL or Ctrl-Z with which old programs end a file. */
function clean(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(text.startsWith("ï»¿") ? 3 : 0, end).trim();
}

function readDefinition(text: string): CoordinateReferenceSystem {
  if (text.startsWith("{")) return readCRS([projjsonToTree(text)]);
  if (/^\w+\s*[[(]/.test(text)) return readCRS(parseWKTTrees(text.replace(ARCGIS_DOMAIN, "]")));
  if (isArcInfo(text)) return readProjString(arcInfoToProjString(text));
  if (/(^|[\s+])(proj|init) *=/i.test(text)) return readProjString(text);
  throw new CRSError("INVALID_DEFINITION", `${quote(text)} is not a CRS code, WKT, PROJJSON or PROJ string`);
}
