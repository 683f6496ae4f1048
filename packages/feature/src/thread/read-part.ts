import type { ScanHints } from "../data/feature-source.js";
import type { Job, PartReader } from "./part.js";
import type { Outcome } from "./port.js";
import { followRecipe, type Recipe } from "./recipe.js";

/** Runs a job on one part. It is the same code on every thread. `afterBatch` may give something to wait for. */
export async function readPart<Result>(
  job: Job<Result>,
  part: Recipe<PartReader>,
  hints: ScanHints,
  afterBatch: (scanned: number) => Promise<void> | undefined,
): Promise<Outcome<Result>> {
  const reader = await followRecipe(part);
  try {
    const work = job.start(reader.schema);
    for await (const batch of reader.scanBatches({ ...hints, lends: true })) {
      if (batch.length > 0) work.add(batch);
      await afterBatch(batch.scanned);
    }
    return { result: work.finish(), report: reader.report?.() };
  } finally {
    reader.close?.();
  }
}
