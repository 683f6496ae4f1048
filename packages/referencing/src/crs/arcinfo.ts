import { CRSError, quote } from "./crs-error.js";

// Before WKT, ArcInfo wrote a .prj as lines of a keyword and a value, and then the projection's parameters in a fixed
// order, one a line, with angles as degrees, minutes and seconds.

const CONIC = ["lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0"];
const PROJECTIONS: Readonly<Record<string, readonly [proj: string, parameters: readonly string[]]>> = {
  GEOGRAPHIC: ["longlat", []],
  UTM: ["utm", []],
  ALBERS: ["aea", CONIC],
  LAMBERT: ["lcc", CONIC],
  TRANSVERSE: ["tmerc", ["k", "lon_0", "lat_0", "x_0", "y_0"]],
};
const DATUMS: Readonly<Record<string, string>> = { NAD27: "NAD27", NAD83: "NAD83", WGS84: "WGS84" };
const SPHEROIDS: Readonly<Record<string, string>> = {
  AIRY: "airy",
  AUSTRALIAN: "aust_SA",
  BESSEL: "bessel",
  CLARKE1866: "clrk66",
  GRS80: "GRS80",
  GRS1980: "GRS80",
  INTERNATIONAL1909: "intl",
  KRASOVSKY: "krass",
  WGS72: "WGS72",
  WGS84: "WGS84",
};
const LENGTHS: Readonly<Record<string, string>> = { METERS: " +units=m", FEET: " +units=us-ft" };

export function isArcInfo(text: string): boolean {
  return /^projection[ \t]+\w/i.test(text);
}

/** The PROJ string for an ArcInfo projection file. */
export function arcInfoToProjString(text: string): string {
  const lines = text
    .toUpperCase()
    .split(/[\r\n]+/)
    .map((line) => line.split("/*")[0].trim().split(/\s+/));
  const settingOf = (keyword: string): string | undefined => lines.find(([first]) => first === keyword)?.[1];
  function lookUp<T>(keyword: string, table: Readonly<Record<string, T>>): T {
    const value = settingOf(keyword) ?? "";
    return Object.hasOwn(table, value) ? table[value] : refuse(`${keyword} ${quote(value)}`);
  }
  const [proj, names] = lookUp("PROJECTION", PROJECTIONS);
  const earth = settingOf("DATUM") ? `+datum=${lookUp("DATUM", DATUMS)}` : `+ellps=${lookUp("SPHEROID", SPHEROIDS)}`;
  const units = lookUp("UNITS", proj === "longlat" ? { DD: "" } : LENGTHS);
  const shift = ["XSHIFT", "YSHIFT"].find((keyword) => Number(settingOf(keyword) ?? 0) !== 0);
  if (shift) refuse(`${shift} ${settingOf(shift)}`);
  const zone = Number(settingOf("ZONE"));
  if (proj === "utm" && !(zone > 0)) refuse("UTM without a northern ZONE");
  const values = lines.filter(([first]) => /^[-+.\d]/.test(first)).map(toNumber);
  if (values.length !== names.length) refuse(`${values.length} parameters in place of ${names.length}`);
  const parameters = names.map((name, i) => ` +${name}=${values[i]}`).join("");
  return `+proj=${proj}${proj === "utm" ? ` +zone=${zone}` : parameters} ${earth}${units}`;
}

function toNumber([whole, minutes = "0", seconds = "0"]: readonly string[]): number {
  return Number(whole) + (whole.startsWith("-") ? -1 : 1) * (Number(minutes) / 60 + Number(seconds) / 3600);
}

function refuse(what: string): never {
  throw new CRSError("INVALID_DEFINITION", `An ArcInfo projection file with ${what} is not read`);
}
