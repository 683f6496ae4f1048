import type { CoordinateReferenceSystem } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { DESCRIPTOR, NAME } from "../kinds.js";
import type { Binding } from "./binding.js";
import { ComplexType, FeatureType } from "./complex-type.js";
import type { AssociationDescriptor, DescriptorOptions, PropertyDescriptor } from "./descriptor.js";
import type { NameLike } from "./name.js";
import {
  AssociationType,
  type AssociationTypeDefinition,
  AttributeType,
  GeometryType,
  PropertyType,
  type Restriction,
  type UserData,
} from "./property-type.js";

/** All that a `TypeBuilder` has been told. */
export interface TypeBuilderState extends DescriptorOptions {
  readonly namespaceURI?: string;
  readonly name?: NameLike;
  readonly description?: string;
  readonly isIdentified: boolean;
  readonly isAbstract: boolean;
  readonly isInline: boolean;
  readonly superType?: PropertyType;
  readonly restrictions: readonly Restriction[];
  readonly referenceType?: AssociationTypeDefinition["relatedType"];
  readonly minOccurs: number;
  readonly maxOccurs: number;
  readonly nillable: boolean;
  readonly propertyType?: PropertyType;
  readonly binding?: Binding;
  readonly properties: readonly PropertyDescriptor[];
  readonly crs?: CoordinateReferenceSystem;
  readonly defaultGeometry?: NameLike;
  readonly members: readonly AssociationDescriptor[];
  /** The user data of the type that `init` was given. */
  readonly typeUserData?: UserData;
}

/** What a new builder holds, and what `init` returns to. */
export const INITIAL: TypeBuilderState = {
  isIdentified: false,
  isAbstract: false,
  isInline: false,
  restrictions: [],
  minOccurs: 1,
  maxOccurs: 1,
  nillable: true,
  properties: [],
  members: [],
};

/** What `reset` undoes, after each type. */
export const RESET: Partial<TypeBuilderState> = {
  name: undefined,
  description: undefined,
  isInline: false,
  properties: [],
  members: [],
  defaultGeometry: undefined,
  minOccurs: 1,
  maxOccurs: 1,
  typeUserData: undefined,
};

/** What `clear` undoes, after each descriptor. */
export const CLEAR: Partial<TypeBuilderState> = {
  minOccurs: 1,
  maxOccurs: 1,
  nillable: true,
  defaultValue: undefined,
  length: undefined,
  scale: undefined,
  userData: undefined,
};

/** The state from which a builder would make this type or descriptor again. */
export function stateOf(original: PropertyType | PropertyDescriptor): TypeBuilderState {
  if (!(original instanceof PropertyType)) checkKind("original", original, DESCRIPTOR);
  checkKind("name", original.name, NAME);
  const { localPart: name, namespaceURI } = original.name;
  if (original instanceof PropertyType) return { ...INITIAL, ...stateOfType(original), name, namespaceURI };
  const { type: propertyType, minOccurs, maxOccurs, nillable, userData } = original;
  const { defaultValue, length, scale }: DescriptorOptions = original;
  const options = { minOccurs, maxOccurs, nillable, userData, defaultValue, length, scale };
  return { ...INITIAL, ...options, name, namespaceURI, propertyType };
}

function stateOfType(type: PropertyType): Partial<TypeBuilderState> {
  const { description, isIdentified, isAbstract, superType, restrictions, userData: typeUserData } = type;
  const common = { description, isIdentified, isAbstract, superType, restrictions, typeUserData };
  if (type instanceof AssociationType) return { ...common, referenceType: type.relatedType };
  if (type instanceof GeometryType) return { ...common, binding: type.binding, crs: type.crs };
  if (type instanceof AttributeType) return { ...common, binding: type.binding };
  const { descriptors, isInline } = type as ComplexType;
  const inherited = superType instanceof ComplexType ? superType.descriptors : [];
  const own = descriptors.filter((descriptor) => !inherited.includes(descriptor));
  if (!(type instanceof FeatureType)) return { ...common, isInline, properties: own };
  const members = type.members.filter((member) => own.includes(member));
  const properties = own.filter((one) => one.kind !== "association" || !members.includes(one));
  return { ...common, isInline, properties, members, crs: type.crs, defaultGeometry: type.geometryDescriptor?.name };
}
