import type { CoordinateReferenceSystem } from "@geo/referencing";
import { listNames } from "@geo/referencing/internal";
import { FormatError } from "../format-error.js";
import { type SampleRow, valuesOf } from "./sample-row.js";

/** The columns that the caller names. */
export interface GeometryOptions {
  readonly xColumn?: string;
  readonly yColumn?: string;
  readonly zColumn?: string;
  readonly wktColumn?: string;
}

/** Where a table has its geometry, by column index. */
export interface GeometryColumns {
  readonly wkt: readonly number[];
  readonly point?: PointColumns;
}

export interface PointColumns {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
  /** Whether the names say longitude and latitude. */
  readonly isLonLat: boolean;
  /** How many of the columns' units make a degree, where they hold whole numbers as some GPS tools write them. */
  readonly perDegree?: number;
  /** Where `x` and `y` are one column, whose cells `splitPair` parts: which comes first. */
  readonly first?: "x" | "y";
}

/** What there is to go by. */
export interface GeometryClues {
  readonly file: string;
  readonly names: readonly string[];
  readonly sample: readonly SampleRow[];
  /** The types of the .csvt, in lower case; none without one. */
  readonly declared: readonly string[];
  readonly isProjected: boolean;
}

const LONGITUDE =
  /^(decimal|dec|intpt|gps)?(lon|long|lng|longitude|longitud|longitudine|laengengrad|längengrad|経度|经度|경도|lengtegraad|долгота)(dd|dec|decimal|deg|degrees|wgs84|va)?$/;
const LATITUDE =
  /^(decimal|dec|intpt|gps)?(lat|latitude|latitud|latitudine|breitengrad|緯度|纬度|위도|breedtegraad|широта)(dd|dec|decimal|deg|degrees|wgs84|va)?$/;
const X = /^((point|coord|coordenada|utm)?x([ck]oord|[ck]oordinate|utm)?|(utm)?eastings?|rechtswert|ostwert)$/;
const Y = /^((point|coord|coordenada|utm)?y([ck]oord|[ck]oordinate|utm)?|(utm)?northings?|hochwert|nordwert)$/;
const WKT_NAME = /^(wkt|(the|wkt|wkb|ogr)?(geom|geometry)(wkt)?|shape)$/;
const WKT_START =
  /^(?:SRID=(\d+);\s*)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|CIRCULARSTRING|(?:COMPOUND|MULTI)CURVE|CURVEPOLYGON|(?:MULTI|POLYHEDRAL)SURFACE|TIN|TRIANGLE)\s*(?:ZM?|M)?\s*(?:\(|EMPTY)/i;
const HEX_WKB = /^0[01][\da-f]{16,}$/i;

const GEOJSON_TYPE = /"type"\s*:\s*"((Multi)?(Point|LineString|Polygon)|GeometryCollection)"/;
const UNIT = /^(dd|deg|degrees|wgs84|e7|semicircles)$/;
/** Names of a column that holds both coordinates. "Geo Point" is Opendatasoft's. */
const Y_FIRST = /^(lat(itude)?(lon|long|lng|longitude)|geopoint(2d)?)$/;
const X_FIRST = /^(lon|long|lng|longitude)lat(itude)?$/;
const EITHER_FIRST = /^((geo)?location1?|position|(gps)?(coords|coordinates)|gps|coordonn[eé]es(gps)?|koordinaten)$/;
const PAIR = /^[([]?\s*([-+]?\d{1,3}(?:\.\d+)?)\s*[,; ]\s*([-+]?\d{1,3}(?:\.\d+)?)\s*[)\]]?$/;

/** The SRID and the type in upper case that begin a WKT, or undefined if the text begins otherwise. */
export function wktStart(text: string): { srid: string | undefined; type: string } | undefined {
  const match = WKT_START.exec(text);
  return match ? { srid: match[1], type: match[2].toUpperCase() } : undefined;
}

/** Whether the text is WKB in hexadecimal, as PostGIS exports it. */
export function isHexWKB(text: string): boolean {
  return HEX_WKB.test(text);
}

/** Whether the text is a GeoJSON geometry, as Earth Engine and many open-data portals export it. */
export function isGeoJSON(text: string): boolean {
  return text.startsWith("{") && GEOJSON_TYPE.test(text);
}

export function holdsGeometry(text: string): boolean {
  // "Triangle (north)" is a name.
  return (wktStart(text) !== undefined && /\d|EMPTY/i.test(text)) || isGeoJSON(text);
}

/** The two numbers in a cell such as `(48.85, 2.35)`, in their order. */
export function splitPair(text: string): string[] | undefined {
  return text.length < 100 ? PAIR.exec(text)?.slice(1) : undefined;
}

/** Whether these could be the names of a table with a pair of coordinates. */
export function namesCoordinates(names: readonly string[]): boolean {
  return (findPair(names, LONGITUDE, LATITUDE) ?? findPair(names, X, Y)) !== undefined;
}

/** By the options, else the .csvt, else the names, else a column of WKT by any name. */
export function findGeometryColumns(
  clues: GeometryClues,
  options: GeometryOptions,
  warn: (problem: string) => void,
): GeometryColumns {
  const { names, declared, sample } = clues;
  const indices = [...names.keys()];
  const chosen = (option: "xColumn" | "yColumn" | "zColumn" | "wktColumn"): number =>
    findColumn(names, options[option], option, clues.file);
  if (options.wktColumn !== undefined) return { wkt: [chosen("wktColumn")] };
  function point([x, y]: readonly number[]): GeometryColumns {
    const isNamed = (i: number, pattern: RegExp): boolean =>
      [lastWord, keyOf].some((key) => pattern.test(key(names[i])));
    // The options may cross the names, to mend a file that has them swapped.
    const isLonLat = isNamed(x, LONGITUDE) || (isNamed(x, LATITUDE) && isNamed(y, LONGITUDE));
    const perDegree = isLonLat ? unitsPerDegree(names[x]) : undefined;
    const named =
      keyOf(names[x]) === "x" && !declared.includes("coordx")
        ? names.map(keyOf).indexOf("z")
        : declared.indexOf("coordz");
    const z = options.zColumn === undefined ? named : chosen("zColumn");
    return { wkt: [], point: { x, y, z: z < 0 ? undefined : z, isLonLat, perDegree } };
  }
  if (options.xColumn !== undefined || options.yColumn !== undefined)
    return point([chosen("xColumn"), chosen("yColumn")]);

  if (declared.includes("wkt")) return { wkt: indices.filter((i) => declared[i] === "wkt") };
  if (declared.includes("coordx") && declared.includes("coordy")) {
    return point([declared.indexOf("coordx"), declared.indexOf("coordy")]);
  }
  const undeclared = indices.filter((i) => declared[i] === undefined || keyOf(names[i]) === "wkt");
  const byName = undeclared.filter((i) => WKT_NAME.test(keyOf(names[i])));
  const filled = byName.find((i) =>
    valuesOf(sample, i).some((text) => wktStart(text) || isHexWKB(text) || isGeoJSON(text)),
  );
  if (filled !== undefined) return { wkt: [filled] };

  const lonLat = findPair(names, LONGITUDE, LATITUDE);
  const xy = findPair(names, X, Y);
  const prefixed = prefixedPairs(names);
  const pair =
    (clues.isProjected ? (xy ?? lonLat) : (lonLat ?? xy)) ?? (prefixed.length === 1 ? prefixed[0] : undefined);
  if (pair) return point(pair);
  if (prefixed.length > 1) {
    const choices = prefixed.map(([x, y]) => `${names[x]} and ${names[y]}`).join(", or ");
    warn(`there is no geometry until the "xColumn" option and the "yColumn" option choose ${choices}`);
  }
  const other =
    undeclared.find((i) => valuesOf(sample, i).length > 0 && valuesOf(sample, i).every(holdsGeometry)) ??
    byName.find((i) => valuesOf(sample, i).length === 0 && keyOf(names[i]) !== "shape");
  if (other !== undefined) return { wkt: [other] };
  return { wkt: [], point: prefixed.length > 1 || declared.length > 0 ? undefined : findPairColumn(clues, warn) };
}

/** Google's location history counts in ten-millionths of a degree, and Garmin's FIT in 2^-31 of a half turn. */
function unitsPerDegree(name: string): number | undefined {
  if (/semicircle/i.test(name)) return 2 ** 31 / 180;
  return wordsOf(name).at(-1) === "e7" ? 1e7 : undefined;
}

function findPairColumn({ names, sample }: GeometryClues, warn: (problem: string) => void): PointColumns | undefined {
  for (const [i, name] of names.entries()) {
    const key = keyOf(name);
    if (![Y_FIRST, X_FIRST, EITHER_FIRST].some((pattern) => pattern.test(key))) continue;
    const texts = valuesOf(sample, i);
    const pairs = texts.flatMap((text) => (text.includes(".") && splitPair(text) ? [splitPair(text) ?? []] : []));
    if (2 * pairs.length <= texts.length) continue;
    const isUnnamed = EITHER_FIRST.test(key);
    // Square brackets are GeoJSON's, which has the longitude first.
    const isXFirst = isUnnamed ? texts[0].startsWith("[") || pairs.some(([a]) => Math.abs(+a) > 90) : X_FIRST.test(key);
    if (isUnnamed && pairs.every((pair) => pair.every((angle) => Math.abs(+angle) <= 90))) {
      const [order, other] = isXFirst ? ["longitude", "lat_lon"] : ["latitude", "lon_lat"];
      warn(`column ${name} is read with the ${order} first; if that is wrong, name it ${other}`);
    }
    return { x: i, y: i, isLonLat: true, first: isXFirst ? "x" : "y" };
  }
  return undefined;
}

/** The column that an option names: exactly, or else in any case. */
export function findColumn(names: readonly string[], name: string | undefined, option: string, file: string): number {
  const wanted = name?.trim().toLowerCase();
  const index = names.includes(name ?? "")
    ? names.indexOf(name ?? "")
    : names.findIndex((n) => n.toLowerCase() === wanted);
  if (index >= 0) return index;
  const problem = name === undefined ? "is needed too" : `names ${JSON.stringify(name)}, which is no column`;
  const known = listNames(names, name);
  throw new FormatError("INVALID_OPTION", `the "${option}" option ${problem}; the columns are ${known}`, {
    file,
    option,
  });
}

function findPair(names: readonly string[], xName: RegExp, yName: RegExp): number[] | undefined {
  const pair = [xName, yName].map((pattern) => names.findIndex((name) => pattern.test(keyOf(name))));
  return pair.includes(-1) ? undefined : pair;
}

/** Such as stop_lon with stop_lat. */
function prefixedPairs(names: readonly string[]): number[][] {
  const prefix = (name: string): string => keyOf(name).slice(0, keyOf(name).lastIndexOf(lastWord(name)));
  const latitudes = new Map(names.flatMap((name, y) => (LATITUDE.test(lastWord(name)) ? [[prefix(name), y]] : [])));
  return names.flatMap((name, x) => {
    const y = LONGITUDE.test(lastWord(name)) ? latitudes.get(prefix(name)) : undefined;
    return y === undefined ? [] : [[x, y]];
  });
}

/** A name's words in lower case, without a unit in brackets. */
function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, 200)
    .replace(/[([].*/, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

function keyOf(name: string): string {
  return wordsOf(name).join("");
}

/** Before any unit, as in gps_lon_deg. */
function lastWord(name: string): string {
  return wordsOf(name).findLast((word) => !UNIT.test(word)) ?? "";
}

/** Whether coordinates in this CRS are degrees of longitude and latitude. */
export function isInDegrees(crs: CoordinateReferenceSystem | undefined): boolean {
  const unit = crs?.axes[0].unit;
  return unit?.kind === "angle" && Math.abs(unit.factor - Math.PI / 180) < 1e-12;
}
