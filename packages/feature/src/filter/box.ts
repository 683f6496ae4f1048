import type { BBox } from "@geo/referencing";
import type { Geometry } from "../geometry/geometry.js";
import { LineString } from "../geometry/shape/line-string.js";
import { Point } from "../geometry/shape/point.js";
import { Polygon } from "../geometry/shape/polygon.js";

/** A box as a valid geometry: one without area is a line or a point. */
export function boxToGeometry([minX, minY, maxX, maxY]: BBox): Geometry {
  if (minX === maxX && minY === maxY) return new Point([minX, minY]);
  if (minX === maxX || minY === maxY) return new LineString([minX, minY, maxX, maxY]);
  return new Polygon([minX, minY, maxX, minY, maxX, maxY, minX, maxY, minX, minY], [10]);
}
