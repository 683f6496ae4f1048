import {
  ContentFeatureSource,
  type Scratch,
  type SimpleFeatureCollection,
  type SimpleFeatureType,
  type TaskOptions,
  toAsyncSource,
} from "@geo/feature";
import { BatchBuilder, type FeatureBatch, readBatches, valueAt, withFeatures } from "@geo/feature/batch";
import { boxOfRows, GeometryColumnBuilder, spoolFeatures } from "@geo/feature/internal";
import type { BBox } from "@geo/referencing";
import { placeOnCurve } from "../binary/hilbert-tree.js";

/** Features are sorted in memory in runs of about so many bytes, and the runs are then merged. */
const RUN_SIZE = 1 << 25;
/** A merge holds one batch of each run. */
const RUN_BATCH_SIZE = 1 << 18;
/** A place on the curve has 31 bits, which leaves so many for what breaks a tie. */
const TIES = 2 ** 22;

/** A row, and all that follow it in its run. */
interface Head {
  readonly batches: Iterator<FeatureBatch>;
  batch: FeatureBatch;
  places: Uint32Array;
  row: number;
}

/**
 * The features in the order of a Hilbert curve through the centres of their boxes, so that neighbours lie together.
 * Ties keep their order, and features without a place come last. Memory stays flat.
 */
export async function sortAlongCurve(
  features: SimpleFeatureCollection,
  createScratch: () => Scratch,
  { signal }: TaskOptions,
): Promise<SimpleFeatureCollection> {
  const { schema } = features;
  const extent = features.getBounds().toBBox();
  const runs: SimpleFeatureCollection[] = [];
  let held: FeatureBatch[] = [];
  let [size, count] = [0, 0];
  async function spill(): Promise<void> {
    const [batches, bytes] = [held, size];
    [held, size] = [[], 0];
    const run = toAsyncSource(collectionOf(schema, () => sortRun(schema, batches, extent, bytes)));
    runs.push((await spoolFeatures(run, createScratch, { signal })).features);
  }
  for await (const batch of toAsyncSource(features).batches({ signal })) {
    held.push(batch);
    count += batch.length;
    size += sizeOf(batch);
    if (size >= RUN_SIZE) await spill();
  }
  await spill();
  return collectionOf(schema, () => merge(schema, runs, extent), count);
}

function collectionOf(
  schema: SimpleFeatureType,
  scanBatches: () => Iterable<FeatureBatch>,
  count?: number,
): SimpleFeatureCollection {
  const content = withFeatures({ schema, scanBatches, count: count === undefined ? undefined : () => count });
  return new ContentFeatureSource(content).getFeatures();
}

function* sortRun(
  schema: SimpleFeatureType,
  batches: FeatureBatch[],
  extent: BBox,
  size: number,
): Generator<FeatureBatch> {
  const count = batches.reduce((sum, { length }) => sum + length, 0);
  const [keys, batchOf, rowOf] = [new Float64Array(count), new Uint32Array(count), new Uint32Array(count)];
  let i = 0;
  for (const [b, batch] of batches.entries()) {
    const places = placesOf(batch, extent);
    for (let row = 0; row < batch.length; row++, i++) {
      keys[i] = places[row] * TIES + i;
      batchOf[i] = b;
      rowOf[i] = row;
    }
  }
  const builder = new BatchBuilder(schema);
  const most = (count * RUN_BATCH_SIZE) / size;
  for (const key of keys.sort()) {
    copyRow(builder, batches[batchOf[key % TIES]], rowOf[key % TIES]);
    if (builder.isFull || builder.length >= most) yield builder.finish();
  }
  batches.length = 0;
  yield builder.finish();
}

function* merge(
  schema: SimpleFeatureType,
  runs: readonly SimpleFeatureCollection[],
  extent: BBox,
): Generator<FeatureBatch> {
  if (runs.length === 1) return yield* readBatches(runs[0]);
  const heads = runs.map(
    (run) => ({ batches: readBatches(run)[Symbol.iterator](), places: new Uint32Array(), row: 0 }) as Head,
  );
  /** The key of a run's next row, or Infinity at its end. */
  function keyOf(run: number): number {
    const head = heads[run];
    while (head.row === head.places.length) {
      const { done, value } = head.batches.next();
      if (done) return Infinity;
      [head.batch, head.places, head.row] = [value, placesOf(value, extent), 0];
    }
    return head.places[head.row] * TIES + run;
  }
  const builder = new BatchBuilder(schema);
  // A binary heap, which a sorted array is too.
  const heap = Float64Array.from(runs, (_, run) => keyOf(run)).sort();
  while (heap[0] < Infinity) {
    const run = heap[0] % TIES;
    copyRow(builder, heads[run].batch, heads[run].row++);
    const key = keyOf(run);
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
      if (key <= heap[child]) break;
      heap[at] = heap[child];
    }
    heap[at] = key;
    if (builder.isFull) yield builder.finish();
  }
  yield builder.finish();
}

function placesOf(batch: FeatureBatch, extent: BBox): Uint32Array {
  const column = batch.geometries();
  return new Uint32Array(batch.length).map((_, row) => placeOnCurve(boxOfRows(column, row, row + 1), 0, extent));
}

function copyRow(builder: BatchBuilder, batch: FeatureBatch, row: number): void {
  const { columns } = builder;
  for (let i = 0; i < columns.length; i++) {
    const [from, to] = [batch.column(i), columns[i]];
    if (from.kind === "geometry" && to instanceof GeometryColumnBuilder) to.addRow(from, row);
    else to?.add(valueAt(from, row));
  }
  builder.endRow(batch.firstNumber === undefined ? batch.id(row) : batch.firstNumber + row);
}

/** Roughly the memory that a batch takes while it is sorted. */
function sizeOf(batch: FeatureBatch): number {
  let size = 32 * batch.length;
  for (let i = 0; i < batch.schema.attributeCount; i++) {
    const column = batch.column(i);
    if (column.kind !== "value") size += (column.kind === "number" ? column.values : column.coordinates).byteLength;
    else for (const value of column.values) size += 32 + (Number((value as string | null)?.length) || 0);
  }
  return size;
}
