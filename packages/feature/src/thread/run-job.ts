import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { countCores, defaultStarter } from "#threads";
import { DataError } from "../data/data-error.js";
import type { AsyncFeatureSource, BatchOptions } from "../data/flow/async-feature-source.js";
import { createPacer } from "../task.js";
import { Crew } from "./crew.js";
import type { Job, Part } from "./part.js";
import type { Outcome, WorkerLike } from "./port.js";
import { readPart } from "./read-part.js";
import { followRecipe, type Recipe } from "./recipe.js";

/** How to run a job. Progress counts the rows that are read. */
export interface JobOptions extends Omit<BatchOptions, "lends"> {
  /** How many threads work, the calling one included. By default all cores for a large input, and one for a small. */
  readonly threads?: number;
}

/** Unasked, a thread is started for every so many bytes. With fewer, it would start about when the work ends. */
const BYTES_PER_THREAD = 32 * 2 ** 20;

let starter: (() => WorkerLike) | undefined;

/**
 * Says how to start a thread, whose script calls `serveThread`. A bundle needs this, for a page or for Node, and does
 * all its work on the calling thread without it. Undefined goes back to the default.
 *
 * @example
 * useWorkers(() => new Worker(new URL("./geo-thread.js", import.meta.url), { type: "module" }));
 */
export function useWorkers(start: (() => WorkerLike) | undefined): void {
  if (start !== undefined) checkKind("start", start, "a function");
  starter = start;
}

/**
 * Runs a job on each part of a source, and gives the results in the order of the parts, to be merged. The parts, and
 * so the results, warnings and errors, are the same for any number of threads. A source that has no parts, or a job
 * that is no recipe, runs on the calling thread. There is always at least one result.
 *
 * @example
 * for await (const totals of runJob(source, createRecipe(totaller, plan), { properties })) merged.add(totals);
 */
export async function* runJob<Result>(
  source: AsyncFeatureSource,
  job: Recipe<Job<Result>> | Job<Result>,
  options: JobOptions = {},
): AsyncGenerator<Result, void> {
  checkKind("job", job, ["a job or its recipe", "start", "url"]);
  checkKind("source", source, ["an asynchronous source", "batches"]);
  checkOptionNames(options, ["threads", "properties", "signal", "onProgress"], DataError);
  const { threads, ...reading } = options;
  checkThreads(threads);
  if (!("start" in job)) {
    const parts = [...(source.getParts(reading) ?? [])];
    if (parts.length > 0) return yield* runParts(parts, job, options);
  }
  const made = "start" in job ? job : await followRecipe(job);
  checkKind("job.start", made?.start, "a function");
  const work = made.start(source.schema);
  for await (const batch of source.batches({ ...reading, lends: true })) work.add(batch);
  yield work.finish();
}

async function* runParts<Result>(
  parts: readonly Part[],
  recipe: Recipe<Job<Result>>,
  {
    threads = countThreads(parts.reduce((sum, { size }) => sum + size, 0)),
    properties,
    signal,
    onProgress,
  }: JobOptions,
): AsyncGenerator<Result, void> {
  const pacer = createPacer({ signal, onProgress });
  const crew = new Crew<Result>(parts);
  const cancel = (): void => crew.fail(signal?.reason);
  let scanned = 0;
  function pace(rows: number): Promise<void> | undefined {
    scanned += rows;
    crew.check();
    return pacer.isDue() ? pacer.pause(scanned + crew.scanned) : undefined;
  }

  signal?.addEventListener("abort", cancel);
  try {
    const start = workerStarter();
    for (let i = 1; start && i < Math.min(threads, parts.length); i++) crew.hire(start, { job: recipe, properties });
    let own = crew.take();
    crew.dispatch();
    const job = await followRecipe(recipe);
    const read = (index: number): Promise<Outcome<Result>> =>
      readPart(job, parts[index].recipe(), { properties, signal }, pace);
    const errors = new Map<number, unknown>();
    for (const [index, part] of parts.entries()) {
      while (!crew.outcomes.has(index)) {
        crew.check();
        own ??= errors.size === 0 ? crew.take() : undefined;
        crew.dispatch();
        if (own === undefined) await crew.news().then(() => pace(0));
        // An error waits for its turn, since an earlier part may have one too.
        else crew.outcomes.set(own, await read(own).catch((error) => void errors.set(own as number, error)));
        own = undefined;
      }
      crew.check();
      if (errors.has(index)) throw errors.get(index);
      const { result, report } = crew.collect(index) ?? (await read(index));
      part.accept?.(report);
      yield result;
    }
    const done = scanned + crew.scanned;
    onProgress?.({ done, total: done });
    signal?.throwIfAborted();
  } finally {
    signal?.removeEventListener("abort", cancel);
    await crew.dismiss();
  }
}

export function workerStarter(): (() => WorkerLike) | undefined {
  return starter ?? defaultStarter();
}

export function checkThreads(threads: number | undefined): void {
  if (threads === undefined || (Number.isInteger(threads) && threads >= 1)) return;
  const message = `The "threads" option must be a whole number from 1, not ${String(threads)}`;
  throw new DataError("INVALID_OPTION", message, { option: "threads" });
}

/** How many threads work on so many bytes, unless the caller says. */
export function countThreads(bytes: number): number {
  const worthwhile = Math.floor(bytes / BYTES_PER_THREAD);
  return worthwhile < 2 ? 1 : Math.min(worthwhile, countCores());
}
