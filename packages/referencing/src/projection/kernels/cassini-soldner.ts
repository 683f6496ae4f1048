import type { Figure, Kernel, KernelParameters, Loop } from "../kernel.js";
import { confine, DEGREE, EDGE, HALF_PI } from "../maths/angles.js";
import { meridianArc, meridianOf } from "../maths/meridian.js";
import { newtonInverse } from "../maths/newton.js";
import { convertLatitude } from "../maths/sine-series.js";

/** The Cassini-Soldner projection: EPSG method 9806. On an ellipsoid it is defined by a series, for a narrow zone. */
export function cassiniSoldner(p: KernelParameters, { e2 }: Figure): Kernel {
  return e2 === 0 ? sphericalCassini(p.latitude_of_origin) : cassiniSeries(p.latitude_of_origin, e2, false);
}

/** The variant used on Vanua Levu: EPSG method 9833. */
export function hyperbolicCassiniSoldner(p: KernelParameters, { e2 }: Figure): Kernel {
  return cassiniSeries(p.latitude_of_origin, e2, true);
}

/** Snyder (13-1) to (13-6). */
function sphericalCassini(phi0: number): Kernel {
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        xy[i] = Math.asin(Math.cos(phi) * Math.sin(lambda));
        xy[i + 1] = Math.atan2(Math.sin(phi), Math.cos(phi) * Math.cos(lambda)) - phi0;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const east = Math.tan(confine(x, HALF_PI));
        const D = confine(y + phi0, Math.PI);
        const front = Math.cos(D);
        xy[i] = Math.atan2(east, front);
        xy[i + 1] = Math.atan2(Math.sin(D), Math.sqrt(east * east + front * front));
      }
    },
    limits: { halfWidth: 89 },
  };
}

function cassiniSeries(phi0: number, e2: number, isHyperbolic: boolean): Kernel {
  // In degrees from the origin. Beyond these the series turn back on themselves.
  const halfWidth = isHyperbolic ? 20 : 60;
  const halfHeight = isHyperbolic ? 30 : 180;
  const meridian = meridianOf(e2);
  const M0 = meridianArc(phi0, meridian);
  function forward(xy: Float64Array, end: number, stride: number): void {
    for (let i = 0; i < end; i += stride) {
      const phi = xy[i + 1];
      const lambda = Math.abs(phi) === HALF_PI ? 0 : xy[i];
      const sin = Math.sin(phi);
      const cos = Math.cos(phi);
      const w2 = 1 - e2 * sin * sin;
      const nu = 1 / Math.sqrt(w2);
      const A = confine(lambda, halfWidth * DEGREE) * cos;
      const TA2 = (lambda * sin) ** 2;
      const C = (e2 * cos * cos) / (1 - e2);
      const X = meridianArc(phi, meridian) - M0 + nu * sin * lambda * A * (1 / 2 + ((5 + 6 * C) * A * A - TA2) / 24);
      const isNear = Math.abs(phi - phi0) <= halfHeight * DEGREE + EDGE;
      xy[i] = isNear ? nu * A * (1 - TA2 * (1 / 6 + ((8 + 8 * C) * A * A - TA2) / 120)) : Number.NaN;
      xy[i + 1] = isHyperbolic ? X - (X * X * X * w2 * w2) / (6 * (1 - e2)) : X;
    }
  }
  const onSphere = sphericalCassini(M0 / meridian.radius).inverse as Loop;
  function guess(xy: Float64Array, end: number, stride: number): void {
    xy[1] /= meridian.radius;
    onSphere(xy, end, stride);
    xy[1] = convertLatitude(meridian.fromRectifying, xy[1]);
  }
  const south = Math.max(-90, phi0 / DEGREE - halfHeight);
  const north = Math.min(90, phi0 / DEGREE + halfHeight);
  const limits = { halfWidth, south, north };
  return { forward, inverse: newtonInverse(forward, guess, limits), limits };
}
