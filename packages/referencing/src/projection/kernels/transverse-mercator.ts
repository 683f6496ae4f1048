import type { Figure, InvertibleKernel, KernelParameters } from "../kernel.js";
import { confine, DEGREE, EDGE } from "../maths/angles.js";
import { atanhOverE, fromConformalSeries } from "../maths/conformal.js";
import { kruegerSeries, sumComplexSeries } from "../maths/krueger.js";
import { meridianArc, meridianOf } from "../maths/meridian.js";
import { sumSeries } from "../maths/sine-series.js";
import { arctangent, cosineOf, sine, smallSine, smallSinh } from "../maths/trigonometry.js";
import { workspace } from "../maths/workspace.js";

/** The far side of the world is off the map, except beyond this latitude, where a grid may run over the pole. */
const POLAR = (80 * Math.PI) / 180;

/**
 * The transverse Mercator projection, by Krüger's series as Karney (2011) gives it. It ends where the series stops
 * being accurate. Between passes, the workspace holds sin ξ, cos ξ, sinh η and cosh η for each point.
 */
export function transverseMercator(p: KernelParameters, { e2 }: Figure): InvertibleKernel {
  const { alpha, beta, maxEta } = kruegerSeries(e2);
  const fromConformal = fromConformalSeries(e2);
  const meridian = meridianOf(e2);
  const A = meridian.radius;
  const M0 = meridianArc(p.latitude_of_origin, meridian);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      const w = workspace(2 * end);
      // The point's direction on the conformal sphere, not normalised: tan χ is north / cos φ.
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const sinPhi = sine(phi);
        const cosPhi = cosineOf(phi, sinPhi);
        const sinLambda = sine(lambda);
        const sigma = smallSinh(e2 * atanhOverE(sinPhi, e2));
        const front = cosPhi * cosineOf(lambda, sinLambda);
        w[2 * i] = sinPhi * Math.sqrt(1 + sigma * sigma) - sigma;
        w[2 * i + 1] = front < -EDGE && Math.abs(phi) < POLAR ? Number.NaN : front;
        w[2 * i + 2] = cosPhi * sinLambda;
      }
      for (let j = 0; j < 2 * end; j += 2 * stride) {
        const scale = 1 / Math.sqrt(w[j] * w[j] + w[j + 1] * w[j + 1]);
        w[j] *= scale;
        w[j + 1] *= scale;
        w[j + 2] *= scale;
        w[j + 3] = Math.sqrt(1 + w[j + 2] * w[j + 2]);
      }
      sumComplexSeries(alpha, w, xy, end, stride);
      for (let i = 0; i < end; i += stride) xy[i + 1] = A * (arctangent(w[2 * i], w[2 * i + 1]) + xy[i + 1]) - M0;
      for (let i = 0; i < end; i += stride) {
        const eta = Math.log(Math.abs(w[2 * i + 2]) + w[2 * i + 3]);
        xy[i] = eta > maxEta ? Number.NaN : A * (Math.sign(w[2 * i + 2]) * eta + xy[i]);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      const w = workspace(2 * end);
      for (let i = 0; i < end; i += stride) w[2 * i + 3] = Math.exp(confine(xy[i] / A, 1.5 * maxEta));
      for (let i = 0; i < end; i += stride) {
        const xi = confine((xy[i + 1] + M0) / A, Math.PI);
        const exp = w[2 * i + 3];
        w[2 * i] = sine(xi);
        w[2 * i + 1] = cosineOf(xi, w[2 * i]);
        w[2 * i + 2] = (exp - 1 / exp) / 2;
        w[2 * i + 3] = exp - w[2 * i + 2];
      }
      sumComplexSeries(beta, w, xy, end, stride);
      // The correction is small, so the addition formulas are cheaper than new sines and exponentials.
      for (let i = 0; i < end; i += stride) {
        const sinD = smallSine(xy[i + 1]);
        const cosD = Math.sqrt(1 - sinD * sinD);
        const sinhD = smallSinh(xy[i]);
        const north = w[2 * i] * cosD + w[2 * i + 1] * sinD;
        w[2 * i + 1] = w[2 * i + 1] * cosD - w[2 * i] * sinD;
        w[2 * i] = north;
        w[2 * i + 2] = w[2 * i + 2] * Math.sqrt(1 + sinhD * sinhD) + w[2 * i + 3] * sinhD;
      }
      for (let i = 0; i < end; i += stride) {
        const north = w[2 * i];
        const east = w[2 * i + 2];
        const across = Math.sqrt(east * east + w[2 * i + 1] * w[2 * i + 1]);
        const scale = 1 / Math.sqrt(1 + east * east);
        xy[i + 1] = arctangent(north, across) + sumSeries(fromConformal, north * scale, across * scale);
      }
      const maxEast = Math.sinh(maxEta + EDGE);
      for (let i = 0; i < end; i += stride) {
        const isNear = w[2 * i + 1] > -4 * EDGE || Math.abs(xy[i + 1]) > POLAR - EDGE;
        xy[i] = isNear && Math.abs(w[2 * i + 2]) <= maxEast ? arctangent(w[2 * i + 2], w[2 * i + 1]) : Number.NaN;
      }
    },
    limits: { halfWidth: Math.min(80, Math.floor(Math.asin(Math.tanh(maxEta)) / DEGREE)) },
  };
}
