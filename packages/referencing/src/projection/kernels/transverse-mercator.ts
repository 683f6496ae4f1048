import type { Figure, Kernel, KernelParameters, Loop } from "../kernel.js";
import { confine, cosineOf, DEGREE, EDGE, smallSine } from "../maths/angles.js";
import { atanhOverE, fromConformalSeries } from "../maths/conformal.js";
import { addComplexSeries, kruegerSeries } from "../maths/krueger.js";
import { meridianArc, meridianOf } from "../maths/meridian.js";
import { sumSeries } from "../maths/sine-series.js";

/** The far side of the world is off the map, except beyond this latitude, where a grid may run over the pole. */
const POLAR = 80 * DEGREE;

/**
 * The transverse Mercator projection, by Krüger's series as Karney (2011) gives it. It ends where the series stops
 * being accurate.
 */
export function transverseMercator(p: KernelParameters, { e2 }: Figure): Kernel & { readonly inverse: Loop } {
  const { alpha, beta, maxEta } = kruegerSeries(e2);
  const fromConformal = fromConformalSeries(e2);
  const meridian = meridianOf(e2);
  const A = meridian.radius;
  const M0 = meridianArc(p.latitude_of_origin, meridian);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const sinPhi = Math.sin(phi);
        const cosPhi = cosineOf(phi, sinPhi);
        const sinLambda = Math.sin(lambda);
        // The point's direction on the conformal sphere, not normalised: tan χ is north / cos φ.
        const q = e2 * atanhOverE(sinPhi, e2);
        const sigma = q * q < 1e-4 ? q * (1 + q * q * (1 / 6 + q * q * (1 / 120))) : Math.sinh(q);
        const north = sinPhi * Math.sqrt(1 + sigma * sigma) - sigma;
        const front = cosPhi * cosineOf(lambda, sinLambda);
        const scale = 1 / Math.sqrt(north * north + front * front);
        const sinXi = north * scale;
        const cosXi = front * scale;
        const sinhEta = cosPhi * sinLambda * scale;
        const coshEta = Math.sqrt(1 + sinhEta * sinhEta);
        const eta = Math.log(Math.abs(sinhEta) + coshEta);
        xy[i] = eta > maxEta || (front < -EDGE && Math.abs(phi) < POLAR) ? Number.NaN : sinhEta < 0 ? -eta : eta;
        xy[i + 1] = front > 0 ? Math.atan(north / front) : Math.atan2(north, front);
        addComplexSeries(
          alpha,
          xy,
          i,
          2 * sinXi * cosXi,
          1 - 2 * sinXi * sinXi,
          2 * sinhEta * coshEta,
          1 + 2 * sinhEta * sinhEta,
        );
        xy[i] *= A;
        xy[i + 1] = A * xy[i + 1] - M0;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const eta = confine(xy[i] / A, 1.5 * maxEta);
        const xi = confine((xy[i + 1] + M0) / A, Math.PI);
        const sin = Math.sin(xi);
        const cos = cosineOf(xi, sin);
        const exp = Math.exp(eta);
        const sinh = (exp - 1 / exp) / 2;
        const cosh = exp - sinh;
        xy[i] = xy[i + 1] = 0;
        addComplexSeries(beta, xy, i, 2 * sin * cos, 1 - 2 * sin * sin, 2 * sinh * cosh, 1 + 2 * sinh * sinh);
        // The correction is small, so the addition formulas are cheaper than new sines and exponentials.
        const dEta = xy[i];
        const sinD = smallSine(xy[i + 1]);
        const cosD = Math.sqrt(1 - sinD * sinD);
        const sinhD =
          dEta * dEta < 1e-4 ? dEta * (1 + dEta * dEta * (1 / 6 + dEta * dEta * (1 / 120))) : Math.sinh(dEta);
        const north = sin * cosD + cos * sinD;
        const front = cos * cosD - sin * sinD;
        const east = sinh * Math.sqrt(1 + sinhD * sinhD) + cosh * sinhD;
        const across = Math.sqrt(east * east + front * front);
        const scale = 1 / Math.sqrt(1 + east * east);
        const lambda = front > 0 ? Math.atan(east / front) : Math.atan2(east, front);
        const phi = Math.atan(north / across) + sumSeries(fromConformal, north * scale, across * scale);
        const isNear = front > -2 * EDGE || Math.abs(phi) > POLAR - EDGE;
        xy[i] = isNear && Math.abs(eta + dEta) <= maxEta + EDGE ? lambda : Number.NaN;
        xy[i + 1] = phi;
      }
    },
    limits: { halfWidth: Math.min(80, Math.floor(Math.asin(Math.tanh(maxEta)) / DEGREE)) },
  };
}
