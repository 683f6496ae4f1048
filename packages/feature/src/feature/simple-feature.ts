import { type Geometry, isGeometry } from "@geo/geometry";
import type { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { AttributeValues } from "../type/binding.js";
import { unknownAttribute } from "../type/complex-type.js";
import { checkIndex, FeatureError } from "../type/feature-error.js";
import type { Name, NameLike } from "../type/name.js";
import { boundsIndicesOf, type SimpleFeatureType } from "../type/simple-feature-type.js";
import { convertValueAt, describeValue } from "../value/convert-value.js";
import { valuesEqual } from "../value/equality.js";
import { toJSONValue } from "../value/json.js";
import { createFeatureId, type Feature, type GeoJSONFeature, unionOf } from "./feature.js";
import { placeInGeoJSON } from "./geojson-crs.js";
import { createProperty, type Property } from "./property.js";

let geometryEdits = 0;

/** Goes up whenever any feature's geometry is replaced, so that an index can tell cheaply that it may be stale. */
export function countGeometryEdits(): number {
  return geometryEdits;
}

/** A flat feature: an id, and one value for each attribute of its type. */
export class SimpleFeature<out A extends AttributeValues = AttributeValues> implements Feature {
  readonly featureType: SimpleFeatureType<A>;
  // Not #private, so that debuggers show these and deep comparisons compare them.
  private readonly values: unknown[];
  private key: string | number | undefined;

  /**
   * Takes ownership of `values` and checks nothing, since readers make millions; `SimpleFeatureBuilder` checks.
   * A number for `id` stands for `${typeName}.${id}`. Without an id, one is made up when it is first asked for.
   */
  constructor(featureType: SimpleFeatureType<A>, values: unknown[], id?: string | number) {
    this.featureType = featureType;
    this.values = values;
    this.key = id;
  }

  get id(): string {
    this.key ??= createFeatureId();
    return typeof this.key === "string" ? this.key : `${this.featureType.typeName}.${this.key}`;
  }

  /** `featureType`, under the name that every complex value has for it. */
  get type(): SimpleFeatureType<A> {
    return this.featureType;
  }

  /** Null for an absent value. An unknown name or index is an error. */
  getAttribute<K extends keyof A & string>(name: K): A[K];
  getAttribute(key: (keyof A & string) | Name | number): unknown;
  getAttribute(key: string | Name | number): unknown {
    return this.values[this.indexOf(key)];
  }

  /** The feature's own array of values, in the order of its type. */
  getAttributes(): readonly unknown[] {
    return this.values;
  }

  getDefaultGeometry<B extends AttributeValues>(this: SimpleFeature<B>): Extract<Geometry, B[keyof B]> | null;
  getDefaultGeometry(): Geometry | null;
  getDefaultGeometry(): Geometry | null {
    const index = this.featureType.geometryIndex;
    return index < 0 ? null : (this.values[index] as Geometry | null);
  }

  /** The values with their descriptors, as they are now. */
  getProperties(name?: NameLike): Property[] {
    const descriptors = this.featureType.attributeDescriptors;
    if (name === undefined) return descriptors.map((descriptor, i) => createProperty(descriptor, this.values[i]));
    const index = this.featureType.indexOf(name);
    return index < 0 ? [] : [createProperty(descriptors[index], this.values[index])];
  }

  getProperty(name: NameLike): Property | undefined {
    return this.getProperties(name)[0];
  }

  /** Converts the value to the attribute's binding, or throws. */
  setAttribute<K extends keyof A & string>(name: K, value: A[K]): void;
  setAttribute(key: Name | number, value: unknown): void;
  setAttribute(key: string | Name | number, value: unknown): void {
    const index = this.indexOf(key);
    this.store(index, this.convert(index, value));
  }

  /** Sets all the values in order, or those that an object names. If one is refused, none is set. */
  setAttributes(values: readonly unknown[] | Partial<A>): void {
    checkKind("values", values, "an object");
    const { attributeCount, typeName } = this.featureType;
    if (Array.isArray(values) && values.length !== attributeCount) {
      throw new FeatureError("INVALID_FEATURE", `${typeName} takes ${attributeCount} values, not ${values.length}`);
    }
    const entries = Array.isArray(values) ? [...values.entries()] : Object.entries(values);
    const indices = entries.map(([key]) => this.indexOf(key));
    const converted = entries.map(([, value], i) => this.convert(indices[i], value));
    for (const [i, index] of indices.entries()) this.store(index, converted[i]);
  }

  setDefaultGeometry(geometry: Geometry | null): void {
    const { geometryIndex, typeName } = this.featureType;
    if (geometryIndex < 0) throw new FeatureError("UNKNOWN_ATTRIBUTE", `${typeName} has no geometry`);
    this.setAttribute(geometryIndex, geometry);
  }

  /** A feature with this one's id, and other values of another type. Checks nothing, like the constructor. */
  derive<B extends AttributeValues>(featureType: SimpleFeatureType<B>, values: unknown[]): SimpleFeature<B> {
    const key = featureType?.typeName === this.featureType.typeName ? this.key : undefined;
    return new SimpleFeature(featureType, values, key ?? this.id);
  }

  getBounds(): ReferencedEnvelope {
    const { featureType, values } = this;
    const boxes: ReferencedEnvelope[] = [];
    for (const index of boundsIndicesOf(featureType)) {
      const value = values[index];
      if (isGeometry(value)) boxes.push(value.getBounds());
    }
    return unionOf(boxes, featureType.crs);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof SimpleFeature &&
      this.id === other.id &&
      this.featureType.equals(other.featureType) &&
      valuesEqual(this.values, other.values)
    );
  }

  /** The values by name, in a new object. */
  toObject(): A {
    return Object.fromEntries(this.entries()) as A;
  }

  toGeoJSON(): GeoJSONFeature {
    const others = this.entries().filter((_, index) => index !== this.featureType.geometryIndex);
    const geometry: Geometry | null = this.getDefaultGeometry();
    return {
      type: "Feature",
      id: this.id,
      ...placeInGeoJSON(geometry, this.featureType.crs),
      properties: Object.fromEntries(others.map(([name, value]) => [name, toJSONValue(value)])),
    };
  }

  toJSON(): GeoJSONFeature {
    return this.toGeoJSON();
  }

  toString(): string {
    const values = this.entries().map(([name, value]) => `${name}: ${describeValue(value)}`);
    return `${this.id}(${values.join(", ")})`;
  }

  private entries(): [string, unknown][] {
    return this.featureType.attributeDescriptors.map(({ localName }, index) => [localName, this.values[index]]);
  }

  private indexOf(key: string | Name | number): number {
    const type = this.featureType;
    if (typeof key === "number") {
      if (type.attributeDescriptors[key] === undefined) checkIndex(key, type.attributeCount - 1, type.typeName);
      return key;
    }
    const index = type.indexOf(key);
    if (index < 0) throw unknownAttribute(type, key);
    return index;
  }

  private convert(index: number, value: unknown): unknown {
    const { binding, localName, nillable } = this.featureType.attributeDescriptors[index];
    const place = (): string => `Feature ${this.id}, attribute ${localName}`;
    const converted = convertValueAt(value, binding, place);
    if (converted === null && !nillable) throw new FeatureError("INVALID_VALUE", `${place()}: null is not allowed`);
    return converted;
  }

  private store(index: number, value: unknown): void {
    if (isGeometry(value) || isGeometry(this.values[index])) geometryEdits++;
    this.values[index] = value;
  }
}

/** A feature of another type, whose values stand at `indices` in this one. */
export function pickAttributes(
  feature: SimpleFeature,
  schema: SimpleFeatureType,
  indices: readonly number[],
): SimpleFeature {
  const values = feature.getAttributes();
  const picked = indices.map((index) => values[index]);
  return feature.derive(schema, picked);
}
