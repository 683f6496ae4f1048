import { type CRSTransform, GeoError, parseMathTransform } from "@geo/referencing";
import type { FeatureBatch } from "../batch/feature-batch.js";
import type { GeometryColumn } from "../batch/geometry-column.js";
import type { SimpleFeatureCollection } from "../collection/feature-collection.js";
import { AsyncFeatureSource, toAsyncSource } from "../data/flow/async-feature-source.js";
import { pipe } from "../data/flow/drivers.js";
import { flowOf } from "../data/flow/flow-of.js";
import { imageOf, mapStep } from "../data/flow/steps.js";
import { originOf } from "../data/query/origin.js";
import { Assistant } from "./assistant.js";
import { pointMover } from "./point-mover.js";
import type { WorkerLike } from "./port.js";
import { createRecipe } from "./recipe.js";
import { countThreads, workerStarter } from "./run-job.js";

/** So many batches are with the worker while this thread deals with the one before them. */
const AHEAD = 3;
/** The room for each. A batch with a giant shape stays on this thread. */
const BUFFER_SIZE = 1 << 22;

/**
 * The features as a source for one pass to its end. If they are the result of a large reprojection, a second thread
 * transforms the coordinates of the batches that are next. It only ever spares this thread work whose result is the
 * same, so every choice, warning and error is as it would be without it.
 */
export function reprojectAhead(features: SimpleFeatureCollection, threads: number | undefined): AsyncFeatureSource {
  const origin = originOf(features);
  const start = threads === 1 || typeof SharedArrayBuffer === "undefined" ? undefined : workerStarter();
  if (!start || !origin || !("mapping" in origin) || origin.mapping.readsFeature) return toAsyncSource(features);
  return new AsyncFeatureSource({
    schema: features.schema,
    async *scanBatches({ properties, lends = false, signal }): AsyncGenerator<FeatureBatch, void> {
      const flow = flowOf(origin.features);
      const lookahead = new Lookahead(start, threads, () => flow.count?.({}) as number | undefined);
      try {
        const step = mapStep(origin.mapping, properties, (column, transform) =>
          lookahead.imageOf(column, transform, lends),
        );
        yield* pipe(lookahead.read(flow.scanBatches({ properties, signal }) as Iterable<FeatureBatch>), step);
      } finally {
        await lookahead.close();
      }
    },
  });
}

/** A batch that has been read, and the worker's work on it if it was sent there. */
interface Waiting {
  readonly batch: FeatureBatch;
  readonly sent?: Sent;
}

interface Sent {
  readonly column: GeometryColumn;
  readonly coordinates: Float64Array;
  /** Whether every point was moved. */
  readonly isMoved: Promise<boolean>;
}

class Lookahead {
  readonly #start: () => WorkerLike;
  readonly #threads: number | undefined;
  readonly #countRows: () => number | undefined;
  /** Used in turn. They are few and kept, since a worker that makes no garbage would never let go of them. */
  readonly #buffers: SharedArrayBuffer[] = [];
  #sentCount = 0;
  #rows = 0;
  #bytes = 0;
  #total: number | undefined;
  #batch: FeatureBatch | undefined;
  #hasDecided = false;
  #assistant: Assistant | undefined;
  /** Once the worker has shown that it gets our results. */
  #agreed: { readonly transform: CRSTransform; readonly wkt: string } | undefined;
  /** The worker's image of the batch in hand. */
  #moved: Sent | undefined;

  constructor(start: () => WorkerLike, threads: number | undefined, countRows: () => number | undefined) {
    this.#start = start;
    this.#threads = threads;
    this.#countRows = countRows;
  }

  /** The same batches, read a little early once the worker is ready. This thread never waits for it to start. */
  async *read(batches: Iterable<FeatureBatch>): AsyncGenerator<FeatureBatch, void> {
    const queue: Waiting[] = [];
    const failure: unknown[] = [];
    for (const batch of untilFailure(batches, failure)) {
      this.#assistant?.check();
      queue.push({ batch, sent: this.#sendAhead(batch) });
      while (queue.length > (this.#agreed ? AHEAD : 0)) yield await this.#receive(queue.shift() as Waiting);
    }
    for (const waiting of queue) yield await this.#receive(waiting);
    if (failure.length > 0) throw failure[0];
  }

  /** As the function of this name, for a column of the batch in hand. With `lends` it may last only as long. */
  imageOf(column: GeometryColumn, transform: CRSTransform, lends: boolean): Float64Array | undefined {
    if (this.#moved?.column === column && this.#agreed?.transform === transform) {
      return lends ? this.#moved.coordinates : this.#moved.coordinates.slice();
    }
    const image = imageOf(column, transform);
    if (image && !this.#hasDecided && column === this.#batch?.geometries()) this.#consider(column, transform, image);
    return image;
  }

  async close(): Promise<void> {
    await this.#assistant?.dismiss();
  }

  async #receive({ batch, sent }: Waiting): Promise<FeatureBatch> {
    this.#moved = sent && (await sent.isMoved) ? sent : undefined;
    this.#assistant?.check();
    this.#batch = batch;
    this.#rows += batch.length;
    return batch;
  }

  /** Starts the worker if there is enough to do, and tries it on a column whose image is known. */
  #consider(column: GeometryColumn, transform: CRSTransform, image: Float64Array): void {
    this.#total ??= this.#countRows() ?? 0;
    this.#bytes += image.byteLength;
    const expected = this.#bytes * Math.max(1, this.#total / this.#rows);
    if (!isSendable(column) || (this.#threads ?? countThreads(expected)) < 2) return;
    this.#hasDecided = true;
    // A single step, such as a swap of axes, costs no more than sending the points would.
    const wkt = transform.steps.length > 1 ? portableWKT(transform) : undefined;
    if (wkt === undefined) return;
    this.#assistant = new Assistant(this.#start);
    const { coordinates, isMoved } = this.#send(this.#assistant, column, wkt);
    isMoved.then((isDone) => {
      if (isDone && image.every((value, i) => Object.is(value, coordinates[i]))) this.#agreed = { transform, wkt };
    });
  }

  #sendAhead(batch: FeatureBatch): Sent | undefined {
    if (!this.#assistant || !this.#agreed || batch.holdsFeatures) return undefined;
    const column = batch.geometries();
    return isSendable(column) ? this.#send(this.#assistant, column, this.#agreed.wkt) : undefined;
  }

  #send(assistant: Assistant, column: GeometryColumn, wkt: string): Sent {
    const turn = this.#sentCount++ % (AHEAD + 1);
    this.#buffers[turn] ??= new SharedArrayBuffer(BUFFER_SIZE);
    const coordinates = new Float64Array(this.#buffers[turn], 0, column.coordinates.length);
    coordinates.set(column.coordinates);
    const failures = assistant.ask(createRecipe(pointMover, { wkt, coordinates, stride: column.layout.length }));
    // If the worker has died, the next check says so.
    return { column, coordinates, isMoved: failures.then((count) => count === 0).catch(() => false) };
  }
}

function isSendable({ coordinates: { byteLength } }: GeometryColumn): boolean {
  return byteLength > 0 && byteLength <= BUFFER_SIZE;
}

/** The batches before a failure must be dealt with first, so it is put aside. */
function* untilFailure(batches: Iterable<FeatureBatch>, failure: unknown[]): Generator<FeatureBatch, void> {
  try {
    yield* batches;
  } catch (error) {
    failure.push(error);
  }
}

/** The text from which another thread makes the same transform, if there is one. Grids are known to this one alone. */
function portableWKT(transform: CRSTransform): string | undefined {
  if (transform.operations.some(({ grids }) => grids.length > 0)) return undefined;
  try {
    const wkt = transform.toWKT();
    return transform.equals(parseMathTransform(wkt)) ? wkt : undefined;
  } catch (error) {
    if (error instanceof GeoError) return undefined;
    throw error;
  }
}
