import type Flatbush from "flatbush";
import { squaredDistanceToSegment } from "../flat/vertex.js";
import type { Geometry } from "../geometry.js";
import { endsOf, getDimension } from "../parts.js";
import { boxAround, type Edge, indexBoxes, sideOf } from "./edge.js";

/** Whether any edge of a geometry passes a test. */
function someEdge(geometry: Geometry, test: (edge: Edge) => boolean): boolean {
  if (geometry.type === "GeometryCollection") return geometry.geometries.some((member) => someEdge(member, test));
  const { flatCoordinates: flat, stride } = geometry;
  const isPoints = getDimension(geometry) === 0;
  let start = 0;
  for (const end of endsOf(geometry)) {
    const step = isPoints || end - start === stride ? 0 : stride;
    for (let i = start; i + step < end; i += stride) {
      if (test([flat[i], flat[i + 1], flat[i + step], flat[i + step + 1]])) return true;
    }
    start = end;
  }
  return false;
}

/** Whether two edges, whose boxes are known to meet, share a point. */
function edgesMeet(p: Edge, q: Edge): boolean {
  return sideOf(p[0], p[1], q) * sideOf(p[2], p[3], q) <= 0 && sideOf(q[0], q[1], p) * sideOf(q[2], q[3], p) <= 0;
}

/** The distance between two edges that do not cross. */
function gapBetween(p: Edge, q: Edge): number {
  const fromP = Math.min(squaredDistanceToSegment(p[0], p[1], ...q), squaredDistanceToSegment(p[2], p[3], ...q));
  const fromQ = Math.min(squaredDistanceToSegment(q[0], q[1], ...p), squaredDistanceToSegment(q[2], q[3], ...p));
  return Math.sqrt(Math.min(fromP, fromQ));
}

/** The edges and points of a geometry that is not empty, in a spatial index. */
export class EdgeIndex {
  readonly #edges: Edge[] = [];
  readonly #index: Flatbush;

  constructor(geometry: Geometry) {
    someEdge(geometry, (edge) => {
      this.#edges.push(edge);
      return false;
    });
    this.#index = indexBoxes(this.#edges);
  }

  /** Whether any edge or point of another geometry touches one of these. */
  meets(other: Geometry): boolean {
    return someEdge(other, (edge) =>
      this.#index.search(...boxAround(edge, 0)).some((i) => edgesMeet(edge, this.#edges[i])),
    );
  }

  /** The least distance to the edges of a geometry that meets none of these, or Infinity if it is over `limit`. */
  gapTo(other: Geometry, limit: number): number {
    let least = Infinity;
    // The one edge with the nearest box gives a good bound, within which the second pass finds few to try.
    for (const count of [1, Infinity]) {
      someEdge(other, (edge) => {
        const [ax, ay, bx, by] = edge;
        const reach = (Math.min(least, limit) + Math.hypot(bx - ax, by - ay) / 2) * (1 + 1e-9);
        for (const i of this.#index.neighbors((ax + bx) / 2, (ay + by) / 2, count, reach)) {
          least = Math.min(least, gapBetween(edge, this.#edges[i]));
        }
        return false;
      });
    }
    return least <= limit ? least : Infinity;
  }
}
