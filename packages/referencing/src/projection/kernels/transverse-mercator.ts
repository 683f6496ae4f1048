import type { Figure, InvertibleKernel, KernelParameters } from "../kernel.js";
import { confine, DEGREE, EDGE } from "../maths/angles.js";
import { atanhOverE, fromConformalSeries } from "../maths/conformal.js";
import { kruegerSeries, sumComplexSeries } from "../maths/krueger.js";
import { meridianArc, meridianOf } from "../maths/meridian.js";
import { type SineSeries, sumSeries } from "../maths/sine-series.js";
import {
  arctangent,
  cosineOf,
  hyperbolicAngle,
  hyperbolicSine,
  sine,
  smallSine,
  smallSinh,
} from "../maths/trigonometry.js";
import { workspace } from "../maths/workspace.js";

/**
 * The transverse Mercator projection, by Krüger's series as Karney (2011) gives it. It ends where the series stops
 * being accurate. The far side of the world lies beyond the poles, unfolded, as it does in PROJ. Between passes, `w`
 * holds four numbers for each point: sin ξ, cos ξ, sinh η and cosh η.
 */
export function transverseMercator(p: KernelParameters, { e2 }: Figure): InvertibleKernel {
  const { alpha, beta, maxEta } = kruegerSeries(e2);
  const fromConformal = fromConformalSeries(e2);
  const meridian = meridianOf(e2);
  const A = meridian.radius;
  const xi0 = meridianArc(p.latitude_of_origin, meridian) / A;
  const maxSinhEta = Math.sinh(maxEta + EDGE);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      const w = workspace(2 * end);
      readAngles(xy, w, end, stride, e2);
      writeSphere(xy, w, end, stride, maxEta);
      sumComplexSeries(alpha, w, xy, end, stride);
      for (let i = 0; i < end; i += stride) {
        xy[i] *= A;
        xy[i + 1] = A * (xy[i + 1] - xi0);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      const w = workspace(2 * end);
      readGrid(xy, w, end, stride, 1 / A, xi0, 1.5 * maxEta);
      sumComplexSeries(beta, w, xy, end, stride);
      addCorrection(xy, w, end, stride);
      writeLatitudes(xy, w, end, stride, fromConformal);
      writeLongitudes(xy, w, end, stride, maxSinhEta);
    },
    limits: { halfWidth: Math.min(80, Math.floor(Math.asin(Math.tanh(maxEta)) / DEGREE)) },
  };
}

/** From λ and φ to the transverse Mercator of the conformal sphere. Leaves sin(ξ - φ) in the place of λ. */
function readAngles(xy: Float64Array, w: Float64Array, end: number, stride: number, e2: number): void {
  for (let i = 0; i < end; i += stride) {
    w[2 * i] = sine(xy[i + 1]);
    w[2 * i + 2] = sine(xy[i]);
  }
  for (let i = 0; i < end; i += stride) {
    const sinPhi = w[2 * i];
    const sinLambda = w[2 * i + 2];
    const cosPhi = cosineOf(xy[i + 1], sinPhi);
    const cosLambda = cosineOf(xy[i], sinLambda);
    const sigma = smallSinh(e2 * atanhOverE(sinPhi, e2));
    // The point's direction, not yet normalised: tan χ is the first of these over cos φ.
    const north = sinPhi * Math.sqrt(1 + sigma * sigma) - sigma;
    w[2 * i] = north;
    w[2 * i + 1] = cosPhi * cosLambda;
    w[2 * i + 2] = sinLambda * cosPhi;
    xy[i] = cosPhi * (north - sinPhi * cosLambda);
  }
  for (let i = 0; i < end; i += stride) {
    const north = w[2 * i];
    const forward = w[2 * i + 1];
    const scale = 1 / Math.sqrt(north * north + forward * forward);
    const sinh = w[2 * i + 2] * scale;
    xy[i] *= scale;
    w[2 * i] = north * scale;
    w[2 * i + 1] = forward * scale;
    w[2 * i + 2] = sinh;
    w[2 * i + 3] = Math.sqrt(1 + sinh * sinh);
  }
}

/** Sets each point to η and ξ. Within a zone ξ is close to φ, and a series for the difference spares an arctangent. */
function writeSphere(xy: Float64Array, w: Float64Array, end: number, stride: number, maxEta: number): void {
  for (let i = 0; i < end; i += stride) {
    const sin = xy[i];
    const t = sin * sin;
    if (t < 4e-4 && w[2 * i + 1] > 0) xy[i + 1] += sin + sin * t * (1 / 6 + t * (3 / 40 + t * (5 / 112)));
    else xy[i + 1] = arctangent(w[2 * i], w[2 * i + 1]);
    const eta = hyperbolicAngle(w[2 * i + 2], w[2 * i + 3]);
    xy[i] = Math.abs(eta) > maxEta ? Number.NaN : eta;
  }
}

function readGrid(
  xy: Float64Array,
  w: Float64Array,
  end: number,
  stride: number,
  scale: number,
  xi0: number,
  maxEta: number,
): void {
  for (let i = 0; i < end; i += stride) w[2 * i + 2] = hyperbolicSine(confine(xy[i] * scale, maxEta));
  for (let i = 0; i < end; i += stride) {
    const xi = confine(xy[i + 1] * scale + xi0, Math.PI);
    const sin = sine(xi);
    w[2 * i] = sin;
    w[2 * i + 1] = cosineOf(xi, sin);
    w[2 * i + 3] = Math.sqrt(1 + w[2 * i + 2] * w[2 * i + 2]);
    xy[i] = xy[i + 1] = 0;
  }
}

/** The corrections in `xy` are small, so the addition formulas are cheaper than new sines and exponentials. */
function addCorrection(xy: Float64Array, w: Float64Array, end: number, stride: number): void {
  for (let i = 0; i < end; i += stride) {
    const sinD = smallSine(xy[i + 1]);
    const cosD = Math.sqrt(1 - sinD * sinD);
    const sinhD = smallSinh(xy[i]);
    const coshD = Math.sqrt(1 + sinhD * sinhD);
    const sin = w[2 * i];
    const cos = w[2 * i + 1];
    const sinh = w[2 * i + 2];
    const cosh = w[2 * i + 3];
    w[2 * i] = sin * cosD + cos * sinD;
    w[2 * i + 1] = cos * cosD - sin * sinD;
    w[2 * i + 2] = sinh * coshD + cosh * sinhD;
    w[2 * i + 3] = cosh * coshD + sinh * sinhD;
  }
}

function writeLatitudes(xy: Float64Array, w: Float64Array, end: number, stride: number, series: SineSeries): void {
  for (let i = 0; i < end; i += stride) {
    const scale = 1 / w[2 * i + 3];
    xy[i] = scale * Math.sqrt(w[2 * i + 1] * w[2 * i + 1] + w[2 * i + 2] * w[2 * i + 2]);
    xy[i + 1] = scale * w[2 * i];
  }
  for (let i = 0; i < end; i += stride) xy[i + 1] = arctangent(xy[i + 1], xy[i]) + sumSeries(series, xy[i + 1], xy[i]);
}

function writeLongitudes(xy: Float64Array, w: Float64Array, end: number, stride: number, maxEast: number): void {
  for (let i = 0; i < end; i += stride) {
    const east = w[2 * i + 2];
    xy[i] = Math.abs(east) <= maxEast ? arctangent(east, w[2 * i + 1]) : Number.NaN;
  }
}
