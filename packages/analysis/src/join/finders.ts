import { type Geometry, getDimension, type PreparedGeometry, prepareGeometry } from "@geo/geometry";
import { GeodesicOutline } from "@geo/geometry/internal";
import type { CoordinateReferenceSystem, Ellipsoid } from "@geo/referencing";
import Flatbush from "flatbush";
import { AnalysisError } from "../analysis-error.js";
import { type Ball, BallTree } from "./ball-tree.js";
import { NO_MATCH } from "./join.js";

/** The right side's shapes, in the CRS of the comparison. None is empty. */
type Shapes = readonly (Geometry | null)[];

/** A shape's partners among some others, in ascending order. */
export type Finder = (shape: Geometry) => { readonly partners: readonly number[]; readonly distance?: number };

const RADIANS = Math.PI / 180;

/** The shapes that a shape intersects, is within, or contains. */
export function findRelated(shapes: Shapes, predicate: "intersects" | "within" | "contains"): Finder {
  const items = shapes.flatMap((shape, item) => (shape ? [item] : []));
  if (items.length === 0) return () => ({ partners: NO_MATCH });
  const index = new Flatbush(items.length);
  for (const item of items) index.add(...(shapes[item] as Geometry).getBounds().toBBox());
  index.finish();
  const prepared = lazily(shapes, prepareGeometry);
  return (shape) => {
    let own: PreparedGeometry | undefined;
    const holds = (item: number): boolean => {
      const other = shapes[item] as Geometry;
      if (predicate === "within") return prepared(item).contains(shape);
      if (predicate === "intersects" && other.getNumPoints() >= shape.getNumPoints())
        return prepared(item).intersects(shape);
      own ??= prepareGeometry(shape);
      return own[predicate](other);
    };
    const near = index.search(...shape.getBounds().toBBox()).map((i) => items[i]);
    return { partners: near.filter(holds).sort((a, b) => a - b) };
  };
}

/** The nearest shape on the map, within `limit` metres. A unit of the map is `metres` long. */
export function findNearestOnMap(shapes: Shapes, metres: number, limit: number): Finder {
  const ballOf = (shape: Geometry): Ball => {
    const { minX, minY, width, height } = shape.getBounds();
    return [metres * (minX + width / 2), metres * (minY + height / 2), 0, (metres * Math.hypot(width, height)) / 2];
  };
  const tree = new BallTree(
    shapes.map((shape) => (shape ? ballOf(shape) : undefined)),
    (straight) => straight,
  );
  const prepared = lazily(shapes, prepareGeometry);
  const gap = (shape: Geometry, item: number): number => {
    const other = shapes[item] as Geometry;
    if (shape.type !== "Point" || other.type !== "Point") return prepared(item).distance(shape);
    const [a, b] = [shape.flatCoordinates, other.flatCoordinates];
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  };
  return (shape) => toFound(tree.nearest(ballOf(shape), limit, (item) => metres * gap(shape, item)));
}

/**
 * The nearest shape along the ellipsoid of a geographic CRS. Shapes are indexed by their shadows, cast towards the
 * centre, on the largest sphere inside it. No path is shorter than its shadow, and that has no seam or poles.
 */
export function findNearestOnGlobe(shapes: Shapes, crs: CoordinateReferenceSystem, limit: number): Finder {
  const { semiMajorAxis: a, semiMinorAxis: b } = (crs.datum as { ellipsoid: Ellipsoid }).ellipsoid;
  const ballOf = ({ circle: [longitude, latitude, radius] }: GeodesicOutline, shape: Geometry): Ball => {
    if (!Number.isFinite(radius)) {
      const [x, y] = shape.getBounds().toBBox();
      throw new AnalysisError(
        "INVALID_DATA",
        `(${x} ${y}) is not on the globe: is the ${shape.type} really in ${crs}?`,
      );
    }
    const geocentric = Math.atan2(b * b * Math.sin(latitude * RADIANS), a * a * Math.cos(latitude * RADIANS));
    const across = b * Math.cos(geocentric);
    return [
      across * Math.cos(longitude * RADIANS),
      across * Math.sin(longitude * RADIANS),
      b * Math.sin(geocentric),
      radius,
    ];
  };
  const outline = lazily(shapes, (shape) => new GeodesicOutline(shape, crs));
  const balls = shapes.map((shape, item) => (shape ? ballOf(outline(item), shape) : undefined));
  const tree = new BallTree(balls, (chord) => 2 * b * Math.asin(Math.min(1, chord / (2 * b))));
  const prepared = lazily(shapes, prepareGeometry);
  return (shape) => {
    const own = new GeodesicOutline(shape, crs);
    const isPoints = getDimension(shape) === 0;
    const meets = (item: number): boolean =>
      !(isPoints && shapes[item]?.type === "Point") && prepared(item).intersects(shape);
    return toFound(
      tree.nearest(ballOf(own, shape), limit, (item, reach) => (meets(item) ? 0 : own.distance(outline(item), reach))),
    );
  };
}

function toFound({ item, distance }: { item: number; distance: number }): ReturnType<Finder> {
  return { partners: item < 0 ? NO_MATCH : [item], distance };
}

/** Makes something of each shape when it is first needed. */
function lazily<T>(shapes: Shapes, make: (shape: Geometry) => T): (item: number) => T {
  const made = new Array<T | undefined>(shapes.length).fill(undefined);
  return (item) => {
    made[item] ??= make(shapes[item] as Geometry);
    return made[item];
  };
}
