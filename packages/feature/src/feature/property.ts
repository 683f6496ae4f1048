import type { ComplexType } from "../type/complex-type.js";
import type { PropertyDescriptor } from "../type/descriptor.js";
import type { Name, NameLike } from "../type/name.js";

/** One occurrence of a descriptor in a feature or a complex attribute. */
export interface Property {
  readonly descriptor: PropertyDescriptor;
  readonly name: Name;
  /** A single value, a `ComplexAttribute`, a feature, or null. For an association, the value that it refers to. */
  readonly value: unknown;
}

/** A value that is made of properties: a feature, simple or complex, or a complex attribute. */
export interface ComplexValue {
  readonly type: ComplexType;
  /** The occurrences of the named property, in order, or all the properties. */
  getProperties(name?: NameLike): Property[];
  /** The first occurrence of the named property. */
  getProperty(name: NameLike): Property | undefined;
}

export function createProperty(descriptor: PropertyDescriptor, value: unknown): Property {
  return { descriptor, name: descriptor.name, value };
}

export function isComplexValue(value: unknown): value is ComplexValue {
  return typeof (value as Partial<ComplexValue> | null | undefined)?.getProperties === "function";
}
