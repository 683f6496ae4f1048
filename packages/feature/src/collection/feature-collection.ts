import type { ReferencedEnvelope } from "@geo/referencing";
import type { Feature, GeoJSONFeature } from "../feature/feature.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import type { TaskOptions } from "../task.js";
import type { AttributeValues } from "../type/binding.js";
import type { CloseableIterator } from "./closeable-iterator.js";

/** Something to call for each feature. */
export type FeatureVisitor<F extends Feature = SimpleFeature> = ((feature: F) => void) | { visit(feature: F): void };

export interface GeoJSONFeatureCollection {
  type: "FeatureCollection";
  features: GeoJSONFeature[];
}

/** Features of one type, often the result of a query. It can be iterated any number of times. */
export interface FeatureCollection<out F extends Feature = Feature> extends Iterable<F> {
  readonly id: string;
  /** The type of every feature, or a supertype of them all. */
  readonly schema: F["featureType"];
  /** What `for … of` uses. Close it if you leave it unfinished. */
  features(): CloseableIterator<F>;
  /** May cost a pass over the data. */
  size(): number;
  isEmpty(): boolean;
  /** The box round all the features, in the schema's CRS. May cost a pass over the data. */
  getBounds(): ReferencedEnvelope;
  /** Whether a member has the same id, type and values. */
  contains(feature: Feature): boolean;
  containsAll(features: Iterable<Feature>): boolean;
  toArray(): F[];
  /** Visits each feature. Aborting the signal, from the visitor or `onProgress`, throws its reason. */
  accepts(visitor: FeatureVisitor<F>, options?: TaskOptions): void;
  /** Closes every iterator of this collection that is still open. */
  purge(): void;
  /** Coordinates are left in the schema's CRS. */
  toGeoJSON(): GeoJSONFeatureCollection;
}

/** A collection of simple features. */
export type SimpleFeatureCollection<A extends AttributeValues = AttributeValues> = FeatureCollection<SimpleFeature<A>>;
