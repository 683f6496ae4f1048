import {
  cutAtAntimeridian,
  findCrossing,
  type Geometry,
  type LineString,
  MultiLineString,
  MultiPolygon,
  Reprojector,
  transformGeometry,
} from "@geo/geometry";
import { turnOf } from "@geo/geometry/internal";
import type { CoordinateReferenceSystem, CRSTransform, FindTransformOptions } from "@geo/referencing";
import { createRuler } from "./ellipsoid-ruler.js";
import { Ground } from "./ground.js";
import { Outline } from "./outline.js";
import { partsOf, polygonsOf } from "./parts.js";
import type { Ruler } from "./ruler.js";

export type Shape = MultiLineString | MultiPolygon;

/** The way from the data's CRS to the zones'. */
export interface Route {
  /** The data's. Without one, its coordinates are taken as they are. */
  readonly source: CoordinateReferenceSystem | undefined;
  /** Absent if the data is in the zones' CRS. */
  readonly target?: CoordinateReferenceSystem | undefined;
  readonly choice?: Omit<FindTransformOptions, "dimensions">;
  readonly tolerance: number;
}

/** A shape in the zones' CRS. */
export interface Placed {
  readonly shape: Shape;
  /** The part of it that is on the zones' map. */
  readonly kept: number;
}

/** In metres. A longer edge may bend both ways, and leave its middle on its chord. */
const SHORT = 100_000;
/** A shape that seems to have lost less than this part by being cut has lost nothing. */
const UNHARMED = 1e-6;

/** Brings data into the zones' CRS. */
export class Placement {
  readonly #route: Route;
  readonly #reprojector: Reprojector | undefined;
  readonly #maxX: number;
  readonly #maxY: number;
  #ground: Ground | undefined;
  #ruler: Ruler | undefined;
  #points = new Float64Array(0);

  constructor(route: Route) {
    const { source, target, choice, tolerance } = route;
    this.#route = route;
    this.#reprojector = source && target && new Reprojector(source, target, { ...choice, tolerance, clip: true });
    // Projections wrap any longitude round the globe, but beyond a whole turn it is no longitude: metres, most often.
    this.#maxX =
      source?.kind === "geographic" && target ? (2 * Math.PI) / source.axes[0].unit.factor : Number.MAX_VALUE;
    // A transform that has nothing to do lets any latitude pass.
    this.#maxY = Math.min(this.#maxX, (turnOf(source) ?? Infinity) / 4);
  }

  /** The x and y of vertices, valid until the next call. x is NaN for one that has no place. */
  points(coordinates: ArrayLike<number>, stride: number): Float64Array {
    const length = (2 * coordinates.length) / stride;
    if (this.#points.length < length) this.#points = new Float64Array(length);
    const points = this.#points.subarray(0, length);
    copyPlaces(coordinates, stride, points, this.#maxX, this.#maxY);
    this.#reprojector?.transform.transformPoints(points, undefined, { onFailure: "count" });
    return points;
  }

  /** A shape as plain planar parts in its own CRS, or undefined if some of it is no place at all. */
  flatten(shape: Shape): Shape | undefined {
    const flat = shape.flatCoordinates;
    // Files hold the edge of the map a little too large.
    const [maxX, maxY] = [this.#maxX * (1 + 1e-11), this.#maxY * (1 + 1e-11)].map((max) =>
      Math.min(max, Number.MAX_VALUE),
    );
    for (let i = 0; i < flat.length; i += 2) if (!(Math.abs(flat[i]) <= maxX && Math.abs(flat[i + 1]) <= maxY)) return;
    return like(shape, cutAtAntimeridian(shape, this.#route.source));
  }

  /** Whether a shape has an edge of over 180° that may not have been meant the long way round. */
  isAmbiguous(shape: Shape): boolean {
    return findCrossing(shape, this.#route.source) === "ambiguous";
  }

  /** Takes a valid shape from `flatten`. */
  move(shape: Shape): Placed {
    const reprojector = this.#reprojector;
    if (reprojector === undefined) return { shape, kept: 1 };
    const isWhole = reprojector.isWhole(shape.getBounds().toBBox());
    const moved =
      (isWhole && this.#moveVertices(shape, reprojector.transform)) || like(shape, reprojector.apply(shape));
    if (isWhole || moved.isEmpty()) return { shape: moved, kept: 1 };
    const back = like(shape, transformGeometry(moved, reprojector.transform.inverse(), { clip: true }));
    const kept = this.#measure(back) / this.#measure(shape);
    return { shape: moved, kept: kept > 0 && kept < 1 - UNHARMED ? kept : 1 };
  }

  /** The usual case, in one buffer: every edge is short, and stays straight. */
  #moveVertices(shape: Shape, transform: CRSTransform): Shape | undefined {
    const { flatCoordinates: flat, ends } = shape;
    this.#ground ??= Ground.under(this.#route.source);
    const short = SHORT / (this.#ground?.unit ?? 1);
    // Each vertex, and the middle of the edge that ends there.
    const images = new Float64Array(2 * flat.length);
    for (let path = 0, start = 0; path < ends.length; start = ends[path++]) {
      for (let i = start; i < ends[path]; i += 2) {
        const before = Math.max(start, i - 2);
        if (Math.abs(flat[i] - flat[before]) + Math.abs(flat[i + 1] - flat[before + 1]) > short) return undefined;
        images[2 * i] = flat[i];
        images[2 * i + 1] = flat[i + 1];
        images[2 * i + 2] = (flat[before] + flat[i]) / 2;
        images[2 * i + 3] = (flat[before + 1] + flat[i + 1]) / 2;
      }
    }
    transform.transformPoints(images, undefined, { onFailure: "count" });
    const moved: number[] = [];
    for (let path = 0, start = 0; path < ends.length; start = ends[path++]) {
      for (let i = 2 * start; i < 2 * ends[path]; i += 4) {
        const before = Math.max(2 * start, i - 4);
        const across = images[before] + images[i] - 2 * images[i + 2];
        const up = images[before + 1] + images[i + 1] - 2 * images[i + 3];
        if (!(Math.abs(across) + Math.abs(up) <= this.#route.tolerance)) return undefined;
        moved.push(images[i], images[i + 1]);
      }
    }
    return shape.type === "MultiPolygon"
      ? new MultiPolygon(moved, ends, shape.polygonEnds)
      : new MultiLineString(moved, ends);
  }

  #measure(shape: Shape): number {
    const { source } = this.#route;
    this.#ruler ??= createRuler(source, source?.kind === "geographic" ? "ellipsoid" : "planar");
    const ruler = this.#ruler;
    if (shape.type === "MultiPolygon") return new Outline(shape).area(ruler);
    const lengthOf = ({ flatCoordinates: flat }: LineString): number => {
      let length = 0;
      for (let i = 2; i < flat.length; i += 2) length += ruler.length(flat[i - 2], flat[i - 1], flat[i], flat[i + 1]);
      return length;
    };
    return shape.getGeometries().reduce((sum, line) => sum + lengthOf(line), 0);
  }
}

function copyPlaces(from: ArrayLike<number>, stride: number, points: Float64Array, maxX: number, maxY: number): void {
  for (let i = 0, at = 0; i < points.length; i += 2, at += stride) {
    const x = from[at];
    const y = from[at + 1];
    points[i] = Math.abs(x) <= maxX && Math.abs(y) <= maxY ? x : Number.NaN;
    points[i + 1] = y;
  }
}

function like(shape: Shape, geometry: Geometry): Shape {
  return shape.type === "MultiPolygon" ? polygonsOf(geometry) : partsOf(geometry, "LineString");
}
