import type { PointLocation } from "../flat/ring.js";
import { type Edge, indexBoxes, sideOf } from "./edge.js";

export type AreaLocator = (x: number, y: number) => PointLocation;

/** Indexes the edges that have an area on their left, to place points exactly by the winding number along a ray. */
export function createAreaLocator(edges: readonly Edge[]): AreaLocator {
  if (edges.length === 0) return () => "exterior";
  const index = indexBoxes(edges);
  return (x, y) => {
    let winding = 0;
    for (const i of index.search(x, y, Infinity, y)) {
      const edge = edges[i];
      const side = sideOf(x, y, edge);
      if (side === 0 && Math.min(edge[0], edge[2]) <= x) return "boundary";
      const runsNorth = edge[3] > y;
      if (runsNorth !== edge[1] > y && runsNorth === side > 0) winding += side;
    }
    return winding > 0 ? "interior" : "exterior";
  };
}
