import type { CRSLike } from "@geo/referencing";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { SIMPLE_TYPE } from "../kinds.js";
import { type AttributeValues, type Binding, type BindingValues, checkBinding, isGeometryBinding } from "./binding.js";
import { ComplexType, type FeatureType, type FeatureTypeDefinition, unknownAttribute } from "./complex-type.js";
import { type AttributeDescriptor, createDescriptor, isGeometryDescriptor } from "./descriptor.js";
import { FeatureError } from "./feature-error.js";
import { type NameLike, toName } from "./name.js";
import { createValueType, GeometryType, type Restriction, type UserData } from "./property-type.js";
import { SimpleFeatureType } from "./simple-feature-type.js";

/** What `add` can say about an attribute. */
export interface AttributeOptions {
  /** For a geometry; by default the one given to `setCRS`. */
  readonly crs?: CRSLike;
  readonly nillable?: boolean;
  readonly defaultValue?: unknown;
  /** The most characters in a String. For a number, the width of its column in a file. */
  readonly length?: number;
  /** The digits after the decimal point that a file keeps. */
  readonly scale?: number;
  readonly description?: string;
  /** Rules in which any property name stands for the value, such as `"value > 0"`. */
  readonly restrictions?: readonly Restriction[];
  readonly userData?: UserData;
}

type Flatten<T> = { [K in keyof T]: T[K] } & {};
type Nothing = Record<never, never>;
/** One name that is known only at run time makes the whole schema so. */
type With<A, N extends string, V> = string extends N | keyof A ? AttributeValues : Flatten<A & Record<N, V>>;
type Without<A, N extends string> = string extends N | keyof A ? AttributeValues : Flatten<Omit<A, N>>;
/** Attributes that were added statement by statement leave no trace in the builder's own type. */
type Built<A> = keyof A extends never ? AttributeValues : A;

type Header = Omit<Partial<FeatureTypeDefinition>, "descriptors">;

/**
 * Builds a `SimpleFeatureType`. In one chain of calls, the compiler learns the attributes' names and value types.
 *
 * @example
 * new SimpleFeatureTypeBuilder().setName("roads").add("geom", "LineString", { crs: "EPSG:4326" }).buildFeatureType();
 */
export class SimpleFeatureTypeBuilder<A extends AttributeValues = Nothing> {
  #header: Header = {};
  #namespaceURI: string | undefined;
  #crs: CRSLike | undefined;
  #descriptors: AttributeDescriptor[] = [];

  /** A copy of the type with only the named attributes, in that order. */
  static retype<A extends AttributeValues, N extends keyof A & string>(
    type: SimpleFeatureType<A>,
    names: readonly N[],
  ): NoInfer<SimpleFeatureType<string extends keyof A ? AttributeValues : Flatten<Pick<A, N>>>>;
  /** A copy of the type whose geometries all claim another CRS, or none. */
  static retype<A extends AttributeValues>(type: SimpleFeatureType<A>, crs: CRSLike | undefined): SimpleFeatureType<A>;
  static retype(type: SimpleFeatureType, change: readonly string[] | CRSLike | undefined): SimpleFeatureType {
    checkKind("type", type, SIMPLE_TYPE);
    return Array.isArray(change) ? withAttributes(type, change) : withCRS(type, change as CRSLike | undefined);
  }

  /** Starts again from a copy of the type. */
  init<B extends AttributeValues>(type: SimpleFeatureType<B>): SimpleFeatureTypeBuilder<B> {
    checkKind("type", type, SIMPLE_TYPE);
    this.#header = {
      ...type,
      name: type.typeName,
      crs: undefined,
      defaultGeometry: type.geometryDescriptor?.localName,
    };
    this.#namespaceURI = type.name.namespaceURI;
    this.#crs = type.crs;
    this.#descriptors = [...type.attributeDescriptors];
    return this.#retyped();
  }

  setName(name: NameLike): this {
    return this.#set({ name });
  }

  setNamespaceURI(namespaceURI: string | undefined): this {
    this.#namespaceURI = namespaceURI;
    return this;
  }

  setDescription(description: string | undefined): this {
    return this.#set({ description });
  }

  setAbstract(isAbstract: boolean): this {
    return this.#set({ isAbstract });
  }

  /** The new type inherits the supertype's attributes and restrictions. */
  setSuperType(superType: FeatureType | undefined): SimpleFeatureTypeBuilder<AttributeValues> {
    return this.#set({ superType }).#retyped();
  }

  setUserData(userData: UserData): this {
    return this.#set({ userData });
  }

  /** A rule over the whole feature, such as `"opened <= closed"`. */
  addRestriction(restriction: Restriction): this {
    return this.#set({ restrictions: [...(this.#header.restrictions ?? []), restriction] });
  }

  /** The CRS of the geometries that are added from now on. */
  setCRS(crs: CRSLike | undefined): this {
    this.#crs = crs;
    return this;
  }

  /** Without this, the first geometry is the default. */
  setDefaultGeometry(name: string | undefined): this {
    return this.#set({ defaultGeometry: name });
  }

  add<N extends string, B extends Binding>(
    name: N,
    binding: B,
    options: AttributeOptions & { readonly nillable: false },
  ): SimpleFeatureTypeBuilder<With<A, N, BindingValues[B]>>;
  add<N extends string, B extends Binding>(
    name: N,
    binding: B,
    options?: AttributeOptions,
  ): SimpleFeatureTypeBuilder<With<A, N, BindingValues[B] | null>>;
  add(name: string, binding: Binding, options: AttributeOptions = {}): unknown {
    checkOptionNames(
      options,
      ["crs", "nillable", "defaultValue", "length", "scale", "description", "restrictions", "userData"],
      FeatureError,
    );
    checkBinding(binding, `Attribute ${name}`);
    if (options.crs !== undefined && !isGeometryBinding(binding)) {
      throw new FeatureError("INVALID_TYPE", `Attribute ${name} cannot have a CRS: ${binding} is not a geometry`);
    }
    const { description, restrictions, crs = this.#crs } = options;
    const type = createValueType({ name, binding, description, restrictions, crs });
    return this.addAll([createDescriptor(name, type, options)]);
  }

  /** Adds attributes as they are, from another type for example. */
  addAll(descriptors: Iterable<AttributeDescriptor>): SimpleFeatureTypeBuilder<AttributeValues> {
    checkKind("descriptors", descriptors, "iterable");
    for (const descriptor of descriptors) this.#descriptors.push(descriptor);
    return this.#retyped();
  }

  /** Removing an inherited attribute also drops the supertype, which would bring it back. */
  remove<N extends string>(name: N): SimpleFeatureTypeBuilder<Without<A, N>> {
    const index = this.#descriptors.findIndex(({ localName }) => localName === name);
    if (index < 0) throw new FeatureError("UNKNOWN_ATTRIBUTE", `No attribute "${name}" has been added to remove`);
    this.#descriptors.splice(index, 1);
    const { superType } = this.#header;
    if (superType instanceof ComplexType && superType.getDescriptor(name)) this.#set({ superType: undefined });
    if (this.#header.defaultGeometry === name) this.setDefaultGeometry(undefined);
    return this.#retyped();
  }

  /** Builds the type, and empties the builder of all but its namespace and CRS. */
  buildFeatureType(): SimpleFeatureType<Built<A>> {
    const { name } = this.#header;
    if (name === undefined) throw new FeatureError("INVALID_TYPE", "A feature type needs a name: call setName first");
    const type = new SimpleFeatureType<Built<A>>({
      ...this.#header,
      name: toName(name, this.#namespaceURI),
      descriptors: this.#descriptors,
    });
    this.#header = {};
    this.#descriptors = [];
    return type;
  }

  #set(change: Header): this {
    this.#header = { ...this.#header, ...change };
    return this;
  }

  #retyped<B extends AttributeValues>(): SimpleFeatureTypeBuilder<B> {
    return this as unknown as SimpleFeatureTypeBuilder<B>;
  }
}

function withAttributes(type: SimpleFeatureType, names: readonly string[]): SimpleFeatureType {
  const descriptors = names.map((name) => {
    const descriptor = type.getDescriptor(name);
    if (descriptor === undefined) throw unknownAttribute(type, name);
    return descriptor;
  });
  const defaultGeometry = descriptors.find((descriptor) => descriptor === type.geometryDescriptor)?.name;
  // The supertype would bring the dropped attributes back, and the restrictions may speak of them.
  const loosened = descriptors.length < type.attributeCount ? { superType: undefined, restrictions: [] } : {};
  return new SimpleFeatureType({ ...type, ...loosened, descriptors, defaultGeometry, crs: undefined });
}

function withCRS(type: SimpleFeatureType, crs: CRSLike | undefined): SimpleFeatureType {
  const descriptors = type.attributeDescriptors.map((descriptor) => {
    if (!isGeometryDescriptor(descriptor)) return descriptor;
    const geometryType = new GeometryType({ ...descriptor.type, binding: descriptor.binding, crs });
    return createDescriptor(descriptor.name, geometryType, descriptor);
  });
  const defaultGeometry = type.geometryDescriptor?.name;
  return new SimpleFeatureType({ ...type, descriptors, defaultGeometry, crs: undefined });
}
