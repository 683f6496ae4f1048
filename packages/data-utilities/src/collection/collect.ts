import {
  AbstractResourceCollection,
  createFeatureReader,
  type Feature,
  type FeatureCollection,
  FeatureError,
  type FeatureReader,
  LazyFeatureCollection,
  ListFeatureCollection,
  SimpleFeatureType,
} from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";

/** One feature, or any number: an array, a collection, a reader, a generator. */
export type Features<F extends Feature> = F | Iterable<F>;

/**
 * The features in a new collection in memory, in their order. A reader is closed.
 * No features of no known type give a collection that takes features of any type.
 */
export function collection<F extends Feature>(features: Features<F>, ...more: F[]): ListFeatureCollection<F> {
  const members = Symbol.iterator in checkPresent(features) ? [...(features as Iterable<F>)] : [features as F];
  members.push(...more);
  const schema = schemaOf(features) ?? members[0]?.featureType;
  return new ListFeatureCollection<F>(
    schema ?? new SimpleFeatureType({ name: "Feature", isAbstract: true, descriptors: [] }),
    members,
    { id: isCollection(features) ? features.id : undefined },
  );
}

/** Like `collection`, but a collection is not copied, and having no features is an error. */
export function results<F extends Feature>(features: Features<F>, ...more: F[]): FeatureCollection<F> {
  const result = gather(features, more);
  if (result.isEmpty()) throw new FeatureError("INVALID_VALUE", "Expected at least one feature, but there are none");
  return result;
}

/** One pass over the features. A reader needs a type, so an empty array is an error; an empty collection is not. */
export function reader<F extends Feature>(features: Features<F>, ...more: F[]): FeatureReader<F> {
  return createFeatureReader(isCollection(features) ? gather(features, more) : results(features, ...more));
}

/** The collection itself, or a view of it, with the methods of a general collection. */
export function collectionCast<F extends Feature>(features: FeatureCollection<F>): AbstractResourceCollection<F> {
  checkKind("features", features, ["a feature collection", "schema"]);
  if (features instanceof AbstractResourceCollection) return features;
  return new LazyFeatureCollection<F>(features.schema, () => features, { size: () => features.size() });
}

/** A collection as it is, and anything else in a new one. */
export function gather<F extends Feature>(features: Features<F>, more: readonly F[]): FeatureCollection<F> {
  return isCollection(features) && more.length === 0 ? features : collection(features, ...more);
}

function isCollection<F extends Feature>(features: Features<F> | object): features is FeatureCollection<F> {
  return "subCollection" in checkPresent(features);
}

/** The type that a collection, a reader or a single feature knows. */
export function schemaOf<F extends Feature>(features: Features<F>): F["featureType"] | undefined {
  if (isCollection(features)) return features.schema;
  return "featureType" in features ? features.featureType : undefined;
}

function checkPresent(features: unknown): object {
  if (typeof features === "object" && features !== null) return features;
  throw new FeatureError("INVALID_VALUE", `Expected features, but found ${String(features)}`);
}
