import Flatbush from "flatbush";
import { boxOf } from "../flat/box.js";

/** Takes the offsets at which two edges start, the lower first. */
export type PairTest = (p: number, q: number) => boolean;

/** Edges are indexed in runs of this many, which lie close together. */
const RUN = 16;
/** So few runs are all compared, without an index. */
const FEW_RUNS = 4;

/** Whether a test passes for any two edges of some paths whose boxes meet. An edge is not paired with the next one. */
export function someEdgePair(
  flat: readonly number[],
  ends: readonly number[],
  stride: number,
  test: PairTest,
): boolean {
  const starts: number[] = [];
  const lasts: number[] = [];
  ends.forEach((end, i) => {
    for (let start = i === 0 ? 0 : ends[i - 1]; start < end - stride; start += RUN * stride) {
      starts.push(start);
      lasts.push(Math.min(start + RUN * stride, end - stride));
    }
  });
  const passes = (i: number, j: number): boolean =>
    j >= i && somePairOf(flat, stride, starts[i], lasts[i], starts[j], lasts[j], test);
  if (starts.length <= FEW_RUNS) return starts.some((_, i) => starts.some((_, j) => passes(i, j)));

  const boxes = starts.map((start, i) => boxOf(flat.slice(start, lasts[i] + stride), stride));
  const index = new Flatbush(boxes.length);
  for (const box of boxes) index.add(box[0], box[1], box[2], box[3]);
  index.finish();
  return boxes.some((box, i) => index.search(box[0], box[1], box[2], box[3]).some((j) => passes(i, j)));
}

/** Pairs the edges from `start` up to `last` with the later ones from `otherStart` up to `otherLast`. */
function somePairOf(
  flat: readonly number[],
  stride: number,
  start: number,
  last: number,
  otherStart: number,
  otherLast: number,
  test: PairTest,
): boolean {
  for (let p = start; p < last; p += stride) {
    const minX = Math.min(flat[p], flat[p + stride]);
    const maxX = Math.max(flat[p], flat[p + stride]);
    const minY = Math.min(flat[p + 1], flat[p + stride + 1]);
    const maxY = Math.max(flat[p + 1], flat[p + stride + 1]);
    for (let q = Math.max(otherStart, p + 2 * stride); q < otherLast; q += stride) {
      const r = q + stride;
      if ((flat[q] < minX && flat[r] < minX) || (flat[q] > maxX && flat[r] > maxX)) continue;
      if ((flat[q + 1] < minY && flat[r + 1] < minY) || (flat[q + 1] > maxY && flat[r + 1] > maxY)) continue;
      if (test(p, q)) return true;
    }
  }
  return false;
}
