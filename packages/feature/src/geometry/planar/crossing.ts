import Flatbush from "flatbush";
import { boxOf } from "../flat/box.js";
import { sideOfLine } from "../flat/vertex.js";

/** Edges are indexed in runs of this many, which lie close together. */
const RUN = 8;

/** Whether any two edges of some paths cross. This is many times quicker than noding or validating them. */
export function hasCrossing(flat: readonly number[], ends: readonly number[], stride: number): boolean {
  const runs: [start: number, last: number][] = [];
  ends.forEach((end, i) => {
    for (let start = ends[i - 1] ?? 0; start < end - stride; start += RUN * stride) {
      runs.push([start, Math.min(start + RUN * stride, end - stride)]);
    }
  });

  function runsCross(i: number, j: number): boolean {
    for (let p = runs[i][0]; p < runs[i][1]; p += stride) {
      for (let q = i === j ? p + stride : runs[j][0]; q < runs[j][1]; q += stride) {
        if (straddles(flat, p, q, stride) && straddles(flat, q, p, stride)) return true;
      }
    }
    return false;
  }

  if (runs.length <= RUN) return runs.some((_, i) => runs.some((_, j) => j >= i && runsCross(i, j)));
  const boxes = runs.map(([start, last]) => boxOf(flat.slice(start, last + stride), stride));
  const index = new Flatbush(runs.length);
  for (const box of boxes) index.add(...box);
  index.finish();
  return boxes.some((box, i) => index.search(...box).some((j) => j >= i && runsCross(i, j)));
}

/** Whether the edge that starts at `p` has an end on each side of the line through the one that starts at `q`. */
function straddles(flat: readonly number[], p: number, q: number, stride: number): boolean {
  const ax = flat[q];
  const ay = flat[q + 1];
  const bx = flat[q + stride];
  const by = flat[q + stride + 1];
  const before = sideOfLine(flat[p], flat[p + 1], ax, ay, bx, by);
  return before * sideOfLine(flat[p + stride], flat[p + stride + 1], ax, ay, bx, by) < 0;
}
