import type { CoordinateReferenceSystem } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { TYPE } from "../kinds.js";
import { convertValueAt } from "../value/convert-value.js";
import { type Binding, type GeometryBinding, isGeometryBinding } from "./binding.js";
import type { ComplexType } from "./complex-type.js";
import { FeatureError } from "./feature-error.js";
import { type Name, type NameLike, toName } from "./name.js";
import { AssociationType, AttributeType, GeometryType, type PropertyType, type UserData } from "./property-type.js";

interface Descriptor<T extends PropertyType> {
  readonly name: Name;
  readonly localName: string;
  readonly type: T;
  readonly minOccurs: number;
  /** `Infinity` for no limit. */
  readonly maxOccurs: number;
  /** Whether the value may be null. */
  readonly nillable: boolean;
  readonly userData: UserData;
}

/** A named place for a single value: a column of a simple feature type, or a leaf of a complex one. */
export interface AttributeDescriptor extends Descriptor<AttributeType> {
  readonly kind: "attribute";
  readonly binding: Binding;
  /** What builders use when they are given no value; null for none. */
  readonly defaultValue: unknown;
  /** The most characters in a String. For a number, the width of its column in a file. */
  readonly length?: number;
  /** The digits after the decimal point that a file keeps. */
  readonly scale?: number;
  readonly crs?: CoordinateReferenceSystem;
}

/** An attribute whose value is a geometry. */
export interface GeometryDescriptor extends AttributeDescriptor {
  readonly binding: GeometryBinding;
}

/** A named place for a value with properties of its own. */
export interface ComplexDescriptor extends Descriptor<ComplexType> {
  readonly kind: "complex";
}

/** A named place for a reference. */
export interface AssociationDescriptor extends Descriptor<AssociationType> {
  readonly kind: "association";
}

/** A named place in a complex type. Switch on `kind` to tell the three apart. */
export type PropertyDescriptor = AttributeDescriptor | ComplexDescriptor | AssociationDescriptor;

/** How often a property occurs, and what it may hold. */
export interface DescriptorOptions {
  /** 1 by default. */
  readonly minOccurs?: number;
  /** 1 by default, or `minOccurs` if that is more. */
  readonly maxOccurs?: number;
  /** True by default. */
  readonly nillable?: boolean;
  readonly defaultValue?: unknown;
  readonly length?: number;
  readonly scale?: number;
  readonly userData?: UserData;
}

/** A frozen descriptor, of the kind that suits the type. Pass a descriptor as the options to copy it. */
export function createDescriptor(name: NameLike, type: AttributeType, options?: DescriptorOptions): AttributeDescriptor;
export function createDescriptor(name: NameLike, type: ComplexType, options?: DescriptorOptions): ComplexDescriptor;
export function createDescriptor(
  name: NameLike,
  type: AssociationType,
  options?: DescriptorOptions,
): AssociationDescriptor;
export function createDescriptor(name: NameLike, type: PropertyType, options?: DescriptorOptions): PropertyDescriptor;
export function createDescriptor(
  nameLike: NameLike,
  type: PropertyType,
  options: DescriptorOptions = {},
): PropertyDescriptor {
  checkKind("options", options, "an object");
  checkKind("type", type, TYPE);
  if (options.minOccurs !== undefined) checkKind("minOccurs", options.minOccurs, "a number");
  const name = toName(nameLike);
  const { minOccurs = 1, maxOccurs = Math.max(1, minOccurs), nillable = true, length, scale } = options;
  if (!isCount(minOccurs) || !(isCount(maxOccurs) || maxOccurs === Infinity) || maxOccurs < minOccurs) {
    throw new FeatureError("INVALID_TYPE", `${name} cannot occur from ${minOccurs} to ${maxOccurs} times`);
  }
  const userData = Object.freeze({ ...options.userData });
  const common = { name, localName: name.localPart, minOccurs, maxOccurs, nillable, userData };
  if (type instanceof AssociationType) return Object.freeze({ kind: "association", ...common, type });
  if (!(type instanceof AttributeType)) return Object.freeze({ kind: "complex", ...common, type: type as ComplexType });

  for (const [option, count] of Object.entries({ length, scale })) {
    if (count !== undefined && !isCount(count)) {
      throw new FeatureError("INVALID_TYPE", `The ${option} of ${name} must be a whole number from 0, not ${count}`);
    }
  }
  return Object.freeze({
    kind: "attribute",
    ...common,
    type,
    binding: type.binding,
    defaultValue: convertValueAt(options.defaultValue, type.binding, () => `The default value of ${name}`),
    length,
    scale,
    crs: type instanceof GeometryType ? type.crs : undefined,
  });
}

/** Whether the property holds a geometry. */
export function isGeometryDescriptor(descriptor: PropertyDescriptor | undefined): descriptor is GeometryDescriptor {
  return descriptor?.kind === "attribute" && isGeometryBinding(descriptor.binding);
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}
