import type { PointLocation } from "../flat/ring.js";
import type { Region } from "../planar/region.js";
import { edgesOf, indexBoxes, sideOf } from "./edge.js";

export type AreaLocator = (x: number, y: number) => PointLocation;

/** Indexes an XY region, to say exactly and quickly where points lie, by the winding number along a ray eastward. */
export function createAreaLocator(region: Region): AreaLocator {
  const edges = edgesOf(region);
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
