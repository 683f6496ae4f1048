import { type NodedPaths, nodePaths } from "./noding.js";
import { WindingGraph } from "./winding-graph.js";

/**
 * An area as simple closed rings that have it on their left: shells run counter-clockwise and holes clockwise. Its
 * winding number is 1 inside and 0 outside, so sums of regions give every Boolean operation.
 */
export type Region = readonly (readonly number[])[];

/** All that some closed rings wind round, however tangled they are. For regions side by side, their union. */
export function enclosedBy(rings: Region, stride: number): Region {
  return fill(rings, [], 0, stride, (winding) => winding !== 0);
}

export function uniteRegions(regions: readonly Region[], stride: number): Region {
  return regions.length === 1 ? regions[0] : enclosedBy(regions.flat(), stride);
}

export function intersectRegions(a: Region, b: Region, stride: number): Region {
  return fill(a, b, 1, stride, (winding) => winding > 1);
}

/** What lies in one region but not in both. */
export function toggleRegions(a: Region, b: Region, stride: number): Region {
  return b.length === 0 ? a : fill(a, b, -1, stride, (winding) => winding !== 0);
}

/** The region on the left of edges that are already noded. */
export function regionOf(borders: NodedPaths): Region {
  const weights = borders.paths.map(() => 1);
  return trace(new WindingGraph(borders, weights), (winding) => winding > 0);
}

/** The region where the winding number of `a`, plus `weight` times that of `b`, passes a test. */
function fill(a: Region, b: Region, weight: number, stride: number, isInside: (winding: number) => boolean): Region {
  const weights = [...a.map(() => 1), ...b.map(() => weight)];
  return trace(new WindingGraph(nodePaths([...a, ...b], stride), weights), isInside);
}

function trace(graph: WindingGraph, isInside: (winding: number) => boolean): Region {
  const isBorder = (half: number): boolean =>
    isInside(graph.windingLeftOf(half)) && !isInside(graph.windingLeftOf(half ^ 1));
  const isTraced = new Uint8Array(graph.size);
  const rings: number[][] = [];
  for (let first = 0; first < graph.size; first++) {
    if (isTraced[first] || !isBorder(first)) continue;
    const walk = [graph.origin(first)];
    for (let half = first; !isTraced[half]; ) {
      isTraced[half] = 1;
      half ^= 1;
      walk.push(graph.origin(half));
      // The sharpest left turn keeps to one piece of the area where two pieces touch.
      do half = graph.clockwiseFrom(half);
      while (!isBorder(half));
    }
    for (const loop of simpleLoops(walk)) rings.push(graph.nodes.coordinates(loop));
  }
  return rings;
}

/** Splits a closed walk at each node that it visits twice, which is where a hole touches its shell or another hole. */
function simpleLoops(walk: readonly number[]): number[][] {
  const loops: number[][] = [];
  const open: number[] = [];
  const positions = new Map<number, number>();
  for (const node of walk) {
    const position = positions.get(node);
    if (position !== undefined) {
      const loop = open.splice(position);
      for (const visited of loop) positions.delete(visited);
      loops.push([...loop, node]);
    }
    positions.set(node, open.push(node) - 1);
  }
  return loops;
}
