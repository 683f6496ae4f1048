import type { AttributeValues, Binding, SimpleFeature, SimpleFeatureType } from "@geo/feature";
import { FeatureError } from "@geo/feature";
import { SIMPLE_FEATURE, SIMPLE_TYPE } from "@geo/feature/internal";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { escapeField, findSeparator, unescapeField } from "./escapes.js";
import { formatValue, holdsAnyText, parseValue, readFeature } from "./value-text.js";

const NULL = "<null>";
/** An empty URI or Binary, since an empty field there means null. */
const EMPTY = "<empty>";

/** How to write a feature as a line. */
export interface EncodeFeatureOptions {
  /** True by default. */
  readonly includeId?: boolean;
}

/**
 * A feature from one line of a property file: `id=value|value|…`. Without an id, the feature gets a new one.
 *
 * @example
 * createFeature(roads, "r1=LINESTRING (0 0, 1 1)|Main St|2");
 */
export function createFeature<A extends AttributeValues>(type: SimpleFeatureType<A>, line: string): SimpleFeature<A>;
export function createFeature(type: SimpleFeatureType, text: string): SimpleFeature {
  checkKind("type", type, SIMPLE_TYPE);
  checkKind("text", text, "text");
  // A line may come with its ending, or with half of a Windows one.
  const line = text.replace(/\r\n?$|\n$/, "");
  const head = findSeparator(line, 0, "|=");
  const hasId = line[head] === "=";
  const id = hasId && head > 0 ? unescapeField(line.slice(0, head), "|=") : undefined;
  const fields: string[] = [];
  for (let start = hasId ? head + 1 : 0; start <= line.length; ) {
    const end = findSeparator(line, start, "|");
    fields.push(line.slice(start, end));
    start = end + 1;
  }
  const isBare = type.attributeCount === 0 && fields.length === 1 && fields[0] === "";
  return readFeature(type, isBare ? [] : fields, id, (field, binding, index) =>
    decodeField(field, binding, separatorsOf(index, hasId)),
  );
}

/** The line that `createFeature` reads. */
export function encodeFeature(feature: SimpleFeature, options: EncodeFeatureOptions = {}): string {
  checkKind("feature", feature, SIMPLE_FEATURE);
  if (typeof options !== "number") checkOptionNames(options, ["includeId"], FeatureError);
  const { includeId = true } = options;
  const values = feature.getAttributes();
  const fields = feature.featureType.attributeDescriptors.map(({ binding }, index) =>
    encodeField(values[index], binding, separatorsOf(index, includeId)),
  );
  return (includeId ? `${escapeField(feature.id, "|=")}=` : "") + fields.join("|");
}

/** A feature from the plain text of each value, such as a form gives. Nothing is escaped, and an absent text is null. */
export function parse<A extends AttributeValues>(
  type: SimpleFeatureType<A>,
  id: string | undefined,
  texts: readonly (string | null | undefined)[],
): SimpleFeature<A>;
export function parse(
  type: SimpleFeatureType,
  id: string | undefined,
  texts: readonly (string | null | undefined)[],
): SimpleFeature {
  checkKind("texts", texts, "an array");
  checkKind("type", type, SIMPLE_TYPE);
  return readFeature(type, texts, id, parseValue);
}

/** On a line without an id, an `=` in the first value would make one. */
function separatorsOf(index: number, hasId: boolean): string {
  return index === 0 && !hasId ? "|=" : "|";
}

function decodeField(field: string, binding: Binding, separators: string): unknown {
  if (!isMarker(field, binding)) return parseValue(unescapeField(field, separators), binding);
  if (field === NULL) return null;
  if (field === EMPTY) return binding === "Binary" ? new Uint8Array() : "";
  return parseValue(field.slice(1), binding);
}

function encodeField(value: unknown, binding: Binding, separators: string): string {
  if (value === null || value === undefined) return NULL;
  const text = formatValue(value, binding);
  if (text === "" && binding !== "String") return EMPTY;
  return isMarker(text, binding) ? `\\${text}` : escapeField(text, separators);
}

/** Whether the text is a marker, after any number of backslashes. Text that looks like one gets one more of those. */
function isMarker(text: string, binding: Binding): boolean {
  if (!text.endsWith(">")) return false;
  const word = text.replace(/^\\+/, "");
  return word === NULL || (word === EMPTY && binding !== "String" && holdsAnyText(binding));
}
