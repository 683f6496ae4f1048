import type { Binding, SimpleFeature } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import type { Declared } from "../../core/column/text-column.js";
import { element, type XmlField } from "../../core/xml/xml-text.js";

/** The bindings that each type of element holds. */
const HOLDS: Partial<Readonly<Record<Declared, RegExp>>> = {
  String: /^(String|URI)$/,
  Double: /^(Double|Float|Integer)$/,
  Integer: /^Integer$/,
  Date: /^Date$/,
};
/** Text that a reader would trim, drop, or take for a number, a date or a truth value. */
const MISTAKABLE = /^(?:[\d\s&.+-]|$|true$|false$|NaN$|Infinity$)|[\s;]$/i;

/** Prints a feature's attributes as the `own` elements where they suit, and else as extensions. `height` is a point's. */
export function fieldPrinter(
  fields: readonly XmlField[],
  own: ReadonlyMap<string, Declared>,
  warn: (problem: string) => void,
): (feature: SimpleFeature, height?: string) => string {
  const named = (name: string): XmlField | undefined => fields.find((field) => field.name === name);
  const standard = Array.from(own).flatMap(([name, type]) => {
    const field = named(name);
    return field && HOLDS[type]?.test(field.binding) ? [field] : [];
  });
  const free = new FreeNames(fields.map(({ name }) => name));
  const extensions = fields
    .filter((field) => !standard.includes(field))
    .map((field) => {
      const legal = field.name.replace(/[^\w.À-ÖØ-öø-˿Ͱ-ͽͿ-\u1fff\u3001-\ud7ff-]/g, "_").replace(/^(?=[\d.-])/, "_");
      const tag = legal === field.name ? legal : free.take(legal);
      if (tag !== field.name) warn(`attribute ${field.name} is written as ${tag}, since XML cannot have its name`);
      return { ...field, tag };
    });
  // A device shows nothing but the name.
  const label = named("name") ?? named("NAME") ?? named("Name");
  const elements = Array.from(own.keys()).flatMap((name) => {
    const field = name === "name" ? label : standard.find((each) => each.name === name);
    return field && name !== "ele" ? [{ ...field, name }] : [];
  });
  const elevation = standard.find(({ name }) => name === "ele");

  return (feature, height) => {
    const stated = elevation?.textOf(feature);
    let text = element("ele", height ?? stated);
    for (const { name, textOf } of elements) {
      const value = textOf(feature);
      text += name === "link" && value !== undefined ? `<link href="${value}"/>` : element(name, value);
    }
    // An attribute that differs from the point's own height is kept beside it.
    const differs = height !== undefined && stated !== undefined && Number(height) !== Number(stated);
    let extended = differs ? element("ogr:ele", stated) : "";
    for (const { tag, binding, textOf } of extensions) {
      const value = textOf(feature);
      if (value === undefined) continue;
      extended += `<ogr:${tag}${marked(value, binding)}</ogr:${tag}>`;
    }
    return text + element("extensions", extended || undefined);
  };
}

/** What follows an extension's name: a mark where its type would be mistaken, and its value. */
function marked(value: string, binding: Binding): string {
  // GDAL cuts a whole number to 32 bits, unless it has a point.
  if (binding === "Long" && Math.abs(Number(value)) >= 2 ** 31) return ` type="long">${value}.0`;
  return binding === "String" && MISTAKABLE.test(value) ? ` type="text">${value}` : `>${value}`;
}
