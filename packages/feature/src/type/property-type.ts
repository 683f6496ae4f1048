import { type CoordinateReferenceSystem, type CRSLike, parseCRS } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { Filter } from "../filter/filter.js";
import { TYPE } from "../kinds.js";
import { type Binding, checkBinding, type GeometryBinding, isGeometryBinding } from "./binding.js";
import { FeatureError } from "./feature-error.js";
import { type Name, type NameLike, toName } from "./name.js";

/** A rule that values must meet: a filter, or its CQL text. */
export type Restriction = Filter | string;

/** Facts that an application or a format attaches to a type or a descriptor. */
export type UserData = Readonly<Record<string, unknown>>;

/** What every type is made from. */
export interface PropertyTypeDefinition {
  readonly name: NameLike;
  readonly description?: string;
  readonly isAbstract?: boolean;
  readonly isIdentified?: boolean;
  readonly superType?: PropertyType;
  readonly restrictions?: readonly Restriction[];
  readonly userData?: UserData;
}

/** What all types share. Each is frozen by the constructor of its own class, once the last field is set. */
export abstract class PropertyType {
  readonly name: Name;
  readonly description: string | undefined;
  /** An abstract type has no values of its own, only subtypes. */
  readonly isAbstract: boolean;
  /** Whether values of the type carry an id. */
  readonly isIdentified: boolean;
  readonly superType: PropertyType | undefined;
  /** The type's own rules. Those of its supertypes hold too. */
  readonly restrictions: readonly Restriction[];
  readonly userData: UserData;

  /** `family` is the class that a supertype must belong to. */
  protected constructor(definition: PropertyTypeDefinition, family: abstract new (definition: never) => PropertyType) {
    checkKind("definition", definition, "an object");
    if (definition.superType !== undefined) checkKind("definition.superType", definition.superType, TYPE);
    checkKind("restrictions", definition.restrictions ?? [], "iterable");
    const { superType } = definition;
    this.name = toName(definition.name);
    if (superType !== undefined && !((superType as unknown) instanceof family)) {
      throw new FeatureError(
        "INVALID_TYPE",
        `Type ${this.name} cannot extend ${superType.name}, a type of another kind`,
      );
    }
    this.description = definition.description;
    this.isAbstract = definition.isAbstract ?? false;
    this.isIdentified = definition.isIdentified ?? false;
    this.superType = superType;
    this.restrictions = Object.freeze([...(definition.restrictions ?? [])]);
    this.userData = Object.freeze({ ...definition.userData });
  }

  /** Whether a supertype, at any distance, has this name or the name of this type. */
  isDescendedFrom(ancestor: PropertyType | Name): boolean {
    const name = ancestor instanceof PropertyType ? ancestor.name : ancestor;
    return this.superType !== undefined && (this.superType.name.equals(name) || this.superType.isDescendedFrom(name));
  }

  toString(): string {
    return this.name.toString();
  }
}

/** What an `AttributeType` is made from. */
export interface AttributeTypeDefinition extends PropertyTypeDefinition {
  readonly binding: Binding;
}

/** The type of a single value. */
export class AttributeType extends PropertyType {
  readonly binding: Binding;

  constructor(definition: AttributeTypeDefinition) {
    super(definition, AttributeType);
    checkBinding(definition.binding, `Type ${this.name}`);
    this.binding = definition.binding;
    if (new.target === AttributeType) Object.freeze(this);
  }
}

/** What a `GeometryType` is made from. */
export interface GeometryTypeDefinition extends PropertyTypeDefinition {
  readonly binding: GeometryBinding;
  readonly crs?: CRSLike;
}

/** The type of a geometry, with the CRS of its coordinates. */
export class GeometryType extends AttributeType {
  declare readonly binding: GeometryBinding;
  readonly crs: CoordinateReferenceSystem | undefined;

  constructor(definition: GeometryTypeDefinition) {
    super(definition);
    if (!isGeometryBinding(definition.binding)) {
      throw new FeatureError("INVALID_TYPE", `Type ${this.name}: ${definition.binding} is not a geometry binding`);
    }
    this.crs = typeof definition.crs === "string" ? parseCRS(definition.crs) : definition.crs;
    Object.freeze(this);
  }
}

/** A `GeometryType` if the binding is a geometry's, and otherwise an `AttributeType`, which has no use for the CRS. */
export function createValueType(definition: AttributeTypeDefinition & { readonly crs?: CRSLike }): AttributeType {
  const { binding } = definition;
  return isGeometryBinding(binding) ? new GeometryType({ ...definition, binding }) : new AttributeType(definition);
}

/** What an `AssociationType` is made from. */
export interface AssociationTypeDefinition extends PropertyTypeDefinition {
  /** A function lets a type refer to itself, or to one that is built later. */
  readonly relatedType: PropertyType | (() => PropertyType);
}

/** The type of a reference to a value that lives elsewhere, usually another feature. */
export class AssociationType extends PropertyType {
  readonly #related: PropertyType | (() => PropertyType);

  constructor(definition: AssociationTypeDefinition) {
    super(definition, AssociationType);
    this.#related = definition.relatedType;
    Object.freeze(this);
  }

  get relatedType(): PropertyType {
    return typeof this.#related === "function" ? this.#related() : this.#related;
  }
}
