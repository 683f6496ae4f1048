import type { Progress } from "@geo/feature";
import type { Reply } from "./protocol.js";

const INTERVAL_MS = 80;

/** Tells the page that a step has begun, and gives the function that tells how far it has come. */
export function beginStep(label: string, knownTotal?: number): (progress: Progress) => void {
  let due = performance.now() + INTERVAL_MS;
  self.postMessage({ step: { label } } satisfies Reply);
  return ({ done, total = knownTotal }) => {
    if (performance.now() < due) return;
    due = performance.now() + INTERVAL_MS;
    self.postMessage({ step: { label, done, total } } satisfies Reply);
  };
}

/** Items with their positions, as a step that reports its progress. */
export function* counting<T>(label: string, items: Iterable<T>, total?: number): Generator<[T, number]> {
  const report = beginStep(label, total);
  let done = 0;
  for (const item of items) {
    yield [item, done++];
    report({ done });
  }
}
