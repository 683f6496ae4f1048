import { dot, RADIANS, toLonLat, type Vector } from "../sphere.js";

/** Of points within the same square of this size, one stands for all. */
const RESOLUTION: number = 0.1 * RADIANS;
const ITERATIONS = 400;

/** A circle on the sphere, in degrees. */
export interface Cap {
  readonly longitude: number;
  readonly latitude: number;
  readonly radius: number;
}

/**
 * Nearly the smallest cap that holds some points (longitude and latitude interleaved, in radians), if that is less
 * than a hemisphere. Working on unit vectors makes the antimeridian and the poles places like any other. Once the
 * radius is sure to be over `limit` degrees, it is given as 180.
 */
export function enclosingCap(points: Float64Array, limit: number): Cap | undefined {
  const vectors = distinctVectors(points);
  if (vectors.length === 0) return undefined;

  // Bădoiu and Clarkson, "Smaller core-sets for balls" (2003): ever shorter steps towards the farthest point.
  let center = vectors[0];
  for (let step = 2, last = center; step <= ITERATIONS; step++) {
    const target = farthest(vectors, center);
    if (dot(target, last) < Math.cos(2 * limit * RADIANS)) return { longitude: 0, latitude: 0, radius: 180 };
    last = target;
    center = center.map((value, i) => value + (target[i] - value) / step) as [number, number, number];
  }
  const [longitude, latitude] = toLonLat(center);
  const cosine = dot(center, farthest(vectors, center)) / Math.hypot(...center) || 0;
  return { longitude, latitude, radius: Math.acos(Math.min(1, cosine)) / RADIANS };
}

function distinctVectors(points: Float64Array): Vector[] {
  const vectors = new Map<number, Vector>();
  for (let i = 0; i < points.length; i += 2) {
    const [lon, lat] = [points[i], points[i + 1]];
    const key = Math.round(lon / RESOLUTION) * 4096 + Math.round(lat / RESOLUTION);
    if (!(Math.abs(lat) <= 90.001 * RADIANS) || !Number.isFinite(lon) || vectors.has(key)) continue;
    vectors.set(key, [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)]);
  }
  return [...vectors.values()];
}

function farthest(vectors: readonly Vector[], from: Vector): Vector {
  let best = vectors[0];
  let least = Infinity;
  for (const vector of vectors) {
    const nearness = dot(vector, from);
    if (nearness >= least) continue;
    least = nearness;
    best = vector;
  }
  return best;
}
