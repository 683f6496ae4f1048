import { checkKind } from "@geo/referencing/internal";
import { FEATURE } from "../kinds.js";
import { ComplexType } from "../type/complex-type.js";
import type { AttributeDescriptor, PropertyDescriptor } from "../type/descriptor.js";
import { AttributeType, type PropertyType } from "../type/property-type.js";
import { describeMismatch, describeValue, isValueOf } from "../value/convert-value.js";
import { checkNesting } from "../value/json.js";
import { type ComplexValue, isComplexValue } from "./property.js";
import { rulesOf } from "./restrictions.js";
import { SimpleFeature } from "./simple-feature.js";
import { type Violation, violation } from "./violation.js";

/**
 * Every way in which a feature, or a complex attribute, breaks the rules of its type; none if it is valid.
 * Nested values are checked in full, and associated ones only for their type.
 */
export function validateFeature(feature: ComplexValue): Violation[] {
  checkKind("feature", feature, FEATURE);
  return [...checkComplex(feature, "", 0)];
}

function* checkComplex(parent: ComplexValue, path: string, depth: number): Generator<Violation> {
  checkNesting(depth);
  const { type } = parent;
  const { localPart } = type.name;
  if (type.isAbstract) yield violation(path, "abstract", parent, `${localPart} is abstract, so it can have no values`);
  if (parent instanceof SimpleFeature) {
    const { length } = parent.getAttributes();
    const expected = type.descriptors.length;
    if (length > expected) yield violation(path, "undeclared", length, `${length} values for ${expected} attributes`);
  } else if (type.isIdentified && !("id" in parent && parent.id)) {
    yield violation(path, "identified", parent, `a ${localPart} needs an id`);
  }
  const faults = [...checkProperties(parent, path === "" ? "" : `${path}/`, depth)];
  yield* faults;
  // A filter may not be able to read values of the wrong kind.
  if (!faults.some(({ rule }) => rule === "binding")) yield* checkRestrictions(type, parent, path, "");
}

function* checkProperties(parent: ComplexValue, prefix: string, depth: number): Generator<Violation> {
  const { type } = parent;
  const occurrences = new Map<PropertyDescriptor | undefined, unknown[]>(type.descriptors.map((one) => [one, []]));
  for (const { name, value } of parent.getProperties()) {
    const values = occurrences.get(type.getDescriptor(name));
    if (values !== undefined) values.push(value);
    else yield violation(prefix + name.localPart, "undeclared", value, `${type.name.localPart} has no such property`);
  }
  for (const descriptor of type.descriptors) {
    const { localName, minOccurs, maxOccurs } = descriptor;
    const values = occurrences.get(descriptor) ?? [];
    const count = values.length;
    const path = prefix + localName;
    if (count < minOccurs) yield violation(path, "minOccurs", count, `needs at least ${minOccurs}, but has ${count}`);
    if (count > maxOccurs) yield violation(path, "maxOccurs", count, `allows at most ${maxOccurs}, but has ${count}`);
    for (const [index, value] of values.entries()) {
      yield* checkValue(descriptor, value, maxOccurs > 1 || count > 1 ? `${path}[${index + 1}]` : path, depth);
    }
  }
}

function* checkValue(
  descriptor: PropertyDescriptor,
  value: unknown,
  path: string,
  depth: number,
): Generator<Violation> {
  const expected = descriptor.kind === "association" ? descriptor.type.relatedType : descriptor.type;
  if (value === null || value === undefined) {
    if (!descriptor.nillable) yield violation(path, "nillable", null, "null is not allowed");
  } else if (!isInstance(value, expected)) {
    yield violation(path, "binding", value, describeStranger(value, expected));
  } else if (descriptor.kind === "attribute") {
    yield* checkAttribute(descriptor, value, path);
  } else if (descriptor.kind === "complex") {
    yield* checkComplex(value as ComplexValue, path, depth + 1);
  } else {
    yield* checkRestrictions(descriptor.type, value, path, "");
  }
}

function* checkAttribute({ type, length }: AttributeDescriptor, value: unknown, path: string): Generator<Violation> {
  if (type.binding === "String" && length !== undefined && (value as string).length > length) {
    const characters = [...(value as string)].length;
    const problem = `${describeValue(value)} has ${characters} characters, and the limit is ${length}`;
    if (characters > length) yield violation(path, "length", value, problem);
  }
  if (rulesOf(type).length > 0) yield* checkRestrictions(type, value, path, `${describeValue(value)} `);
}

function* checkRestrictions(type: PropertyType, value: unknown, path: string, subject: string): Generator<Violation> {
  for (const { text, holds } of rulesOf(type)) {
    if (!holds(value)) yield violation(path, "restriction", value, `${subject}breaks the restriction ${text}`);
  }
}

function isInstance(value: unknown, type: PropertyType): boolean {
  if (type instanceof AttributeType) return isValueOf(value, type.binding);
  if (!(type instanceof ComplexType) || !isComplexValue(value)) return false;
  return value.type.name.equals(type.name) || value.type.isDescendedFrom(type);
}

function describeStranger(value: unknown, type: PropertyType): string {
  if (type instanceof AttributeType) return describeMismatch(value, type.binding);
  const found = isComplexValue(value) ? `a value of type ${value.type.name}` : describeValue(value);
  return `${found} is not of type ${type.name}`;
}
