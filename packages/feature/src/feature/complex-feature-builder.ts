import { checkKind } from "@geo/referencing/internal";
import { COMPLEX_TYPE, NAME } from "../kinds.js";
import { ComplexType, FeatureType, unknownAttribute } from "../type/complex-type.js";
import type { ComplexDescriptor, PropertyDescriptor } from "../type/descriptor.js";
import { FeatureError } from "../type/feature-error.js";
import type { NameLike } from "../type/name.js";
import { SimpleFeatureType } from "../type/simple-feature-type.js";
import { convertValueAt } from "../value/convert-value.js";
import { isPlainObject } from "../value/json.js";
import { ComplexAttribute, ComplexFeature } from "./complex-feature.js";
import { copyValue } from "./copy.js";
import { type ComplexValue, createProperty, type Property } from "./property.js";
import { SimpleFeature } from "./simple-feature.js";
import { validateFeature } from "./validate.js";
import { ValidationError } from "./violation.js";

/**
 * Builds complex features and complex attributes. A nested value may be given as a plain object, in which `@id` is
 * its id. Properties come out in the order of the type, and the result is checked against it.
 *
 * @example
 * new ComplexFeatureBuilder(survey).append("name", "north").append("measurement", { reading: 4200 }).buildFeature();
 */
export class ComplexFeatureBuilder {
  readonly type: ComplexType;
  readonly #of: ComplexType | ComplexDescriptor;
  #values: Map<PropertyDescriptor, unknown[]> = new Map();
  /** Where in the outermost value this builder works, for messages. */
  #path: string;

  constructor(of: ComplexType | ComplexDescriptor) {
    checkKind("type", of instanceof ComplexType ? of : of?.type, COMPLEX_TYPE);
    checkKind("name", of.name, NAME);
    this.#of = of;
    this.type = of instanceof ComplexType ? of : of.type;
    this.#path = of.name.localPart;
  }

  /** Adds one occurrence of a property. */
  append(name: NameLike, value: unknown): this {
    const descriptor = this.#descriptorOf(name);
    const values = this.#values.get(descriptor) ?? [];
    const position = descriptor.maxOccurs > 1 ? `[${values.length + 1}]` : "";
    values.push(ComplexFeatureBuilder.#convert(descriptor, value, `${this.#path}/${descriptor.localName}${position}`));
    this.#values.set(descriptor, values);
    return this;
  }

  /** Adds properties by name. For a property that may recur, an array stands for its occurrences. */
  appendAll(values: Readonly<Record<string, unknown>>): this {
    checkKind("values", values, "an object");
    for (const [name, value] of Object.entries(values)) {
      const recurs = this.#descriptorOf(name).maxOccurs > 1;
      if (value === undefined) continue;
      for (const one of recurs && Array.isArray(value) ? value : [value]) this.append(name, one);
    }
    return this;
  }

  /** Forgets the properties given so far. */
  reset(): this {
    this.#values = new Map();
    return this;
  }

  /** Builds the feature, or throws a `ValidationError`. Either way the builder is then ready for the next. */
  buildFeature(id?: string): ComplexFeature {
    const { type } = this;
    if (!(type instanceof FeatureType) || type instanceof SimpleFeatureType) {
      const advice = type instanceof FeatureType ? "SimpleFeatureBuilder" : "buildAttribute";
      throw new FeatureError("INVALID_TYPE", `${type.name} is not a complex feature type: use ${advice}`);
    }
    return checked(new ComplexFeature(type, this.#takeProperties(), id), `Feature ${id ?? `of ${type.typeName}`}`);
  }

  /** Like `buildFeature`, for a type that is not a feature's. */
  buildAttribute(id?: string): ComplexAttribute {
    if (this.type instanceof FeatureType) {
      throw new FeatureError("INVALID_TYPE", `${this.type.name} is a feature type: use buildFeature`);
    }
    return checked(new ComplexAttribute(this.#of, this.#takeProperties(), id), this.#path);
  }

  #descriptorOf(name: NameLike): PropertyDescriptor {
    const descriptor = this.type.getDescriptor(name);
    if (descriptor === undefined) throw unknownAttribute(this.type, name);
    return descriptor;
  }

  #takeProperties(): Property[] {
    const values = this.#values;
    this.reset();
    return this.type.descriptors.flatMap((descriptor) =>
      (values.get(descriptor) ?? defaultsOf(descriptor)).map((value) => createProperty(descriptor, value)),
    );
  }

  /** Nested values are checked once, with the outermost, so that each fault is reported with its whole path. */
  static #convert(descriptor: PropertyDescriptor, value: unknown, path: string): unknown {
    if (descriptor.kind === "attribute") return convertValueAt(value, descriptor.binding, () => path);
    if (descriptor.kind === "association" || !isPlainObject(value)) return value ?? null;
    const { "@id": key, ...values } = value;
    const id = (convertValueAt(key, "String", () => `${path}/@id`) ?? undefined) as string | undefined;
    const builder = new ComplexFeatureBuilder(descriptor);
    builder.#path = path;
    builder.appendAll(values);
    const { type } = descriptor;
    if (type instanceof SimpleFeatureType) {
      const row = type.descriptors.map((one) => (builder.#values.get(one) ?? defaultsOf(one))[0] ?? null);
      return new SimpleFeature(type, row, id);
    }
    const properties = builder.#takeProperties();
    return type instanceof FeatureType
      ? new ComplexFeature(type, properties, id)
      : new ComplexAttribute(descriptor, properties, id);
  }
}

function defaultsOf(descriptor: PropertyDescriptor): unknown[] {
  if (descriptor.kind !== "attribute" || descriptor.defaultValue === null) return [];
  return Array.from({ length: descriptor.minOccurs }, () => copyValue(descriptor.defaultValue));
}

function checked<V extends ComplexValue>(value: V, subject: string): V {
  const violations = validateFeature(value);
  if (violations.length > 0) throw new ValidationError(subject, violations);
  return value;
}
