import type { BBox, ReferencedEnvelope } from "@geo/referencing";
import type { FeatureBatch } from "../batch/feature-batch.js";
import type { SimpleFeatureCollection } from "../collection/feature-collection.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import type { Filter } from "../filter/filter.js";
import type { Part } from "../thread/part.js";
import type { AttributeValues } from "../type/binding.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import type { QueryLike } from "./query.js";

/** Features of one type that can be queried: a layer of a file, a grid, a list. */
export interface SimpleFeatureSource<A extends AttributeValues = AttributeValues> {
  getSchema(): SimpleFeatureType<A>;
  /** The bounds of the features that the query gives, in their CRS. Reads them if there is no quicker way. */
  getBounds(query?: QueryLike): ReferencedEnvelope;
  /** How many features the query gives. Reads them if there is no quicker way. */
  getCount(query?: QueryLike): number;
  /** Checks the query now, and reads the features each time that the collection is iterated. */
  getFeatures(query?: QueryLike): SimpleFeatureCollection<A>;
}

/** What a scan need not deliver. Any hint may be ignored. */
export interface ScanHints {
  /**
   * Features whose default geometry does not meet this box, edges included, may be left out. It is finite. A shape that
   * jumps the antimeridian lies outside its own bounds, so keep those whose bounds are over 180° wide.
   */
  readonly bbox?: BBox;
  /** Attributes that are not listed may be null. With `bbox`, the default geometry is listed. */
  readonly properties?: readonly string[];
  /** Features that fail this may be left out. The rest are tested afterwards. */
  readonly filter?: Filter;
  /** Each batch is used up before the next is asked for, so a `BatchBuilder` may lend its buffers. */
  readonly lends?: boolean;
  /** For a scan that waits: it ends the wait. */
  readonly signal?: AbortSignal;
}

/** The least that a source must do, and the shortcuts that it may offer. `ContentFeatureSource` does the rest. */
export interface FeatureContent<A extends AttributeValues = AttributeValues> {
  readonly schema: SimpleFeatureType<A>;
  /** Features of `schema`, always in the same order. */
  scan(hints: ScanHints): Iterable<SimpleFeature<A>>;
  count?(): number;
  bounds?(): ReferencedEnvelope;
  /** A page, without reading what comes before. `end` is exclusive, and may be past the last feature or Infinity. */
  slice?(start: number, end: number): Iterable<SimpleFeature<A>>;
  byId?(id: string): SimpleFeature<A> | undefined;
  /** Just the features that meet a condition, in the same order, if they can be told without reading the others. */
  narrow?(condition: Filter): FeatureContent<A> | undefined;
  /** What `scan` gives, in batches. */
  scanBatches?(hints: ScanHints): Iterable<FeatureBatch>;
  /** What `slice` gives, in batches. */
  sliceBatches?(start: number, end: number, hints: ScanHints): Iterable<FeatureBatch>;
  /** The rows in parts, for threads. They must not depend on the machine. */
  getParts?(hints: ScanHints): Iterable<Part> | undefined;
  /** @internal Its features are made from its batches. */
  readonly isBatched?: boolean;
  /** @internal Throws if what has been read from it is out of date. */
  check?(): void;
}

/** All the features of a source, or a collection such as the result of a query. */
export type FeaturesLike = SimpleFeatureSource | SimpleFeatureCollection;
