import Flatbush from "flatbush";
import { orient2d } from "robust-predicates";
import { boxOf } from "../flat/box.js";
import { turnsBack } from "../flat/spikes.js";
import { someEdgePair } from "../planar/edge-pairs.js";
import type { MultiPolygon } from "../shape/multi-polygon.js";
import type { Polygon } from "../shape/polygon.js";

/** That an area is valid, or a place where its outline crosses or retraces itself, or that neither is plain. */
export type Verdict = "valid" | readonly [x: number, y: number] | undefined;

/** Placing rings inside each other is given up after this many passes over all the vertices. */
const MAX_PASSES = 200;

/**
 * Settles the validity of most areas, exactly and many times sooner than jsts: those whose rings nowhere touch, and
 * those with a spike or a crossing. The rings must be closed and finite.
 */
export function surveyRings(area: Polygon | MultiPolygon): Verdict {
  const [flat, ends] = distinctVertices(area);
  // A triangle takes eight ordinates.
  if (ends.some((end, ring) => end - (ring === 0 ? 0 : ends[ring - 1]) < 8)) return undefined;
  // Where the last edge of each ring starts, by where its first does.
  const closing = new Map(ends.map((end, ring) => [ring === 0 ? 0 : ends[ring - 1], end - 4]));
  for (const [first, last] of closing) {
    for (let a = last, b = first; b <= last; a = b, b += 2)
      if (turnsBack(flat, a, b, b + 2)) return [flat[b], flat[b + 1]];
  }

  let verdict: Verdict = "valid";
  someEdgePair(flat, ends, 2, (p, q) => {
    if (closing.get(p) === q) return false;
    const [before, after] = [side(flat, q, p), side(flat, q, p + 2)];
    const ofP = Math.sign(before) * Math.sign(after);
    const ofQ = Math.sign(side(flat, p, q)) * Math.sign(side(flat, p, q + 2));
    if (ofP > 0 || ofQ > 0) return false;
    const at = (k: number): number => flat[k] + ((flat[k + 2] - flat[k]) * before) / (before - after);
    verdict = ofP < 0 && ofQ < 0 ? [at(p), at(p + 1)] : undefined;
    return verdict !== undefined;
  });
  if (verdict !== "valid" || ends.length === 1) return verdict;
  return areNested(flat, ends, area.type === "Polygon" ? [ends.length] : area.polygonEnds) ? "valid" : undefined;
}

/** The x and y of the rings, without repeated vertices. */
function distinctVertices({ flatCoordinates, ends, stride }: Polygon | MultiPolygon): [flat: number[], ends: number[]] {
  const flat = flatCoordinates.slice();
  let length = 0;
  const distinctEnds = ends.map((end, ring) => {
    for (let start = ring === 0 ? 0 : ends[ring - 1], i = start; i < end; i += stride) {
      const x = flatCoordinates[i];
      const y = flatCoordinates[i + 1];
      if (i > start && x === flat[length - 2] && y === flat[length - 1]) continue;
      flat[length++] = x;
      flat[length++] = y;
    }
    return length;
  });
  flat.length = length;
  return [flat, distinctEnds];
}

/** Negative if a vertex is on the left of an edge, and zero only if it is exactly on its line. */
function side(flat: readonly number[], edge: number, vertex: number): number {
  return orient2d(flat[edge], flat[edge + 1], flat[edge + 2], flat[edge + 3], flat[vertex], flat[vertex + 1]);
}

/** For rings that do not touch: whether each shell is in the open or in a hole, and each hole directly in its shell. */
function areNested(flat: readonly number[], ends: readonly number[], polygonEnds: readonly number[]): boolean {
  const starts = [0, ...ends];
  const index = new Flatbush(ends.length);
  for (const [ring, end] of ends.entries()) index.add(...boxOf(flat.slice(starts[ring], end), 2));
  index.finish();

  let budget = MAX_PASSES * flat.length;
  let shell = 0;
  for (const end of polygonEnds) {
    for (let ring = shell, shellDepth = 0; ring < end; ring++) {
      const vertex = starts[ring];
      const near = index.search(flat[vertex], flat[vertex + 1], flat[vertex], flat[vertex + 1]);
      for (const other of near) budget -= ends[other] - starts[other];
      if (budget < 0) return false;
      const around = near.filter((other) => other !== ring && encloses(flat, starts[other], ends[other], vertex));
      if (ring === shell) shellDepth = around.length;
      if (ring === shell ? shellDepth % 2 === 1 : around.length !== shellDepth + 1 || !around.includes(shell))
        return false;
    }
    shell = end;
  }
  return true;
}

/** Whether a ring surrounds a vertex that is not on it. */
function encloses(flat: readonly number[], start: number, end: number, vertex: number): boolean {
  const y = flat[vertex + 1];
  let isInside = false;
  for (let edge = nextAcross(flat, start, end, y); edge >= 0; edge = nextAcross(flat, edge + 2, end, y)) {
    if (flat[edge + 3] > y === side(flat, edge, vertex) < 0) isInside = !isInside;
  }
  return isInside;
}

/** The first edge from `start` that has only one end above a level, or -1. */
function nextAcross(flat: readonly number[], start: number, end: number, y: number): number {
  const isAbove = flat[start + 1] > y;
  for (let i = start + 3; i < end; i += 2) if (flat[i] > y !== isAbove) return i - 3;
  return -1;
}
