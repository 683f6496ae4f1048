import { checkKind } from "@geo/referencing/internal";

/** How far a long task has come. The unit is the task's own: features, or bytes while a file is opened. */
export interface Progress {
  readonly done: number;
  /** Absent when finding it out would cost a pass over the data. */
  readonly total?: number;
  /** While features are written: how many have been read, if a filter or a sort has made that more than `done`. */
  readonly scanned?: number;
}

/** What every long, asynchronous task accepts. */
export interface TaskOptions {
  /** Cancels the task, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Lets a synchronous loop share the thread: `if (pacer.isDue()) await pacer.pause(done)`. */
export interface Pacer {
  /** Whether the loop has had its slice of time. Cheap enough to ask for each feature. */
  isDue(): boolean;
  /** Reports progress, gives way to the event loop, and throws if the task was cancelled. */
  pause(done: number): Promise<void>;
}

const SLICE_MS = 25;
const MAX_CALLS_PER_CLOCK_READ = 64;

/** A pacer for one task of `total` units. Throws at once if the task is cancelled already. */
export function createPacer(options: TaskOptions = {}, total?: number): Pacer {
  checkTaskOptions(options);
  const { signal, onProgress } = options;
  signal?.throwIfAborted();
  let lastRead = performance.now();
  let deadline = lastRead + SLICE_MS;
  let interval = 1;
  let countdown = 1;
  return {
    isDue(): boolean {
      if (--countdown > 0) return false;
      // Reading the clock costs as much as a quick step, so quick steps read it less often.
      const now = performance.now();
      interval = now - lastRead < 1 ? Math.min(2 * interval, MAX_CALLS_PER_CLOCK_READ) : 1;
      countdown = interval;
      lastRead = now;
      return now >= deadline;
    },
    async pause(done: number): Promise<void> {
      onProgress?.({ done, total });
      await nextTurn();
      signal?.throwIfAborted();
      deadline = performance.now() + SLICE_MS;
    },
  };
}

/** Browsers have no setImmediate, and slow a chain of timeouts down; a message is delivered at once. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Refuses a `signal` or an `onProgress` of the wrong kind. Other options are left to the caller. */
export function checkTaskOptions(options: TaskOptions = {}): void {
  checkKind("options", options, "an object");
  const { signal = null, onProgress = null } = options;
  if (signal !== null) checkKind("signal", signal, ["an AbortSignal", "throwIfAborted"]);
  if (onProgress !== null) checkKind("onProgress", onProgress, "a function");
}
