import { cutAtAntimeridian, type MultiPolygon, Polygon } from "@geo/geometry";
import type { Position } from "../../lattice/tiling.js";
import { add, normalize, RADIANS, toLonLat, toVector } from "../../sphere.js";

/** In degrees. A longer arc may bend both ways, and leave its middle on its chord. */
const MAX_STEP = 4;
/** An edge through a pole would be halved for ever. */
const MAX_DEPTH = 12;

/**
 * The area within a closed ring of great circles, as a plain shape on the map: cut at 180°, and closed over a pole
 * that it holds. Its edges keep within `tolerance` degrees of their arcs, at the same vertices from either side.
 */
export function outlineOfArcs(corners: readonly Position[], tolerance: number): Polygon | MultiPolygon {
  const flat = [...corners[0]];
  const follow = (a: Position, b: Position, depth: number): void => {
    const east = eastward(a[0], b[0]);
    const middle = normalize(add(toVector(a), toVector(b)));
    const error = Math.hypot(...add(middle, toVector([a[0] + east / 2, (a[1] + b[1]) / 2]), -1)) / RADIANS;
    const isLong = Math.max(Math.abs(east), Math.abs(b[1] - a[1])) > MAX_STEP;
    if (depth === MAX_DEPTH || !(isLong || error > tolerance)) {
      flat.push(...b);
      return;
    }
    const halfway = toLonLat(middle);
    follow(a, halfway, depth + 1);
    follow(halfway, b, depth + 1);
  };
  for (let i = 1; i < corners.length; i++) follow(corners[i - 1], corners[i], 0);
  const polygon = new Polygon(flat, [flat.length]);
  const jumps = flat.some((x, i) => i > 0 && i % 2 === 0 && Math.abs(x - flat[i - 2]) > 180);
  return jumps ? (cutAtAntimeridian(polygon, "EPSG:4326") as Polygon | MultiPolygon) : polygon;
}

/** The short way from one longitude to another. */
function eastward(from: number, to: number): number {
  return to - from - 360 * Math.round((to - from) / 360);
}
