import type { MathTransform } from "@geo/referencing";
import { joinPaths, splitPaths } from "../flat/path.js";
import { squaredDistanceToSegment } from "../flat/vertex.js";
import type { FlatGeometry } from "../geometry.js";
import type { Layout } from "../layout.js";
import { endsOf, getDimension, withCoordinates } from "../parts.js";
import { MAX_ADDED_POINTS, tooManyPoints } from "./densify.js";
import { type ChordTest, resample, SAFETY, withinTolerance } from "./resample.js";
import { layoutAfter, notTransformable, transformCoordinates } from "./transform-coordinates.js";

/** Transforms a geometry without cutting it, so that the result has the same type and parts. */
export function transformWhole(geometry: FlatGeometry, transform: MathTransform, tolerance?: number): FlatGeometry {
  const { flatCoordinates, layout } = geometry;
  const target = layoutAfter(transform, layout);
  const flat = transformCoordinates(flatCoordinates, layout, transform);
  for (let i = 0; i < flat.length; i += target.length) {
    if (Number.isNaN(flat[i])) throw vertexError(geometry, i / target.length, transform);
  }
  if (tolerance !== undefined && getDimension(geometry) > 0 && bends(geometry, flat, transform, tolerance)) {
    return withCoordinates(geometry, ...followEdges(geometry, transform, tolerance), target);
  }
  if (target === layout) return withCoordinates(geometry, flat);
  const ends = endsOf(geometry).map((end) => (end / layout.length) * target.length);
  return withCoordinates(geometry, flat, ends, target);
}

export function vertexError(geometry: FlatGeometry, index: number, transform: MathTransform): Error {
  const { flatCoordinates, layout, stride, type } = geometry;
  const vertex = flatCoordinates.slice(index * stride, (index + 1) * stride);
  return notTransformable(`Vertex ${index} of the ${type}`, vertex, layout, transform);
}

/** The first test that `resample` makes of each edge, for all of them in one go. Most shapes need no more. */
function bends(geometry: FlatGeometry, image: readonly number[], transform: MathTransform, tolerance: number): boolean {
  const { flatCoordinates: flat, layout, stride } = geometry;
  if (image.length !== flat.length) return true;
  const probes: number[] = [];
  for (let a = 0; a + stride < flat.length; a += stride) {
    for (let t = 0.25; t < 1; t += 0.25) {
      for (let k = a; k < a + stride; k++) probes.push(flat[k] + t * (flat[k + stride] - flat[k]));
    }
  }
  const curve = transformCoordinates(probes, layout, transform);
  const limit = (SAFETY * tolerance) ** 2;
  return endsOf(geometry).some((end, path, ends) => {
    for (let a = ends[path - 1] ?? 0, b = a + stride; b < end; a = b, b += stride) {
      for (let i = 3 * a; i < 3 * b; i += stride) {
        const gap = squaredDistanceToSegment(curve[i], curve[i + 1], image[a], image[a + 1], image[b], image[b + 1]);
        if (!(gap <= limit)) return true;
      }
    }
    return false;
  });
}

function followEdges(geometry: FlatGeometry, transform: MathTransform, tolerance: number): [number[], number[]] {
  const { flatCoordinates, layout, stride, type } = geometry;
  const map = strictMapping(transform, layout, `A point on an edge of the ${type}`);
  const test = limited(withinTolerance(tolerance), tolerance);
  return joinPaths(splitPaths(flatCoordinates, endsOf(geometry)).map((path) => resample(path, stride, map, test)));
}

/** A transform as a function of one vertex, which throws if that has no image. */
export function strictMapping(
  transform: MathTransform,
  layout: Layout,
  place: string,
): (vertex: readonly number[]) => number[] {
  return (vertex) => {
    const image = transformCoordinates(vertex, layout, transform);
    if (Number.isNaN(image[0])) throw notTransformable(place, vertex, layout, transform);
    return image;
  };
}

/** The same test, but one that throws once it has asked for too many vertices. */
export function limited(test: ChordTest, tolerance: number): ChordTest {
  let added = 0;
  return (a, b, between) => {
    if (test(a, b, between)) return true;
    if (++added > MAX_ADDED_POINTS) throw tooManyPoints("tolerance", tolerance);
    return false;
  };
}
