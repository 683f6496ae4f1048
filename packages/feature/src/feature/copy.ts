import { checkNesting, isPlainObject } from "../value/json.js";
import { ComplexAttribute, ComplexFeature } from "./complex-feature.js";
import { SimpleFeature } from "./simple-feature.js";

/**
 * A deep copy of a value or a feature. Geometries, which cannot change, and objects of unknown classes are shared.
 * So are the targets of associations.
 */
export function copyValue<T>(value: T): T {
  return copy(value, 0) as T;
}

function copy(value: unknown, depth: number): unknown {
  if (typeof value !== "object" || value === null) return value;
  checkNesting(depth);
  const inner = (part: unknown): unknown => copy(part, depth + 1);
  if (value instanceof SimpleFeature) return value.derive(value.featureType, value.getAttributes().map(inner));
  if (value instanceof ComplexAttribute) return copyComplex(value, inner);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Date) return new Date(value.getTime());
  if (value instanceof URL) return new URL(value);
  // Not `slice`, which shares the bytes of a Node Buffer.
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return structuredClone(value);
  if (value instanceof Set) return new Set(Array.from(value, inner));
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, inner(item)]));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
}

function copyComplex(value: ComplexAttribute, inner: (part: unknown) => unknown): ComplexAttribute {
  const properties = value.properties.map((property) =>
    property.descriptor.kind === "association" ? property : { ...property, value: inner(property.value) },
  );
  if (value instanceof ComplexFeature) return new ComplexFeature(value.featureType, properties, value.id);
  return new ComplexAttribute(value, properties, value.id);
}
