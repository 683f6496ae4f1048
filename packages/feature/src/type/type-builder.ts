import { type CRSLike, parseCRS } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { DESCRIPTOR } from "../kinds.js";
import { type Binding, checkBinding, type GeometryBinding, isGeometryBinding } from "./binding.js";
import type { ComplexType, FeatureType } from "./complex-type.js";
import {
  type AssociationDescriptor,
  type AttributeDescriptor,
  type ComplexDescriptor,
  createDescriptor,
  type PropertyDescriptor,
} from "./descriptor.js";
import { FeatureError } from "./feature-error.js";
import { type Name, type NameLike, toName } from "./name.js";
import {
  AssociationType,
  AttributeType,
  type GeometryType,
  type PropertyType,
  type PropertyTypeDefinition,
  type Restriction,
} from "./property-type.js";
import { CLEAR, INITIAL, RESET, stateOf, type TypeBuilderState } from "./type-builder-state.js";
import { DEFAULT_FACTORY, type FeatureTypeFactory } from "./type-factory.js";

/**
 * Builds types of every kind. It calls `clear` after each descriptor and `reset` after each type; all else that it
 * is told, such as the namespace, the CRS and the restrictions, holds until `init`.
 *
 * @example
 * const builder = new TypeBuilder();
 * const text = builder.name("Text").bind("String").attribute();
 * builder.name("FullName").addAttribute("first", text).cardinality(0, Infinity).addAttribute("middle", text).complex();
 */
export class TypeBuilder {
  /** Replace it to have a say in how types are made. */
  factory: FeatureTypeFactory;
  #state: TypeBuilderState = INITIAL;
  readonly #bindings: Map<Binding, AttributeType> = new Map();

  constructor(factory: Partial<FeatureTypeFactory> = {}) {
    this.factory = { ...DEFAULT_FACTORY, ...factory };
  }

  /** Whether one of the descriptors has this one's name. */
  static contains(descriptors: Iterable<PropertyDescriptor>, descriptor: PropertyDescriptor): boolean {
    checkKind("descriptor", descriptor, DESCRIPTOR);
    checkKind("descriptors", descriptors, "iterable");
    return [...descriptors].some((one) => one?.name?.equals(descriptor.name));
  }

  /** A snapshot of what the builder has been told. */
  get state(): TypeBuilderState {
    const { restrictions, properties, members } = this.#state;
    return { ...this.#state, restrictions: [...restrictions], properties: [...properties], members: [...members] };
  }

  /** Forgets all but the factory and the added bindings. Given a type or a descriptor, it then starts from that. */
  init(original?: PropertyType | PropertyDescriptor): this {
    this.#state = original === undefined ? INITIAL : stateOf(original);
    return this;
  }

  /** Forgets the name, description, inlining, properties, members, default geometry and cardinality. */
  reset(): this {
    return this.#set(RESET);
  }

  /** Forgets the cardinality, nillability and default value. */
  clear(): this {
    return this.#set(CLEAR);
  }

  /** The namespace of every name that is given as plain text. */
  namespace(namespaceURI: string | undefined): this {
    return this.#set({ namespaceURI });
  }

  name(name: NameLike): this {
    return this.#set({ name });
  }

  description(description: string | undefined): this {
    return this.#set({ description });
  }

  abstract(isAbstract: boolean = true): this {
    return this.#set({ isAbstract });
  }

  identified(isIdentified: boolean = true): this {
    return this.#set({ isIdentified });
  }

  inline(isInline: boolean = true): this {
    return this.#set({ isInline });
  }

  superType(superType: PropertyType | undefined): this {
    return this.#set({ superType });
  }

  addRestriction(restriction: Restriction): this {
    return this.setRestrictions([...this.#state.restrictions, restriction]);
  }

  setRestrictions(restrictions: Iterable<Restriction>): this {
    checkKind("restrictions", restrictions, "iterable");
    return this.#set({ restrictions: [...restrictions] });
  }

  /** The binding of the next attribute or geometry type. */
  bind(binding: Binding): this {
    checkBinding(binding, "TypeBuilder");
    return this.#set({ binding });
  }

  crs(crs: CRSLike | undefined): this {
    return this.#set({ crs: crs === undefined ? undefined : parseCRS(crs) });
  }

  /** Without this, the first geometry is the default. */
  defaultGeometry(name: NameLike | undefined): this {
    return this.#set({ defaultGeometry: name });
  }

  /** What the next association type refers to. A function may give a type that is built later. */
  referenceType(referenceType: PropertyType | (() => PropertyType)): this {
    return this.#set({ referenceType });
  }

  /** The type that `attributeDescriptor` and `associationDescriptor` describe. */
  property(propertyType: PropertyType): this {
    return this.#set({ propertyType });
  }

  /** How often the next property occurs. `Infinity` is no limit. */
  cardinality(minOccurs: number, maxOccurs: number): this {
    return this.#set({ minOccurs, maxOccurs });
  }

  nillable(nillable: boolean = true): this {
    return this.#set({ nillable });
  }

  defaultValue(defaultValue: unknown): this {
    return this.#set({ defaultValue });
  }

  /** Makes `addAttribute` use this type wherever it is given the binding. */
  addBinding(binding: Binding, type: AttributeType): this {
    checkBinding(binding, "TypeBuilder");
    this.#bindings.set(binding, type);
    return this;
  }

  /** Adds each attribute type of a schema under its own binding. The last of a binding wins. */
  load(schema: Iterable<PropertyType>): this {
    checkKind("schema", schema, "iterable");
    for (const type of schema) if (type instanceof AttributeType) this.addBinding(type.binding, type);
    return this;
  }

  /** The type that was added for a binding. It is an error if none was. */
  getBinding(binding: Binding): AttributeType {
    return need(this.#bindings.get(binding), `a type for ${binding}: call addBinding or load`);
  }

  /** Adds a property to the next complex or feature type. A binding with no type of its own gets a plain one. */
  addAttribute(name: NameLike, type: Binding | AttributeType | ComplexType): this {
    return this.add(this.#describe(name, typeof type === "string" ? this.#typeOf(type) : type));
  }

  addAssociation(name: NameLike, type: AssociationType): this {
    return this.add(this.#describe(name, type));
  }

  add(descriptor: PropertyDescriptor): this {
    this.#checkUnused(descriptor);
    return this.#set({ properties: [...this.#state.properties, descriptor] });
  }

  setProperties(properties: Iterable<PropertyDescriptor>): this {
    checkKind("properties", properties, "iterable");
    return this.#set({ properties: [...properties] });
  }

  /** Adds an association that holds members of the next collection type. */
  addMember(name: NameLike, type: AssociationType): this;
  addMember(descriptor: AssociationDescriptor): this;
  addMember(member: NameLike | AssociationDescriptor, type?: AssociationType): this {
    const descriptor = (type ? this.#describe(member as NameLike, type) : member) as AssociationDescriptor;
    this.#checkUnused(descriptor);
    return this.#set({ members: [...this.#state.members, descriptor] });
  }

  setMembers(members: Iterable<AssociationDescriptor>): this {
    checkKind("members", members, "iterable");
    return this.#set({ members: [...members] });
  }

  /** Builds the type of a single value. For a geometry's binding, that is a `GeometryType`. */
  attribute(): AttributeType {
    const binding = need(this.#state.binding, "a binding: call bind");
    if (isGeometryBinding(binding)) return this.geometry();
    return this.#built(this.factory.createAttributeType({ ...this.#definition(), binding }));
  }

  geometry(): GeometryType {
    const binding = need(this.#state.binding, "a binding: call bind") as GeometryBinding;
    return this.#built(this.factory.createGeometryType({ ...this.#definition(), binding, crs: this.#state.crs }));
  }

  association(): AssociationType {
    const relatedType = need(this.#state.referenceType, "a type to refer to: call referenceType");
    return this.#built(this.factory.createAssociationType({ ...this.#definition(), relatedType }));
  }

  complex(): ComplexType {
    const { properties: descriptors, isInline } = this.#state;
    return this.#built(this.factory.createComplexType({ ...this.#definition(), descriptors, isInline }));
  }

  feature(): FeatureType {
    const { properties: descriptors, isInline, defaultGeometry, crs, members } = this.#state;
    const definition = { ...this.#definition(), descriptors, isInline, defaultGeometry, crs, members };
    return this.#built(this.factory.createFeatureType(definition));
  }

  /** Builds the type of a feature that has other features as its members. */
  collection(): FeatureType {
    need(this.#state.members[0], "members: call addMember");
    return this.feature();
  }

  attributeDescriptor(): AttributeDescriptor | ComplexDescriptor {
    const type = need(this.#state.propertyType, "a type to describe: call property");
    if (!(type instanceof AssociationType)) return this.#describe(this.#name(), type) as AttributeDescriptor;
    throw new FeatureError("INVALID_TYPE", `${type.name} is an association type: call associationDescriptor`);
  }

  /** A property type that is not an association's is taken as the type to refer to. */
  associationDescriptor(): AssociationDescriptor {
    const relatedType = need(this.#state.propertyType, "a type to describe: call property");
    const name = this.#name();
    const type =
      relatedType instanceof AssociationType ? relatedType : this.factory.createAssociationType({ name, relatedType });
    return this.#describe(name, type) as AssociationDescriptor;
  }

  #set(change: Partial<TypeBuilderState>): this {
    this.#state = { ...this.#state, ...change };
    return this;
  }

  #name(): Name {
    return toName(need(this.#state.name, "a name: call name"), this.#state.namespaceURI);
  }

  #definition(): PropertyTypeDefinition {
    const { description, isAbstract, isIdentified, superType, restrictions, typeUserData: userData } = this.#state;
    return { name: this.#name(), description, isAbstract, isIdentified, superType, restrictions, userData };
  }

  #built<T extends PropertyType>(type: T): T {
    this.reset();
    return type;
  }

  #describe(name: NameLike, type: PropertyType): PropertyDescriptor {
    const descriptor = createDescriptor(toName(name, this.#state.namespaceURI), type, this.#state);
    this.clear();
    return descriptor;
  }

  #typeOf(binding: Binding): AttributeType {
    const known = this.#bindings.get(binding);
    if (known !== undefined) return known;
    return isGeometryBinding(binding)
      ? this.factory.createGeometryType({ name: binding, binding, crs: this.#state.crs })
      : this.factory.createAttributeType({ name: binding, binding });
  }

  #checkUnused(descriptor: PropertyDescriptor): void {
    if (!TypeBuilder.contains([...this.#state.properties, ...this.#state.members], descriptor)) return;
    throw new FeatureError("INVALID_TYPE", `A property named "${descriptor.name}" has been added already`);
  }
}

function need<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new FeatureError("INVALID_TYPE", `The builder needs ${what} first`);
  return value;
}
