import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import { NAME } from "../kinds.js";
import type { AttributeValues } from "./binding.js";
import { FeatureType, type FeatureTypeDefinition, isSameCRS, isWithinBounds } from "./complex-type.js";
import type { AttributeDescriptor, PropertyDescriptor } from "./descriptor.js";
import { checkIndex, FeatureError } from "./feature-error.js";
import type { NameLike } from "./name.js";
import type { AttributeType } from "./property-type.js";

/** The attribute names that the compiler knows of: none for a schema that is read at run time. */
type KnownName<A> = string extends keyof A ? never : keyof A & string;

/** A schema, from which the compiler can infer the features that it describes. */
export type SchemaOf<F extends Feature> = F["featureType"] & { readonly "~feature"?: F };

/**
 * The type of a flat feature: an ordered list of attributes, each of which occurs once.
 * `A` gives the value type of each attribute, where the compiler could work it out.
 */
export class SimpleFeatureType<out A extends AttributeValues = AttributeValues> extends FeatureType {
  /** Carries `A` for the compiler; absent at run time. */
  declare readonly "~feature"?: SimpleFeature<A>;
  readonly attributeDescriptors: readonly AttributeDescriptor[];
  readonly attributeCount: number;
  /** The type of each attribute, in order. */
  readonly types: readonly AttributeType[];
  /** The index of the default geometry, or -1. */
  readonly geometryIndex: number;
  readonly #indices: ReadonlyMap<string, number>;

  constructor(definition: FeatureTypeDefinition) {
    super(definition);
    this.attributeDescriptors = Object.freeze(this.descriptors.map((descriptor) => checkSimple(this, descriptor)));
    this.attributeCount = this.descriptors.length;
    this.types = Object.freeze(this.attributeDescriptors.map(({ type }) => type));
    this.#indices = new Map(this.descriptors.map(({ localName }, index) => [localName, index]));
    this.geometryIndex = this.geometryDescriptor === undefined ? -1 : this.indexOf(this.geometryDescriptor.name);
    Object.freeze(this);
  }

  /** The position of an attribute, or -1. Attributes have no namespace, so only a name's local part counts. */
  indexOf(name: NameLike): number {
    if (typeof name === "string") return this.#indices.get(name) ?? -1;
    checkKind("name", name, NAME);
    return this.#indices.get(name.localPart) ?? -1;
  }

  /** Undefined for an unknown name. An index out of range is an error. */
  override getDescriptor<B extends AttributeValues>(
    this: SimpleFeatureType<B>,
    key: KnownName<B> | number,
  ): AttributeDescriptor;
  override getDescriptor(key: NameLike | number): AttributeDescriptor | undefined;
  override getDescriptor(key: NameLike | number): AttributeDescriptor | undefined {
    if (typeof key !== "number") return this.attributeDescriptors[this.indexOf(key)];
    checkIndex(key, this.attributeCount - 1, `the attributes of ${this.typeName}`);
    return this.attributeDescriptors[key];
  }

  /** The type of an attribute, found as `getDescriptor` finds it. */
  getType(index: number): AttributeType;
  getType(key: NameLike | number): AttributeType | undefined;
  getType(key: NameLike | number): AttributeType | undefined {
    return this.getDescriptor(key)?.type;
  }

  /** The same name and default geometry, and attributes alike in order, name, binding, nillability, length and CRS. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    return (
      other instanceof SimpleFeatureType &&
      this.name.equals(other.name) &&
      this.geometryIndex === other.geometryIndex &&
      this.attributeCount === other.attributeCount &&
      this.attributeDescriptors.every((descriptor, i) => isAlike(descriptor, other.attributeDescriptors[i]))
    );
  }

  override toString(): string {
    const attributes = this.attributeDescriptors.map(({ localName, binding }) => `${localName}: ${binding}`);
    return `${this.typeName}(${attributes.join(", ")})`;
  }
}

function checkSimple(type: FeatureType, descriptor: PropertyDescriptor): AttributeDescriptor {
  const refuse = (reason: string): FeatureError =>
    new FeatureError(
      "INVALID_TYPE",
      `Simple feature type ${type.typeName} cannot hold "${descriptor.name}": ${reason}`,
    );
  if (descriptor.kind !== "attribute") throw refuse("it is not a single value");
  if (descriptor.minOccurs !== 1 || descriptor.maxOccurs !== 1) throw refuse("it must occur exactly once");
  if (descriptor.name.namespaceURI !== undefined) throw refuse("its name has a namespace");
  return descriptor;
}

function isAlike(a: AttributeDescriptor, b: AttributeDescriptor): boolean {
  return (
    a.localName === b.localName &&
    a.binding === b.binding &&
    a.nillable === b.nillable &&
    a.length === b.length &&
    isSameCRS(a.crs, b.crs)
  );
}

const boundsIndices = new WeakMap<FeatureType, readonly number[]>();

/** The positions of the attributes that count towards a feature's bounds. */
export function boundsIndicesOf(type: SimpleFeatureType): readonly number[] {
  let indices = boundsIndices.get(type);
  if (indices === undefined) {
    indices = type.descriptors.flatMap((descriptor, index) => (isWithinBounds(descriptor, type) ? [index] : []));
    boundsIndices.set(type, indices);
  }
  return indices;
}
