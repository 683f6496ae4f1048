import { checkKind } from "@geo/referencing/internal";
import { BatchBounds } from "../../batch/batch-bounds.js";
import { canEncode, decodeBatch, encodeBatch } from "../../batch/codec.js";
import type { FeatureBatch } from "../../batch/feature-batch.js";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import type { TaskOptions } from "../../task.js";
import { runQuery } from "../query/run-query.js";
import type { Scratch } from "../store/backend.js";
import type { AsyncFeatureSource } from "./async-feature-source.js";
import { withFeatures } from "./content.js";

/** Features in a temporary file. */
export interface SpooledFeatures {
  readonly features: SimpleFeatureCollection;
  /** Deletes the file. */
  close(): void;
}

/** Like a source's `collect`, but in flat memory: the features go to a temporary file. */
export async function spoolFeatures(
  source: AsyncFeatureSource,
  createScratch: () => Scratch,
  options: TaskOptions = {},
): Promise<SpooledFeatures> {
  checkKind("source", source, ["an asynchronous source", "batches"]);
  checkKind("createScratch", createScratch, "a function");
  const { schema } = source;
  if (!canEncode(schema)) return { features: await source.collect(options), close(): void {} };
  const scratch = createScratch();
  checkKind("scratch", scratch, ["a temporary file", "append"]);
  const sizes: number[] = [];
  const box = new BatchBounds(schema);
  let count = 0;
  try {
    for await (const batch of source.batches(options)) {
      const bytes = encodeBatch(batch);
      scratch.append(bytes);
      sizes.push(bytes.length);
      box.add(batch);
      count += batch.length;
    }
  } catch (error) {
    scratch.close();
    throw error;
  }
  function* scanBatches(): Generator<FeatureBatch, void> {
    let position = 0;
    for (const size of sizes) {
      yield decodeBatch(scratch.read(position, size), schema);
      position += size;
    }
  }
  const content = withFeatures({ schema, scanBatches, count: () => count, bounds: () => box.bounds });
  return { features: runQuery(content, {}), close: () => scratch.close() };
}
