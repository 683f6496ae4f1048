export interface ParsedCode {
  /** One code, or a horizontal and a vertical one. */
  readonly ids: readonly string[];
  /** The order that this way of writing a code stands for. */
  readonly axisOrder: "xy" | "authority";
}

const MAX_LENGTH = 300;
const PLAIN = /^(?:([a-z]\w*) *::? *)?(\w+)(?: *\+ *(?:([a-z]\w*):)?(\d+))?$/i;
const URN = /^urn:(?:x-)?(?:ogc|opengis):(?:def:)?crs:(\w+):(?:[\d.]*:)?(\w+)$/i;
const COMPOUND_URN = /^urn:ogc:def:crs,crs:(\w+):[\d.]*:(\w+),crs:(\w+):[\d.]*:(\w+)$/i;
const URL = /^https?:\/\/(?:www\.)?opengis\.net\/def\/crs\/(\w+)\/[\d.]+\/(\w+)\/?$/i;
/** GML 2's form, which has always meant longitude first. */
const GML_URL = /^https?:\/\/(?:www\.)?opengis\.net\/gml\/srs\/(epsg)\.xml#(\d+)$/i;

/** Codes in wide use that no authority lists. */
const SYNONYMS: Readonly<Record<string, string>> = { "EPSG:900913": "EPSG:3857", "OGC:CRS84H": "OGC:CRS84h" };

/** Reads any way of writing a code. Undefined if the text is not one. */
export function parseCode(code: string): ParsedCode | undefined {
  const text = code.trim();
  if (text.length > MAX_LENGTH) return undefined;
  if (/^WGS ?84$/i.test(text)) return { ids: ["EPSG:4326"], axisOrder: "xy" };
  const formal = URN.exec(text) ?? COMPOUND_URN.exec(text) ?? URL.exec(text);
  const match = formal ?? GML_URL.exec(text) ?? PLAIN.exec(text);
  if (!match) return undefined;
  const [, authority = /^CRS/i.test(match[2]) ? "OGC" : "EPSG", first, secondAuthority = authority, second] = match;
  if (match[1] === undefined && !/^(\d+|CRS\d\dh?)$/i.test(first)) return undefined;
  const ids = [toId(authority, first), ...(second ? [toId(secondAuthority, second)] : [])];
  return { ids, axisOrder: formal ? "authority" : "xy" };
}

/** Our one spelling of an authority and a code. */
export function toId(authority: string, code: string): string {
  const id = `${authority.toUpperCase()}:${/^CRS/i.test(code) ? code.toUpperCase() : code}`
    .replace(/^IAU_?2015:/, "IAU:")
    .replace(/^(?:CRS|OGC):(?=\d)/, "OGC:CRS");
  return SYNONYMS[id] ?? id;
}

export function splitId(id: string): [authority: string, code: string] {
  const colon = id.indexOf(":");
  return [id.slice(0, colon), id.slice(colon + 1)];
}
