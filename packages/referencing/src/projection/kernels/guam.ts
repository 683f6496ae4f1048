import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { confine, DEGREE } from "../maths/angles.js";
import { parallelRadius } from "../maths/conformal.js";
import { meridianArc, meridianOf } from "../maths/meridian.js";
import { newtonInverse } from "../maths/newton.js";
import { convertLatitude } from "../maths/sine-series.js";

const HALF_WIDTH = 30;

/** The Guam projection (EPSG method 9831): a short form of the azimuthal equidistant, for one small island. */
export function guam(p: KernelParameters, { e2 }: Figure): Kernel {
  const meridian = meridianOf(e2);
  const M0 = meridianArc(p.latitude_of_origin, meridian);
  function forward(xy: Float64Array, end: number, stride: number): void {
    for (let i = 0; i < end; i += stride) {
      const lambda = xy[i];
      const phi = xy[i + 1];
      const x = confine(lambda, HALF_WIDTH * DEGREE) * parallelRadius(phi, e2);
      xy[i] = x;
      xy[i + 1] = meridianArc(phi, meridian) - M0 + (x * lambda * Math.sin(phi)) / 2;
    }
  }
  function guess(xy: Float64Array): void {
    xy[1] = convertLatitude(meridian.fromRectifying, (xy[1] + M0) / meridian.radius);
    xy[0] /= parallelRadius(xy[1], e2);
  }
  const limits = { halfWidth: HALF_WIDTH };
  return { forward, inverse: newtonInverse(forward, guess, limits), limits };
}
