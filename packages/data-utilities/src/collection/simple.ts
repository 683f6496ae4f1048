import {
  type AttributeDescriptor,
  ComplexType,
  createDescriptor,
  type Feature,
  type FeatureCollection,
  FeatureType,
  LazyFeatureCollection,
  type PropertyDescriptor,
  type PropertyType,
  SimpleFeature,
  type SimpleFeatureCollection,
  type SimpleFeatureSource,
  SimpleFeatureType,
} from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";

/**
 * A type or a collection in its simple form; one that is simple already is returned as it is, and so is every source
 * and store. Otherwise only single, plain attributes stay, less those that come from GML's `AbstractFeatureType`.
 */
export function simple<T extends SimpleFeatureType | SimpleFeatureCollection | SimpleFeatureSource>(already: T): T;
export function simple(type: FeatureType): SimpleFeatureType;
export function simple(features: FeatureCollection): SimpleFeatureCollection;
export function simple(subject: FeatureType | FeatureCollection | SimpleFeatureSource): unknown {
  checkKind("subject", subject, [
    "a feature type, a collection or a source",
    "getDescriptor",
    "subCollection",
    "getFeatures",
  ]);
  if (subject instanceof FeatureType) return subject instanceof SimpleFeatureType ? subject : simplifyType(subject);
  if (!("schema" in subject) || subject.schema instanceof SimpleFeatureType) return subject;
  const schema = simplifyType(subject.schema);
  const kept = simpleDescriptors(subject.schema);
  const options = { id: subject.id, size: () => subject.size() };
  return new LazyFeatureCollection(schema, () => flatten(subject, schema, kept), options);
}

function simplifyType(type: FeatureType): SimpleFeatureType {
  const kept = simpleDescriptors(type);
  const descriptors = kept.map((one) => {
    const nillable = one.nillable || one.minOccurs === 0;
    return createDescriptor(one.localName, one.type, { ...one, minOccurs: 1, nillable });
  });
  const defaultGeometry = kept.find((one) => one === type.geometryDescriptor)?.localName;
  const { name, description, crs, userData } = type;
  return new SimpleFeatureType({ name, description, crs, userData, descriptors, defaultGeometry });
}

function simpleDescriptors(type: FeatureType): AttributeDescriptor[] {
  const boilerplate = inheritedFromGML(type.superType);
  return type.descriptors.filter(
    (one): one is AttributeDescriptor => one.kind === "attribute" && one.maxOccurs === 1 && !boilerplate.includes(one),
  );
}

function inheritedFromGML(type: PropertyType | undefined): readonly PropertyDescriptor[] {
  if (!(type instanceof ComplexType)) return [];
  return type.name.localPart === "AbstractFeatureType" ? type.descriptors : inheritedFromGML(type.superType);
}

function* flatten(
  features: Iterable<Feature>,
  schema: SimpleFeatureType,
  kept: readonly AttributeDescriptor[],
): Generator<SimpleFeature> {
  for (const feature of features) {
    const values = kept.map(({ name }) => feature.getProperty(name)?.value ?? null);
    yield new SimpleFeature(schema, values, feature.id);
  }
}
