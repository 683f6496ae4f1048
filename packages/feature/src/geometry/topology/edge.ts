import Flatbush from "flatbush";
import Orientation from "jsts/org/locationtech/jts/algorithm/Orientation.js";
import { sideOfLine } from "../flat/vertex.js";
import { toJtsCoordinate } from "../jsts/convert.js";

/** The ends of a straight edge. A point is an edge of no length. */
export type Edge = readonly [ax: number, ay: number, bx: number, by: number];

/** 1 if a point is left of an edge's line, -1 if right, 0 if on it. Close calls go to jsts's extended precision. */
export function sideOf(x: number, y: number, edge: Edge): number {
  const [ax, ay, bx, by] = edge;
  const side = sideOfLine(x, y, ax, ay, bx, by);
  const roundingError = 1e-15 * (Math.abs((bx - ax) * (y - ay)) + Math.abs((by - ay) * (x - ax)));
  if (Math.abs(side) >= roundingError) return Math.sign(side);
  const vertices = [...edge, x, y];
  const [a, b, point] = [0, 2, 4].map((offset) => toJtsCoordinate(vertices, offset, "XY"));
  return Orientation.index(a, b, point);
}

export function boxAround([ax, ay, bx, by]: Edge, margin: number): Edge {
  return [Math.min(ax, bx) - margin, Math.min(ay, by) - margin, Math.max(ax, bx) + margin, Math.max(ay, by) + margin];
}

/** An index of the boxes of one or more edges. */
export function indexBoxes(edges: readonly Edge[]): Flatbush {
  const index = new Flatbush(edges.length);
  for (const edge of edges) index.add(...boxAround(edge, 0));
  index.finish();
  return index;
}
