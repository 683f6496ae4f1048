import { parentPort } from "#threads";
import { DataError } from "../data/data-error.js";
import { queriedPart } from "../data/flow/query-flow.js";
import type { Job } from "./part.js";
import { pointMover } from "./point-mover.js";
import { listen, type Reply, type Request } from "./port.js";
import { readPart } from "./read-part.js";
import { followRecipe, learnMakers } from "./recipe.js";

const ROWS_PER_REPORT = 1 << 16;

/**
 * The whole of a worker's script, in a bundle. It takes the `/thread` entry of each package whose work the thread does.
 *
 * @example
 * import * as io from "@geo/io/thread";
 * serveThread(io, analysis, grid);
 */
export function serveThread(...modules: readonly object[]): void {
  const port = parentPort();
  if (!port) throw new DataError("THREAD_FAILED", "serveThread is for a worker's script, and this is the main thread");
  for (const module of [{ queriedPart, pointMover }, ...modules]) learnMakers(module);
  const reply = (message: Reply): void => port.postMessage(message);
  let task: Extract<Request, { job: unknown }>;
  let job: Job<unknown> | undefined;
  let scanned = 0;

  function count(rows: number, isLast = false): undefined {
    scanned += rows;
    if (scanned < ROWS_PER_REPORT && !isLast) return;
    reply({ scanned });
    scanned = 0;
  }

  async function answer(request: Request): Promise<void> {
    if ("job" in request) {
      task = request;
      return;
    }
    if ("errand" in request) {
      reply({ made: await followRecipe(request.errand).catch(() => undefined) });
      return;
    }
    const { index, part } = request;
    try {
      job ??= await followRecipe(task.job);
      const outcome = await readPart(job, part, { properties: task.properties }, count);
      count(0, true);
      reply({ index, outcome });
    } catch (error) {
      // An error loses its class on the way, so the calling thread reads the part again, and meets it there.
      const isSetup = error instanceof DataError && error.code === "THREAD_FAILED";
      reply(isSetup ? { fault: error.message } : { index, outcome: undefined });
    }
  }

  let queue = Promise.resolve();
  listen(port, (request: Request) => {
    queue = queue.then(() => answer(request));
  });
}
