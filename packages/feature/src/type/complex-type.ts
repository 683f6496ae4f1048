import { type CoordinateReferenceSystem, type CRSLike, equalsIgnoreMetadata, parseCRS } from "@geo/referencing";
import { checkKind, listNames } from "@geo/referencing/internal";
import { DESCRIPTOR, NAME } from "../kinds.js";
import {
  type AssociationDescriptor,
  type GeometryDescriptor,
  isGeometryDescriptor,
  type PropertyDescriptor,
} from "./descriptor.js";
import { FeatureError } from "./feature-error.js";
import { matchesName, type NameLike } from "./name.js";
import { PropertyType, type PropertyTypeDefinition } from "./property-type.js";

/** What a `ComplexType` is made from. */
export interface ComplexTypeDefinition extends PropertyTypeDefinition {
  readonly descriptors: Iterable<PropertyDescriptor>;
  readonly isInline?: boolean;
}

/** The type of a value that is made of named properties, like a complex type of XML Schema. */
export class ComplexType extends PropertyType {
  /** In order: those that the type inherits and does not redeclare, then its own. */
  readonly descriptors: readonly PropertyDescriptor[];
  /** Property paths look through a value of an inline type, as if its properties were its parent's. */
  readonly isInline: boolean;
  readonly #byLocalName: Map<string, PropertyDescriptor[]> = new Map();

  constructor(definition: ComplexTypeDefinition) {
    super(definition, ComplexType);
    checkKind("descriptors", definition.descriptors, "iterable");
    const own = [...definition.descriptors];
    for (const descriptor of own) {
      checkKind("descriptors[…]", descriptor, DESCRIPTOR);
      if (this.#find(descriptor.name) !== undefined) {
        throw new FeatureError("INVALID_TYPE", `Type ${this.name} has two properties named "${descriptor.name}"`);
      }
      this.#index(descriptor);
    }
    const inherited = this.superType instanceof ComplexType ? this.superType.descriptors : [];
    const kept = inherited.filter(({ name }) => this.#find(name) === undefined);
    for (const descriptor of kept) this.#index(descriptor);
    this.descriptors = Object.freeze([...kept, ...own]);
    this.isInline = definition.isInline ?? false;
    if (new.target === ComplexType) Object.freeze(this);
  }

  /** Plain text finds the first property with that local name, in any namespace. */
  getDescriptor(name: NameLike): PropertyDescriptor | undefined {
    return this.#find(name);
  }

  #find(name: NameLike): PropertyDescriptor | undefined {
    if (typeof name === "string") return this.#byLocalName.get(name)?.[0];
    checkKind("name", name, NAME);
    return this.#byLocalName.get(name.localPart)?.find((descriptor) => descriptor.name.equals(name));
  }

  #index(descriptor: PropertyDescriptor): void {
    this.#byLocalName.set(descriptor.localName, [...(this.#byLocalName.get(descriptor.localName) ?? []), descriptor]);
  }
}

/** What a `FeatureType` or a `SimpleFeatureType` is made from. */
export interface FeatureTypeDefinition extends ComplexTypeDefinition {
  /** By default the supertype's, or else the first geometry. */
  readonly defaultGeometry?: NameLike;
  /** Used when the default geometry has no CRS of its own. */
  readonly crs?: CRSLike;
  /** The associations that hold the members of a feature that is itself a collection. */
  readonly members?: Iterable<AssociationDescriptor>;
}

/** The type of a feature: a complex type whose values have an id and, usually, a place. */
export class FeatureType extends ComplexType {
  /** The local part of the name. */
  readonly typeName: string;
  /** The default geometry. */
  readonly geometryDescriptor: GeometryDescriptor | undefined;
  readonly crs: CoordinateReferenceSystem | undefined;
  /** Those of the descriptors that hold the members of a collection. */
  readonly members: readonly AssociationDescriptor[];

  constructor(definition: FeatureTypeDefinition) {
    checkKind("definition", definition, "an object");
    checkKind("definition.descriptors", definition.descriptors, "iterable");
    checkKind("members", definition.members ?? [], "iterable");
    const members = [...(definition.members ?? [])];
    const descriptors = [...definition.descriptors].filter((d) => d?.kind !== "association" || !members.includes(d));
    super({ ...definition, isIdentified: true, descriptors: [...descriptors, ...members] });
    const parent = this.superType instanceof FeatureType ? this.superType : undefined;
    this.typeName = this.name.localPart;
    this.geometryDescriptor = findGeometry(this, definition.defaultGeometry ?? parent?.geometryDescriptor?.name);
    const crs = this.geometryDescriptor?.crs ?? definition.crs;
    this.crs = typeof crs === "string" ? parseCRS(crs) : crs;
    const inherited = parent?.members.filter((member) => this.descriptors.includes(member)) ?? [];
    this.members = Object.freeze([...new Set([...inherited, ...members])]);
    if (new.target === FeatureType) Object.freeze(this);
  }
}

function findGeometry(type: ComplexType, name: NameLike | undefined): GeometryDescriptor | undefined {
  if (name === undefined) return type.descriptors.find(isGeometryDescriptor);
  const descriptor = type.descriptors.find((candidate) => matchesName(candidate.name, name));
  if (isGeometryDescriptor(descriptor)) return descriptor;
  throw new FeatureError("INVALID_TYPE", `Type ${type.name} has no geometry named "${name}" to be its default`);
}

/** The error for a name that the type lacks, which lists the names that it has. */
export function unknownAttribute(type: ComplexType, name: NameLike): FeatureError {
  const names = listNames(
    type.descriptors.map(({ localName }) => localName),
    String(name),
  );
  return new FeatureError("UNKNOWN_ATTRIBUTE", `${type.name.localPart} has no attribute "${name}"; it has ${names}`);
}

export function isSameCRS(a: CoordinateReferenceSystem | undefined, b: CoordinateReferenceSystem | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && equalsIgnoreMetadata(a, b));
}

/** Whether the property counts towards a feature's bounds. A geometry in another CRS would make nonsense of them. */
export function isWithinBounds(descriptor: PropertyDescriptor, type: FeatureType): boolean {
  return isGeometryDescriptor(descriptor) && (descriptor.crs === undefined || isSameCRS(descriptor.crs, type.crs));
}
