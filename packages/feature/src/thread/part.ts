import type { FeatureBatch } from "../batch/feature-batch.js";
import type { ScanHints } from "../data/feature-source.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import type { Recipe } from "./recipe.js";

/** A run of a source's rows that any thread can read by itself. */
export interface Part {
  /** Roughly the bytes to be read. Small inputs are not worth a thread. */
  readonly size: number;
  /** Asked for only when the part's turn comes, since its data may hold a copy of the bytes. */
  recipe(): Recipe<PartReader>;
  /** Gets what the reader's `report` gave, on the calling thread and in the order of the parts. It may throw. */
  accept?(report: unknown): void;
}

/** A part, open on the thread that reads it. It is scanned once. */
export interface PartReader {
  readonly schema: SimpleFeatureType;
  scanBatches(hints: ScanHints): Iterable<FeatureBatch> | AsyncIterable<FeatureBatch>;
  /** After the scan: plain data for the source to hear, such as warnings. */
  report?(): unknown;
  close?(): void;
}

/** Work on the rows of a source. It is made once on each thread, and started for each part. */
export interface Job<Result> {
  /** The schema is equal to the source's, but need not be the same object. */
  start(schema: SimpleFeatureType): PartWork<Result>;
}

/** Work on one part. Its result must not depend on where one batch ends and the next begins. */
export interface PartWork<Result> {
  /** It keeps nothing of the batch but single values. */
  add(batch: FeatureBatch): void;
  /** Plain data, with any warnings in it, for the caller to merge. */
  finish(): Result;
}
