import { type CoordinateReferenceSystem, type CRSLike, type Ellipsoid, parseCRS } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import geographiclib from "geographiclib-geodesic";
import { checkArgument } from "../checks.js";
import type { Geometry } from "../geometry.js";
import { getParts } from "../parts.js";

/** Longitude and latitude, in degrees. */
type Position = readonly [number, number];
/** An edge, which is straight in longitude and latitude as it is for every other predicate. A point has equal ends. */
type Edge = readonly [Position, Position];
type Metric = (p: Position, q: Position) => number;

/** Some edges, and a circle on the ellipsoid that holds them. */
interface Cluster {
  readonly edges: readonly Edge[];
  readonly centre: Position;
  /** In metres. */
  readonly radius: number;
  /** Whether it reaches further from west to east than from south to north. */
  readonly isWide: boolean;
  halves?: readonly Cluster[];
}

const RADIANS = Math.PI / 180;
/** Edges are halved down to this radius in metres, where the distance along them has one minimum, unless at an end. */
const SHORT = 20_000;
/** Up to this many metres, chords and geodesics are shortest at the same place, to well under a millimetre. */
const CHORD_RANGE = 1e6;
/** In degrees: about a millimetre. */
const NUDGE = 1e-8;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The ways of measuring on one ellipsoid. */
interface Metrics {
  readonly chord: Metric;
  readonly geodesic: Metric;
  readonly largestRadius: number;
}

const metrics = new WeakMap<Ellipsoid, Metrics>();

/**
 * The points and edges of a geometry in a geographic CRS, for distances in metres along its ellipsoid. What lies inside
 * a polygon is no part of its outline. Circles round ever smaller parts settle most pairs, and the rest are minimised.
 */
export class GeodesicOutline {
  readonly #root: Cluster;
  readonly #metrics: Metrics;

  constructor(geometry: Geometry, crs: CRSLike) {
    const own = parseCRS(crs);
    checkArgument(own.kind === "geographic", "crs", "geographic", own.name);
    const { ellipsoid } = own.datum as { ellipsoid: Ellipsoid };
    this.#metrics = metrics.get(ellipsoid) ?? {
      chord: chordOn(ellipsoid),
      geodesic: geodesicOn(ellipsoid),
      largestRadius: ellipsoid.semiMajorAxis ** 2 / ellipsoid.semiMinorAxis,
    };
    metrics.set(ellipsoid, this.#metrics);
    this.#root = enclose(edgesOf(geometry, own), this.#metrics.largestRadius);
  }

  /** A circle that holds it: longitude and latitude in degrees, and a radius in metres. NaN if it is not on the globe. */
  get circle(): readonly [longitude: number, latitude: number, radius: number] {
    return [...this.#root.centre, this.#root.radius];
  }

  /** Whether it comes within some metres of another. */
  isWithin(other: GeodesicOutline, metres: number): boolean {
    return this.#search(other, metres, metres) <= metres;
  }

  /** The least distance to another; Infinity if that is over `limit`, which saves work. */
  distance(other: GeodesicOutline, limit: number = Infinity): number {
    return this.#search(other, limit, 0);
  }

  /** Stops as soon as it has found a distance that is short `enough`. */
  #search(other: GeodesicOutline, limit: number, enough: number): number {
    checkArgument(other instanceof GeodesicOutline, "other", "a GeodesicOutline", other);
    checkKind("distance", limit, "a number");
    const { chord, geodesic, largestRadius } = this.#metrics;
    const isFinal = ({ edges, radius }: Cluster): boolean => edges.length === 1 && !(radius > SHORT);
    const flattest = 1.001 * largestRadius;
    let least = Infinity;

    function visit(a: Cluster, b: Cluster, apart: number): void {
      const slack = a.radius + b.radius;
      const reach = Math.min(least, limit);
      if (least <= enough || !(apart - slack <= reach)) return;
      // An arc that is flatter than any geodesic is shorter, by about 1% of what it adds to the chord.
      const arc = apart < largestRadius ? 2 * flattest * Math.asin(apart / (2 * flattest)) : undefined;
      const distance = arc !== undefined && slack > Math.abs(arc - apart) / 100 ? arc : geodesic(a.centre, b.centre);
      if (!(distance - slack <= reach)) return;
      if (slack === 0) least = distance;
      else if (distance + slack <= enough && geodesic(a.centre, b.centre) + slack <= enough) least = enough;
      else if (isFinal(a) && isFinal(b)) {
        const pair = closestPair(a.edges[0], b.edges[0], apart < CHORD_RANGE ? chord : geodesic);
        least = Math.min(least, geodesic(...pair));
      } else {
        const [large, small] = isFinal(b) || (!isFinal(a) && a.radius >= b.radius) ? [a, b] : [b, a];
        large.halves ??= halve(large).map((half) => enclose(half, largestRadius));
        const gaps = large.halves.map((half) => chord(half.centre, small.centre));
        for (const i of gaps[0] <= gaps[1] ? [0, 1] : [1, 0]) visit(large.halves[i], small, gaps[i]);
      }
    }

    visit(this.#root, other.#root, chord(this.#root.centre, other.#root.centre));
    return least <= limit ? least : Infinity;
  }
}

function edgesOf(geometry: Geometry, crs: CoordinateReferenceSystem): Edge[] {
  const [{ direction, unit }] = crs.axes;
  const scale = unit.factor / RADIANS;
  const lon = direction === "north" || direction === "south" ? 1 : 0;
  const edges: Edge[] = [];
  for (const part of getParts(geometry)) {
    const { flatCoordinates: flat, stride } = part;
    const at = (i: number): Position => [flat[i + lon] * scale, flat[i + 1 - lon] * scale];
    let start = 0;
    for (const end of part.type === "Polygon" ? part.ends : [flat.length]) {
      if (end - start === stride) edges.push([at(start), at(start)]);
      for (let i = start + stride; i < end; i += stride) edges.push([at(i - stride), at(i)]);
      start = end;
    }
  }
  // Halving an edge that is far off the globe would never end.
  return edges.filter((edge) => edge.every(([x, y]) => Math.abs(x) <= 720 && Math.abs(y) <= 91));
}

function enclose(edges: readonly Edge[], largestRadius: number): Cluster {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [[x0, y0], [x1, y1]] of edges) {
    west = Math.min(west, x0, x1);
    east = Math.max(east, x0, x1);
    south = Math.min(south, y0, y1);
    north = Math.max(north, y0, y1);
  }
  const widest = Math.cos(Math.max(south, -north, 0) * RADIANS);
  const radius = (Math.hypot((east - west) * widest, north - south) / 2) * RADIANS * largestRadius;
  return {
    edges,
    centre: [(west + east) / 2, (south + north) / 2],
    radius,
    isWide: (east - west) * widest > north - south,
  };
}

/** Several edges are parted by where they lie, since the parts of a shape come in any order. */
function halve({ edges, isWide }: Cluster): (readonly Edge[])[] {
  if (edges.length > 1) {
    const axis = isWide ? 0 : 1;
    const sorted = edges.toSorted((a, b) => a[0][axis] + a[1][axis] - b[0][axis] - b[1][axis]);
    return [sorted.slice(0, edges.length >> 1), sorted.slice(edges.length >> 1)];
  }
  const middle = along(edges[0], 0.5);
  return [[[edges[0][0], middle]], [[middle, edges[0][1]]]];
}

function along(edge: Edge, t: number): Position {
  const from = edge[0];
  const to = edge[1];
  return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
}

function closestPair(a: Edge, b: Edge, metric: Metric): [Position, Position] {
  const closestOnB = (p: Position): Position => minimise(b, (q) => metric(p, q));
  const p = minimise(a, (candidate) => metric(candidate, closestOnB(candidate)));
  return [p, closestOnB(p)];
}

/** Golden-section search. Its 36 steps narrow the longest final edge to about a millimetre. */
function minimise(edge: Edge, cost: (position: Position) => number): Position {
  const [start, end] = edge;
  if (start[0] === end[0] && start[1] === end[1]) return start;
  // Most edges are nearest at an end, and then lead away from it.
  const [atStart, atEnd] = [cost(start), cost(end)];
  const nudge = Math.min(NUDGE / Math.hypot(end[0] - start[0], end[1] - start[1]), 0.25);
  if (atStart <= atEnd ? cost(along(edge, nudge)) > atStart : cost(along(edge, 1 - nudge)) > atEnd)
    return atStart <= atEnd ? start : end;
  // The best point so far always divides the interval from `near` to `far` in the golden ratio.
  let [near, far, best] = [0, 1, 1 - GOLDEN];
  let least = cost(along(edge, best));
  for (let step = 0; step < 36; step++) {
    const probe = best + (1 - GOLDEN) * (far - best);
    const value = cost(along(edge, probe));
    if (value < least) [near, best, least] = [best, probe, value];
    else [near, far] = [probe, near];
  }
  if (least < Math.min(atStart, atEnd)) return along(edge, best);
  return atStart <= atEnd ? start : end;
}

/** The straight line through the ground, which is never longer than the geodesic and is much cheaper. */
function chordOn({ semiMajorAxis: a, semiMinorAxis: b }: Ellipsoid): Metric {
  const e2 = 1 - (b / a) ** 2;
  return (p, q) => {
    const lat1 = p[1];
    const lat2 = q[1];
    const sin1 = Math.sin(lat1 * RADIANS);
    const sin2 = Math.sin(lat2 * RADIANS);
    const n1 = a / Math.sqrt(1 - e2 * sin1 * sin1);
    const n2 = a / Math.sqrt(1 - e2 * sin2 * sin2);
    const r1 = n1 * Math.cos(lat1 * RADIANS);
    const r2 = n2 * Math.cos(lat2 * RADIANS);
    const across = 2 * Math.sin(((q[0] - p[0]) * RADIANS) / 2);
    return Math.sqrt((r1 - r2) ** 2 + r1 * r2 * across ** 2 + ((1 - e2) * (n1 * sin1 - n2 * sin2)) ** 2);
  };
}

function geodesicOn({ semiMajorAxis: a, semiMinorAxis: b }: Ellipsoid): Metric {
  const { Geodesic, DISTANCE } = geographiclib.Geodesic;
  const solver = new Geodesic(a, 1 - b / a);
  const latitude = (degrees: number): number => Math.min(Math.max(degrees, -90), 90);
  return (p, q) => solver.Inverse(latitude(p[1]), p[0], latitude(q[1]), q[0], DISTANCE).s12 as number;
}
