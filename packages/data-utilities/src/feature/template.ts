import {
  type AttributeValues,
  ComplexAttribute,
  ComplexFeature,
  type ComplexType,
  type Feature,
  FeatureError,
  FeatureType,
  type Property,
  type PropertyDescriptor,
  SimpleFeature,
  SimpleFeatureType,
} from "@geo/feature";
import { COMPLEX_TYPE, SIMPLE_TYPE } from "@geo/feature/internal";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { defaultValue, defaultValues } from "./defaults.js";

/** What a new feature has in place of the defaults. */
export interface TemplateOptions {
  /** A new one by default. */
  readonly id?: string;
  /** One for each attribute, in order. A null gives way to the attribute's default. */
  readonly values?: readonly unknown[];
}

/** A feature to fill in, holding `defaultValues`. It need not meet the type's restrictions yet. */
export function template<A extends AttributeValues>(
  type: SimpleFeatureType<A>,
  options: TemplateOptions = {},
): SimpleFeature<A> {
  checkKind("type", type, SIMPLE_TYPE);
  checkOptionNames(options, ["id", "values"], FeatureError);
  const { id, values } = options;
  const feature = new SimpleFeature(type, Array(type.attributeCount).fill(null), id);
  feature.setAttributes(defaultValues(type, values));
  return feature;
}

/** A feature of any type in which each property occurs as often as it must, with its default. Associations are null. */
export function templateFeature(type: FeatureType): Feature {
  checkKind("type", type, COMPLEX_TYPE);
  return type instanceof SimpleFeatureType ? template(type) : new ComplexFeature(type, propertiesOf(type));
}

function propertiesOf(type: ComplexType): Property[] {
  return type.descriptors.flatMap((descriptor) =>
    Array.from({ length: descriptor.minOccurs }, () => ({
      descriptor,
      name: descriptor.name,
      value: templateValue(descriptor),
    })),
  );
}

function templateValue(descriptor: PropertyDescriptor): unknown {
  if (descriptor.kind === "association") return null;
  if (descriptor.kind === "attribute") return defaultValue(descriptor);
  const { type } = descriptor;
  return type instanceof FeatureType ? templateFeature(type) : new ComplexAttribute(descriptor, propertiesOf(type));
}
