import { checkOptionNames, type ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { BatchBounds } from "../../batch/batch-bounds.js";
import type { FeatureBatch } from "../../batch/feature-batch.js";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import { createPacer, type TaskOptions } from "../../task.js";
import type { Part } from "../../thread/part.js";
import { unknownAttribute } from "../../type/complex-type.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { DataError } from "../data-error.js";
import type { FeatureContent, FeaturesLike } from "../feature-source.js";
import { label, runQuery } from "../query/run-query.js";
import { type Query, type QueryLike, toQuery } from "../query.js";
import { mustCollect, toCollection } from "../to-collection.js";
import { type AsyncFeatureContent, type Flow, withFeatures } from "./content.js";
import { flowOf, queryCollection } from "./flow-of.js";
import { queryFlow } from "./query-flow.js";
import { reprojectFlow } from "./reproject-flow.js";

/** What every asynchronous function takes: a source of either kind, or a collection. */
export type AnyFeatures = FeaturesLike | AsyncFeatureSource;

/** How to read batches. Progress counts the rows that are read, whether or not a filter keeps them. */
export interface BatchOptions extends TaskOptions {
  /** The attributes that will be used. The others keep their places, but may be null. */
  readonly properties?: readonly string[];
  /** Lets the source fill a batch's buffers again for the next. That is faster, if nothing of a batch is kept but features. */
  readonly lends?: boolean;
}

/** What a source shares with the results of its queries. */
export interface SourceResources {
  readonly warnings?: readonly string[];
  close?(): void | Promise<void>;
}

/**
 * Features that may have to be waited for: those of a URL, a stream or a database. Iterating it gives features.
 *
 * @example
 * for await (const town of towns.getFeatures("pop > 1000")) console.log(town.id);
 */
export class AsyncFeatureSource implements AsyncIterable<SimpleFeature>, AsyncDisposable {
  readonly schema: SimpleFeatureType;
  /** The same features, if they can be read without waiting, as those of a local file can. */
  readonly synchronous: SimpleFeatureCollection | undefined;
  readonly #flow: () => Flow;
  readonly #resources: SourceResources;

  constructor(content: AsyncFeatureContent | FeaturesLike, resources: SourceResources = {}) {
    if (typeof (content as Partial<AsyncFeatureContent> | null)?.scanBatches === "function") {
      const flow = content as AsyncFeatureContent;
      this.schema = flow.schema;
      this.#flow = () => flow;
    } else {
      const collection = toCollection(content as FeaturesLike);
      this.schema = collection.schema;
      this.synchronous = collection;
      this.#flow = () => flowOf(collection);
    }
    this.#resources = resources;
  }

  /** What was odd in the data. Reading it can add to them. */
  get warnings(): readonly string[] {
    return this.#resources.warnings ?? [];
  }

  /** Whether it can be read only once, as a stream can. */
  get isReadOnce(): boolean {
    return this.#flow().isReadOnce ?? false;
  }

  getSchema(): SimpleFeatureType {
    return this.schema;
  }

  /** Checks the query now. The result is a source too, which shares this one's warnings and is closed with it. */
  getFeatures(queryLike?: QueryLike): AsyncFeatureSource {
    const query = toQuery(queryLike);
    const result = this.synchronous ? queryCollection(this.synchronous, query) : this.#query(query);
    return new AsyncFeatureSource(result, this.#resources);
  }

  /** How many features the query gives. Reads them if there is no quicker way. */
  async getCount(query?: QueryLike, options: TaskOptions = {}): Promise<number> {
    const source = this.getFeatures(query);
    let count = await source.#flow().count?.(options);
    if (count !== undefined) return count;
    count = 0;
    for await (const batch of source.batches({ ...options, properties: [] })) count += batch.length;
    return count;
  }

  /** The bounds of the features that the query gives, in their CRS. Reads them if there is no quicker way. */
  async getBounds(query?: QueryLike, options: TaskOptions = {}): Promise<ReferencedEnvelope> {
    const source = this.getFeatures(query);
    const { schema } = source;
    const known = await source.#flow().bounds?.(options);
    if (known) return label(known, schema);
    const box = new BatchBounds(schema);
    const { properties } = box;
    if (properties.length > 0) for await (const batch of source.batches({ ...options, properties })) box.add(batch);
    return box.bounds;
  }

  /** One pass, in batches that are never empty. It gives way, and sees a cancel, also while a filter rejects all. */
  async *batches(options: BatchOptions = {}): AsyncGenerator<FeatureBatch, void> {
    checkOptionNames(options, ["properties", "lends", "signal", "onProgress"], DataError);
    const { properties, lends, signal, onProgress } = options;
    this.#checkNames(properties);
    const pacer = createPacer(options);
    let done = 0;
    for await (const batch of this.#flow().scanBatches({ properties, lends, signal })) {
      done += batch.scanned;
      if (batch.length > 0) yield batch;
      signal?.throwIfAborted();
      if (pacer.isDue()) await pacer.pause(done);
    }
    onProgress?.({ done, total: done });
    signal?.throwIfAborted();
  }

  /** The rows in parts that threads can read, if the source has such. `runJob` uses them. */
  getParts(options: Pick<BatchOptions, "properties"> = {}): Iterable<Part> | undefined {
    checkKind("options", options, "an object");
    const { properties } = options;
    this.#checkNames(properties);
    return this.#flow().getParts?.({ properties });
  }

  /** Reads all the features into memory, for functions that are synchronous. The result outlives the source. */
  async collect(options: TaskOptions = {}): Promise<SimpleFeatureCollection> {
    const batches: FeatureBatch[] = [];
    for await (const batch of this.batches(options)) batches.push(batch);
    const count = (): number => batches.reduce((sum, { length }) => sum + length, 0);
    const content: FeatureContent = withFeatures({ schema: this.schema, scanBatches: () => batches, count });
    return runQuery(content, {});
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<SimpleFeature, void> {
    for await (const batch of this.batches()) for (let row = 0; row < batch.length; row++) yield batch.feature(row);
  }

  /** @internal So that a synchronous loop says what to do. */
  [Symbol.iterator](): never {
    throw mustCollect();
  }

  /** Frees its files or its connection. Functions that are given a source never close it. */
  async close(): Promise<void> {
    await this.#resources.close?.();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #query({ reprojectTo, reprojection = {}, ...query }: Query): AsyncFeatureContent {
    const flow = queryFlow(this.#flow(), query);
    if (reprojectTo === undefined) return flow as AsyncFeatureContent;
    // The operation is chosen for the whole layer, so that a feature lands in one place whichever page it is on.
    return reprojectFlow(flow, reprojectTo, reprojection, (name, signal) =>
      this.getBounds(
        {
          assumeCRS: query.assumeCRS,
          ...(name === this.schema.geometryDescriptor?.localName ? {} : { properties: [name] }),
        },
        { signal },
      ),
    );
  }

  #checkNames(properties: readonly string[] = []): void {
    checkKind("properties", properties, "an array");
    for (const name of properties) if (this.schema.indexOf(name) < 0) throw unknownAttribute(this.schema, name);
  }
}

/** The one conversion: features of any kind as an asynchronous source. */
export function toAsyncSource(features: AnyFeatures): AsyncFeatureSource {
  return features instanceof AsyncFeatureSource ? features : new AsyncFeatureSource(features);
}
