import type { Pacer } from "@geo/feature";

const SLICE = 512;

/**
 * Works through `count` small items a slice at a time, and gives way between slices. A loop that awaited for itself
 * would be compiled late, and fall back to slow code after each pause. `progressAt` says how far an item is.
 */
export async function inSlices(
  count: number,
  pacer: Pacer,
  work: (start: number, end: number) => void,
  progressAt: (item: number) => number = (item) => item,
): Promise<void> {
  for (let start = 0; start < count; start += SLICE) {
    if (pacer.isDue()) await pacer.pause(progressAt(start));
    work(start, Math.min(count, start + SLICE));
  }
}
