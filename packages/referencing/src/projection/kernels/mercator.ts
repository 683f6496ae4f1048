import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { HALF_PI } from "../maths/angles.js";
import { fromConformalSeries, isometricLatitude, isometricSlope, latitudeOfIsometric } from "../maths/conformal.js";
import { trueScaleRadius } from "../maths/cylinder.js";

/** The latitude at which the map of a sphere is square. */
const SQUARE = 85.0511287798066;

/** Mercator: Snyder (7-6), (7-7). */
export function mercator(p: KernelParameters, { e2 }: Figure): Kernel {
  const k = trueScaleRadius(p, e2);
  const psi0 = isometricLatitude(p.latitude_of_origin ?? 0, e2);
  const fromConformal = fromConformalSeries(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        xy[i] = k * lambda;
        xy[i + 1] = Math.abs(phi) < HALF_PI ? k * (isometricLatitude(phi, e2) - psi0) : Number.NaN;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        xy[i] = x / k;
        xy[i + 1] = Number.isFinite(y) ? latitudeOfIsometric(y / k + psi0, fromConformal) : Number.NaN;
      }
    },
    derivative: (_lambda: number, phi: number): number[][] => [
      [k, 0],
      [0, k * isometricSlope(phi, e2)],
    ],
    repeats: true,
    limits: { south: -SQUARE, north: SQUARE },
  };
}
