import { sideOfLine } from "../flat/vertex.js";
import { someEdgePair } from "./edge-pairs.js";

/** Whether any two edges of some paths cross. This is many times quicker than noding or validating them. */
export function hasCrossing(flat: readonly number[], ends: readonly number[], stride: number): boolean {
  return someEdgePair(flat, ends, stride, (p, q) => straddles(flat, p, q, stride) && straddles(flat, q, p, stride));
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
