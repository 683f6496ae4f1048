import type { BBox, ReferencedEnvelope } from "@geo/referencing";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { describeValue } from "./checks.js";
import { readCoordinates } from "./format/coordinates-reader.js";
import type { FlatGeometry } from "./geometry.js";
import { GeometryError } from "./geometry-error.js";
import type { Layout } from "./layout.js";
import type { LineString } from "./shape/line-string.js";
import type { MultiLineString } from "./shape/multi-line-string.js";
import type { MultiPoint } from "./shape/multi-point.js";
import type { MultiPolygon } from "./shape/multi-polygon.js";
import type { Point } from "./shape/point.js";
import { Polygon } from "./shape/polygon.js";

type Position = readonly number[];
type Path = readonly Position[];

/** How to read the positions of a new geometry. */
export interface CreateGeometryOptions {
  /** What the ordinates are. By default a third is Z and a fourth is M. */
  readonly layout?: Layout;
}

function create<G extends FlatGeometry>(type: G["type"], coordinates: unknown, options: CreateGeometryOptions = {}): G {
  // A number is the index that `positions.map(createPoint)` passes.
  if (typeof options !== "number") checkOptionNames(options, ["layout"], GeometryError);
  const { layout } = options;
  if (layout !== undefined && !/^XYZ?M?$/.test(layout)) {
    throw new GeometryError("INVALID_ARGUMENT", `A layout is XY, XYZ, XYM or XYZM, not ${describeValue(layout)}`);
  }
  return readCoordinates(type, coordinates, layout, "INVALID_COORDINATES", `${type} coordinates`) as G;
}

/** A point, such as `createPoint([1, 1])`. No ordinates make an empty one. */
export function createPoint(position: Position, options?: CreateGeometryOptions): Point {
  return create<Point>("Point", position, options);
}

/** A line through two or more positions. */
export function createLineString(positions: Path, options?: CreateGeometryOptions): LineString {
  return create<LineString>("LineString", positions, options);
}

/** A polygon of closed rings: the shell, then the holes. */
export function createPolygon(rings: readonly Path[], options?: CreateGeometryOptions): Polygon {
  return create<Polygon>("Polygon", rings, options);
}

/** Several points, each given as to `createPoint`. */
export function createMultiPoint(positions: Path, options?: CreateGeometryOptions): MultiPoint {
  return create<MultiPoint>("MultiPoint", positions, options);
}

/** Several lines, each given as to `createLineString`. */
export function createMultiLineString(lines: readonly Path[], options?: CreateGeometryOptions): MultiLineString {
  return create<MultiLineString>("MultiLineString", lines, options);
}

/** Several polygons, each given as to `createPolygon`. */
export function createMultiPolygon(
  polygons: readonly (readonly Path[])[],
  options?: CreateGeometryOptions,
): MultiPolygon {
  return create<MultiPolygon>("MultiPolygon", polygons, options);
}

/** A box as a polygon, counter-clockwise from its lower left corner. */
export function createRectangle(bounds: BBox | ReferencedEnvelope): Polygon {
  checkKind("bounds", bounds, ["four numbers or an envelope", "join", "toBBox"]);
  if ("isEmpty" in bounds && bounds.isEmpty()) return new Polygon([], []);
  const box = "toBBox" in bounds ? bounds.toBBox() : bounds;
  const [minX, minY, maxX, maxY] = box;
  if (box.length !== 4 || !box.every(Number.isFinite) || minX > maxX || minY > maxY) {
    throw new GeometryError("INVALID_COORDINATES", `[${box.join(", ")}] is not a box of minX, minY, maxX, maxY`);
  }
  return new Polygon([minX, minY, maxX, minY, maxX, maxY, minX, maxY, minX, minY], [10]);
}
