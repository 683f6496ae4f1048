import { ProjectionError } from "../projection-error.js";
import { HALF_PI } from "./angles.js";
import { cosineOf, sine } from "./trigonometry.js";

/**
 * The coefficients cₖ of Σ cₖ sin 2kθ, from k = 1: the difference between two kinds of latitude. They are found
 * numerically for each ellipsoid, so the Earth needs five or six, and a very flat body gets as many as it needs.
 */
export type SineSeries = Float64Array;

/** In radians: 6 nm on the Earth. */
export const NEGLIGIBLE = 1e-15;
const MAX_SAMPLES = 2048;

/** Clenshaw summation, given sin θ and cos θ. */
export function sumSeries(c: SineSeries, sin: number, cos: number): number {
  const twiceCos2 = 2 * (cos - sin) * (cos + sin);
  let b1 = 0;
  let b2 = 0;
  for (let k = c.length - 1; k >= 0; k--) {
    const b = c[k] - b2 + twiceCos2 * b1;
    b2 = b1;
    b1 = b;
  }
  return 2 * sin * cos * b1;
}

/** The other kind of latitude. */
export function convertLatitude(c: SineSeries, theta: number): number {
  const sin = sine(theta);
  return theta + sumSeries(c, sin, cosineOf(theta, sin));
}

/** The series of `latitude(θ) - θ`, by a discrete sine transform. */
export function fitSeries(latitude: (theta: number) => number): SineSeries {
  for (let n = 16; n <= MAX_SAMPLES; n *= 2) {
    const samples = Array.from({ length: n }, (_, j) => (j && latitude((HALF_PI * j) / n)) - (HALF_PI * j) / n);
    const c: number[] = [];
    for (let k = 1; k <= n / 2; k++) {
      c.push((2 / n) * samples.reduce((sum, sample, j) => sum + sample * Math.sin((Math.PI * j * k) / n), 0));
      if (k > 1 && Math.abs(c[k - 1]) + Math.abs(c[k - 2]) < NEGLIGIBLE) return Float64Array.from(c.slice(0, -2));
    }
  }
  throw new ProjectionError("INVALID_PARAMETER", "The ellipsoid is too flat to be projected");
}

/** The series that undoes an increasing `latitude`. */
export function fitInverseSeries(latitude: (theta: number) => number): SineSeries {
  return fitSeries((target) => {
    let theta = HALF_PI / 2;
    for (let step = theta / 2; step > 1e-17; step /= 2) theta += latitude(theta) < target ? step : -step;
    return theta;
  });
}

/** Keeps what was computed for recent ellipsoids, since thousands of CRSs share a few. */
export function forEllipsoid<T>(cache: Map<number, T>, e2: number, compute: () => T): T {
  const value = cache.get(e2) ?? compute();
  if (cache.size > 200) cache.clear();
  cache.set(e2, value);
  return value;
}
