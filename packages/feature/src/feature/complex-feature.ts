import { type Geometry, isGeometry } from "@geo/geometry";
import type { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { COMPLEX_TYPE } from "../kinds.js";
import { ComplexType, type FeatureType, isWithinBounds } from "../type/complex-type.js";
import type { ComplexDescriptor } from "../type/descriptor.js";
import { matchesName, type Name, type NameLike } from "../type/name.js";
import { valuesEqual } from "../value/equality.js";
import { toJSONValue } from "../value/json.js";
import { createFeatureId, type Feature, type GeoJSONFeature, unionOf } from "./feature.js";
import { placeInGeoJSON } from "./geojson-crs.js";
import { type ComplexValue, isComplexValue, type Property } from "./property.js";

/** An immutable value of a complex type: a list of properties, in which a name may recur. */
export class ComplexAttribute implements ComplexValue {
  /** Its descriptor's name if it was made for one, and otherwise its type's. */
  readonly name: Name;
  readonly type: ComplexType;
  readonly id: string | undefined;
  readonly properties: readonly Property[];

  /** Checks nothing; `ComplexFeatureBuilder` checks. */
  constructor(of: ComplexType | Pick<ComplexDescriptor, "name" | "type">, properties: Iterable<Property>, id?: string) {
    checkKind("type", of instanceof ComplexType ? of : of?.type, COMPLEX_TYPE);
    checkKind("properties", properties, "iterable");
    this.name = of.name;
    this.type = of instanceof ComplexType ? of : of.type;
    this.id = id;
    this.properties = Object.freeze([...properties]);
  }

  getProperties(name?: NameLike): Property[] {
    return this.properties.filter((property) => name === undefined || matchesName(property.name, name));
  }

  getProperty(name: NameLike): Property | undefined {
    return this.properties.find((property) => matchesName(property.name, name));
  }

  /** The same id, type name and properties, in the same order. */
  equals(other: unknown): boolean {
    return (
      other instanceof ComplexAttribute &&
      this.id === other.id &&
      this.type.name.equals(other.type.name) &&
      this.properties.length === other.properties.length &&
      this.properties.every(({ name, value }, i) => {
        return name.equals(other.properties[i].name) && valuesEqual(value, other.properties[i].value);
      })
    );
  }
}

/** An immutable feature whose properties may nest, recur and refer to other features. */
export class ComplexFeature extends ComplexAttribute implements Feature {
  declare readonly id: string;
  readonly featureType: FeatureType;

  /** Checks nothing; `ComplexFeatureBuilder` checks. */
  constructor(featureType: FeatureType, properties: Iterable<Property>, id: string = createFeatureId()) {
    super(featureType, properties, id);
    this.featureType = featureType;
  }

  getDefaultGeometry(): Geometry | null {
    const value = this.#geometryProperty()?.value;
    return isGeometry(value) ? value : null;
  }

  /** Takes in the geometries of nested values, but not those of associated features. */
  getBounds(): ReferencedEnvelope {
    return unionOf(boxesOf(this, this.featureType), this.featureType.crs);
  }

  /** A property that may recur becomes an array, and an associated feature becomes its id. */
  toGeoJSON(): GeoJSONFeature {
    const geometry = this.#geometryProperty();
    const others = this.properties.filter((property) => property !== geometry);
    return {
      type: "Feature",
      id: this.id,
      ...placeInGeoJSON(this.getDefaultGeometry(), this.featureType.crs),
      properties: toJSONObject(this.type, others),
    };
  }

  toJSON(): GeoJSONFeature {
    return this.toGeoJSON();
  }

  override toString(): string {
    return `${this.id}(${this.properties.map(({ name }) => name.localPart).join(", ")})`;
  }

  #geometryProperty(): Property | undefined {
    const { geometryDescriptor } = this.featureType;
    return geometryDescriptor && this.getProperty(geometryDescriptor.name);
  }
}

function* boxesOf(parent: ComplexValue, type: FeatureType): Generator<ReferencedEnvelope> {
  for (const { descriptor, value } of parent.getProperties()) {
    if (descriptor.kind === "complex" && isComplexValue(value)) yield* boxesOf(value, type);
    else if (isGeometry(value) && isWithinBounds(descriptor, type)) yield value.getBounds();
  }
}

function toJSONObject(type: ComplexType, properties: readonly Property[]): Record<string, unknown> {
  const members = new Map<string, { recurs: boolean; values: unknown[] }>();
  for (const property of properties) {
    const { name, descriptor } = property;
    // Of properties that share a local name, only the first goes by it.
    const key = type.getDescriptor(name.localPart)?.name.equals(name) ? name.localPart : name.toString();
    const member = members.get(key) ?? { recurs: descriptor.maxOccurs > 1, values: [] };
    member.values.push(toJSONMember(property));
    members.set(key, member);
  }
  return Object.fromEntries(
    Array.from(members, ([key, { recurs, values }]) => [key, recurs || values.length > 1 ? values : values[0]]),
  );
}

function toJSONMember({ descriptor, value }: Property): unknown {
  if (!isComplexValue(value)) return toJSONValue(value);
  if (descriptor.kind === "association" && "id" in value && value.id !== undefined) return value.id;
  return toJSONObject(value.type, value.getProperties());
}
