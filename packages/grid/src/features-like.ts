import type { FeaturesLike, Query, SimpleFeature, SimpleFeatureType } from "@geo/feature";
import { toCollection } from "@geo/feature/internal";

export function isFeaturesLike(value: unknown): value is FeaturesLike {
  return typeof value === "object" && value !== null && ("getSchema" in value || "schema" in value);
}

export function schemaOf(features: FeaturesLike): SimpleFeatureType {
  return "getSchema" in features ? features.getSchema() : features.schema;
}

/** The features with at least their geometry and these attributes, and the type that they come in. */
export function readFeatures(
  features: FeaturesLike,
  attributes: readonly string[] = [],
): Iterable<SimpleFeature> & { readonly schema: SimpleFeatureType } {
  if (!("getSchema" in features)) return features;
  const geometry = features.getSchema().geometryDescriptor?.localName;
  const query: Query = { properties: [...new Set(geometry === undefined ? attributes : [geometry, ...attributes])] };
  return toCollection(features.getFeatures(query));
}
