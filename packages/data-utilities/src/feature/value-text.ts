import { type Binding, convertValue, FeatureError, SimpleFeature, type SimpleFeatureType } from "@geo/feature";

/** The bindings whose values may be any text, so that no word is free to mean "absent". */
export function holdsAnyText(binding: Binding): boolean {
  return binding === "String" || binding === "URI" || binding === "Binary" || binding === "Object";
}

/** Blank text is null, except in a String. So is the word `null`, where it cannot be a value. */
export function parseValue(text: string | null | undefined, binding: Binding): unknown {
  if (text === null || text === undefined) return null;
  if (binding === "String") return text;
  if (holdsAnyText(binding) ? text === "" : /^(?:null)?$/i.test(text.trim())) return null;
  return convertValue(binding === "JSON" ? parseJSON(text) : text, binding);
}

/** The text of a value that is not null. */
export function formatValue(value: unknown, binding: Binding): string {
  const converted = convertValue(value, binding);
  if (binding === "JSON") return JSON.stringify(converted);
  const text = convertValue(converted, "String") ?? "";
  // GeoTools reads a java.sql.Timestamp only in this form, unless its XML module is there.
  return binding === "LocalDateTime" ? text.replace("T", " ") : text;
}

/** Makes a feature from one text for each attribute, and says where a fault lies. */
export function readFeature<T>(
  type: SimpleFeatureType,
  texts: readonly T[],
  id: string | undefined,
  read: (text: T, binding: Binding, index: number) => unknown,
): SimpleFeature {
  const owner = id === undefined ? `Feature of ${type.typeName}` : `Feature ${id}`;
  if (texts.length !== type.attributeCount) {
    const counts = `${texts.length} values, but ${type.typeName} has ${type.attributeCount} attributes`;
    throw new FeatureError("INVALID_FEATURE", `${owner}: ${counts}`);
  }
  const values = type.attributeDescriptors.map(({ binding, localName, nillable }, index) => {
    try {
      const value = read(texts[index], binding, index);
      if (value === null && !nillable) throw new FeatureError("INVALID_VALUE", "null is not allowed");
      return value;
    } catch (cause) {
      if (!(cause instanceof FeatureError)) throw cause;
      throw new FeatureError(cause.code, `${owner}, attribute ${localName}: ${cause.message}`, { cause });
    }
  });
  return new SimpleFeature(type, values, id);
}

function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new FeatureError("INVALID_VALUE", `${JSON.stringify(text.slice(0, 60))} is not JSON`, { cause });
  }
}
