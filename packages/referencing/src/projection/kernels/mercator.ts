import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { DEGREE, HALF_PI } from "../maths/angles.js";
import { fromConformalSeries, isometricLatitude, isometricSlope } from "../maths/conformal.js";
import { trueScaleRadius } from "../maths/cylinder.js";
import { fromIsometric, toIsometric } from "../maths/isometric-loops.js";
import { invalidParameter } from "../parameter-values.js";

/** The latitude at which the map of a sphere is square. */
const SQUARE = 85.0511287798066;

/** Mercator: Snyder (7-6), (7-7). */
export function mercator(p: KernelParameters, { e2 }: Figure): Kernel {
  const k = trueScaleRadius(p, e2);
  if (Math.abs(p.latitude_of_origin) === HALF_PI) {
    throw invalidParameter("Mercator", "latitude_of_origin", p.latitude_of_origin / DEGREE, "on the map");
  }
  const psi0 = isometricLatitude(p.latitude_of_origin ?? 0, e2);
  const fromConformal = fromConformalSeries(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      toIsometric(xy, end, stride, e2);
      for (let i = 0; i < end; i += stride) {
        xy[i] *= k;
        xy[i + 1] = k * (xy[i + 1] - psi0);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        xy[i] /= k;
        xy[i + 1] = Number.isFinite(xy[i + 1]) ? xy[i + 1] / k + psi0 : Number.NaN;
      }
      fromIsometric(xy, end, stride, fromConformal);
    },
    derivative: (_lambda: number, phi: number): number[][] => [
      [k, 0],
      [0, k * isometricSlope(phi, e2)],
    ],
    repeats: true,
    limits: { south: -SQUARE, north: SQUARE },
  };
}
