import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { LazyFeatureCollection } from "../../collection/lazy-feature-collection.js";
import type { Filter } from "../../filter/filter.js";
import type { FeatureContent } from "../feature-source.js";
import type { Query } from "../query.js";
import type { GeometryMapping } from "./map-geometries.js";

/** What a lazy collection was made from, so that it can be read in batches and parts too. */
export type Origin =
  | { readonly content: FeatureContent; readonly query: Query }
  | { readonly features: SimpleFeatureCollection; readonly mapping: GeometryMapping }
  | { readonly features: SimpleFeatureCollection; readonly filter: Filter }
  | { readonly current: () => SimpleFeatureCollection };

export function originOf(collection: object): Origin | undefined {
  return LazyFeatureCollection.originOf(collection);
}

export function withOrigin(collection: LazyFeatureCollection, origin: Origin): SimpleFeatureCollection {
  LazyFeatureCollection.setOrigin(collection, origin);
  return collection;
}
