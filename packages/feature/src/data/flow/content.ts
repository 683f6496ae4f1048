import type { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { toBatches, toFeatures } from "../../batch/adapters.js";
import type { FeatureBatch } from "../../batch/feature-batch.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { Filter } from "../../filter/filter.js";
import type { SortBy } from "../../filter/sort-by.js";
import type { TaskOptions } from "../../task.js";
import type { Part } from "../../thread/part.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import type { FeatureContent, ScanHints } from "../feature-source.js";

/** Like `FeatureContent`, but it gives batches instead of features. `withFeatures` makes it one. */
export interface BatchContent extends Omit<FeatureContent, "scan" | "slice" | "narrow"> {
  scanBatches(hints: ScanHints): Iterable<FeatureBatch>;
  narrow?(condition: Filter): BatchContent | undefined;
}

/** The least that an asynchronous source must do, and the shortcuts that it may offer. */
export interface AsyncFeatureContent {
  readonly schema: SimpleFeatureType;
  /** It can be scanned only once, as a stream can. */
  readonly isReadOnce?: boolean;
  /** Frees what it holds in a `finally`, since the caller may stop early. */
  scanBatches(hints: ScanHints): AsyncIterable<FeatureBatch>;
  /** A page, without reading what comes before. `end` is exclusive, and may be past the last feature or Infinity. */
  sliceBatches?(start: number, end: number, hints: ScanHints): AsyncIterable<FeatureBatch>;
  count?(options: TaskOptions): number | Promise<number>;
  bounds?(options: TaskOptions): ReferencedEnvelope | Promise<ReferencedEnvelope>;
  /** Exactly the features that meet a condition, or undefined. It is offered each operand of an AND in turn. */
  narrow?(condition: Filter): AsyncFeatureContent | undefined;
  /** The features in exactly the order that `compileSort` gives, ties as they were, or undefined. */
  sort?(keys: readonly SortBy[]): AsyncFeatureContent | undefined;
  /** The rows in parts, for threads. They must not depend on the machine. */
  getParts?(hints: ScanHints): Iterable<Part> | undefined;
}

export type Batches = Iterable<FeatureBatch> | AsyncIterable<FeatureBatch>;

/** Content of either kind. Whatever is derived from it waits only if it does. */
export interface Flow extends Pick<AsyncFeatureContent, "schema" | "isReadOnce" | "count" | "bounds" | "getParts"> {
  scanBatches(hints: ScanHints): Batches;
  sliceBatches?(start: number, end: number, hints: ScanHints): Batches;
  byId?(id: string): SimpleFeature | undefined;
  narrow?(condition: Filter): Flow | undefined;
  sort?(keys: readonly SortBy[]): Flow | undefined;
}

/** Content that gives features as well as its batches, as stores and `ContentFeatureSource` need. */
export function withFeatures(content: BatchContent): FeatureContent {
  checkKind("content.scanBatches", content?.scanBatches, "a function");
  for (const name of ["bounds", "byId", "count", "getParts", "narrow", "sliceBatches"] as const)
    if (content[name] !== undefined) checkKind(name, content[name], "a function");
  const { sliceBatches } = content;
  return {
    ...shortcutsOf(content, withFeatures),
    isBatched: true,
    scan: (hints) => toFeatures(content.scanBatches(hints)),
    slice: sliceBatches && ((start, end) => toFeatures(sliceBatches.call(content, start, end, {}))),
    scanBatches: (hints) => content.scanBatches(hints),
    sliceBatches: sliceBatches?.bind(content),
  };
}

/** Content that gives batches: its own, or else its features in batches. */
export function withBatches(content: FeatureContent): BatchContent {
  const { schema, slice, scanBatches, sliceBatches } = content;
  return {
    ...shortcutsOf(content, withBatches),
    scanBatches: scanBatches?.bind(content) ?? ((hints) => toBatches(schema, content.scan(hints))),
    sliceBatches:
      sliceBatches?.bind(content) ?? (slice && ((start, end) => toBatches(schema, slice.call(content, start, end)))),
  };
}

type Shortcuts<C> = Pick<FeatureContent, "schema" | "count" | "bounds" | "byId" | "getParts"> & {
  narrow?(condition: Filter): C | undefined;
};

function shortcutsOf<From extends Shortcuts<From>, To>(content: From, adapt: (content: From) => To): Shortcuts<To> {
  const { schema, count, bounds, byId, getParts, narrow } = content;
  return {
    schema,
    count: count?.bind(content),
    bounds: bounds?.bind(content),
    byId: byId?.bind(content),
    getParts: getParts?.bind(content),
    narrow:
      narrow &&
      ((condition) => {
        const narrowed = narrow.call(content, condition);
        return narrowed && adapt(narrowed);
      }),
  };
}
