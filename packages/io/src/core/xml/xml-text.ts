import {
  type Binding,
  convertValue,
  isGeometryBinding,
  type SimpleFeature,
  type SimpleFeatureType,
} from "@geo/feature";
import { toJsonText } from "@geo/feature/internal";
import { type Geometry, toWKT } from "@geo/geometry";
import { doubleText } from "../decimal/double-text.js";
import type { Losses } from "../write/losses.js";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** What XML 1.0 cannot hold, not even as a reference. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are the point
export const NOT_XML: RegExp = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;
const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an element or an attribute. What XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(NOT_XML, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (sign) => ESCAPES[sign] ?? `&#${sign.charCodeAt(0)};`);
}

/** Spells an attribute's values for a format that has only text. */
export function textEncoder(
  name: string,
  binding: Binding,
  warn: (problem: string) => void,
): (value: unknown) => string {
  if (binding === "Double" || binding === "Float") return (value) => doubleText(value as number);
  if (isGeometryBinding(binding)) return (value) => toWKT(value as Geometry);
  if (binding === "Binary") warn(`attribute ${name} is written as Base64 text`);
  if (binding !== "JSON" && binding !== "Object") return (value) => convertValue(value, "String") ?? "";
  warn(`attribute ${name} is written as text`);
  return (value) => (typeof value === "string" ? value : toJsonText(value));
}

/** An attribute to write. */
export interface XmlField {
  readonly name: string;
  readonly binding: Binding;
  /** Escaped; undefined for null. */
  textOf(feature: SimpleFeature): string | undefined;
}

/** The attributes other than the default geometry. */
export function xmlFields(schema: SimpleFeatureType, losses: Losses, warn: (problem: string) => void): XmlField[] {
  return schema.attributeDescriptors.flatMap(({ localName: name, binding }, index) => {
    if (index === schema.geometryIndex) return [];
    if (isGeometryBinding(binding)) warn(`a feature has one geometry, so attribute ${name} is written as WKT text`);
    const encode = textEncoder(name, binding, warn);
    function textOf(feature: SimpleFeature): string | undefined {
      const value = feature.getAttributes()[index];
      if (value === null) return undefined;
      const text = encode(value);
      if (text.search(NOT_XML) >= 0) losses.add(`attribute ${name} has characters that XML cannot hold`, feature);
      return escapeXml(text);
    }
    return [{ name, binding, textOf }];
  });
}

/** Empty for a value that is absent. */
export function element(name: string, content: string | undefined): string {
  return content === undefined ? "" : `<${name}>${content}</${name}>`;
}
