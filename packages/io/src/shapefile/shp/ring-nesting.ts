import { type Layout, locateInRing, type PointLocation, signedRingArea } from "@geo/feature";
import Flatbush from "flatbush";

/** With more rings than this, or more look-ups in a ring of more vertices than this, an index pays. */
const INDEX_FROM = 64;
/** How many vertices vote on whether a ring that is wound as a hole lies in a shell. */
const VOTES = 3;

interface Ring {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly size: number;
  readonly isClockwise: boolean;
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  lookUps: number;
  edges?: Flatbush;
}

/**
 * For each ring, the shell that it belongs to: itself, or the one that it is a hole in. Shells should run clockwise
 * and holes the other way, but in real files they often do not, so nesting decides: a ring directly in a shell is a
 * hole. Winding only sets how much proof that takes.
 */
export function findShells(flat: readonly number[], ends: readonly number[], layout: Layout): number[] {
  const rings = ends
    .map((end: number, i: number): Ring => measure(flat, i, i > 0 ? ends[i - 1] : 0, end, layout.length))
    .sort((a: Ring, b: Ring): number => b.size - a.size || Number(b.isClockwise) - Number(a.isClockwise));
  const index = rings.length > INDEX_FROM ? indexRings(rings) : undefined;
  const shells = Array.from(ends.keys());
  for (const [rank, ring] of rings.entries()) {
    const holds = (other: number): boolean => liesIn(flat, ring, rings[other], layout);
    // Asking the next larger ring first spares rings that nest deeply a search among all those round them.
    const parent = rank > 0 && holds(rank - 1) ? rank - 1 : candidatesFor(ring, rank - 1, index).find(holds);
    const outer = parent === undefined ? undefined : rings[parent].index;
    if (outer !== undefined && shells[outer] === outer) shells[ring.index] = outer;
  }
  return shells;
}

/** The ranks below `limit` of rings that may hold this one, the smallest ring first. */
function candidatesFor({ minX, minY, maxX, maxY }: Ring, limit: number, index: Flatbush | undefined): number[] {
  const ranks = index
    ? index.search(minX, minY, maxX, maxY, (rank: number): boolean => rank < limit)
    : Array.from({ length: limit }, (_: unknown, rank: number): number => rank);
  return ranks.sort((a: number, b: number): number => b - a);
}

function liesIn(flat: readonly number[], ring: Ring, outer: Ring, layout: Layout): boolean {
  if (ring.minX > outer.maxX || ring.maxX < outer.minX || ring.minY > outer.maxY || ring.maxY < outer.minY)
    return false;
  // A ring that is wound as a hole of the other stays one if it pokes out a little. Other rings merely overlap then.
  const isWoundAsHole = ring.isClockwise !== outer.isClockwise;
  const fits = ring.minX >= outer.minX && ring.maxX <= outer.maxX && ring.minY >= outer.minY && ring.maxY <= outer.maxY;
  if (!fits && !isWoundAsHole) return false;

  const stride = layout.length;
  const edges = (ring.end - ring.start) / stride - 1;
  const step = isWoundAsHole ? Math.ceil(edges / VOTES) : 1;
  let balance = 0;
  // Vertices first; the middles of edges settle it where those all touch the other ring, or tie.
  for (let share = 0; share < 1 && balance === 0; share += 0.5) {
    for (let edge = 0; edge < edges; edge += share === 0 ? step : 1) {
      const i = ring.start + edge * stride;
      const x = flat[i] + share * (flat[i + stride] - flat[i]);
      const y = flat[i + 1] + share * (flat[i + stride + 1] - flat[i + 1]);
      const location = locate(flat, outer, layout, x, y);
      if (location === "exterior" && !isWoundAsHole) return false;
      if (location !== "boundary") balance += location === "interior" ? 1 : -1;
    }
  }
  return balance > 0 || (balance === 0 && isWoundAsHole && fits);
}

function locate(flat: readonly number[], ring: Ring, layout: Layout, x: number, y: number): PointLocation {
  const { start, end } = ring;
  const stride = layout.length;
  if (++ring.lookUps === INDEX_FROM && end - start > INDEX_FROM * stride) ring.edges = indexEdges(flat, ring, stride);
  if (!ring.edges) return locateInRing(flat, start, end, stride, x, y);
  let isInside = false;
  for (const edge of ring.edges.search(-Infinity, y, Infinity, y)) {
    // Asked about a single edge, this says whether the edge crosses the point's ray.
    const location = locateInRing(flat, start + edge * stride, start + (edge + 2) * stride, stride, x, y);
    if (location === "boundary") return location;
    if (location === "interior") isInside = !isInside;
  }
  return isInside ? "interior" : "exterior";
}

/** By their range of y alone, since a ray runs along x. */
function indexEdges(flat: readonly number[], { start, end }: Ring, stride: number): Flatbush {
  const index = new Flatbush((end - start) / stride - 1);
  for (let i = start + 1; i < end - stride; i += stride) {
    index.add(0, Math.min(flat[i], flat[i + stride]), 0, Math.max(flat[i], flat[i + stride]));
  }
  index.finish();
  return index;
}

function measure(flat: readonly number[], index: number, start: number, end: number, stride: number): Ring {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = start; i < end; i += stride) {
    minX = Math.min(minX, flat[i]);
    minY = Math.min(minY, flat[i + 1]);
    maxX = Math.max(maxX, flat[i]);
    maxY = Math.max(maxY, flat[i + 1]);
  }
  const area = signedRingArea(flat, start, end, stride);
  const size = Math.abs(area);
  return { index, start, end, size, isClockwise: area < 0, minX, minY, maxX, maxY, lookUps: 0, edges: undefined };
}

function indexRings(rings: readonly Ring[]): Flatbush {
  const index = new Flatbush(rings.length);
  for (const { minX, minY, maxX, maxY } of rings) index.add(minX, minY, maxX, maxY);
  index.finish();
  return index;
}
