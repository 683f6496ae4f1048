import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { confine } from "../maths/angles.js";
import { authalicSphere } from "../maths/authalic.js";
import { parallelRadius } from "../maths/conformal.js";
import { convertLatitude, sumSeries } from "../maths/sine-series.js";
import { arctangent, cosineOf, sine, smallSine } from "../maths/trigonometry.js";
import { workspace } from "../maths/workspace.js";

/** Lambert's azimuthal equal-area projection, in every aspect: Snyder (24-17) to (24-20). */
export function lambertAzimuthal(p: KernelParameters, { e2 }: Figure): Kernel {
  const phi0 = p.latitude_of_origin;
  const { qp, toAuthalic, fromAuthalic } = authalicSphere(e2);
  const beta0 = convertLatitude(toAuthalic, phi0);
  const sin0 = Math.sin(beta0);
  const cos0 = Math.cos(beta0);
  const Rq = Math.sqrt(qp / 2);
  const D = cos0 < 1e-8 ? 1 : parallelRadius(phi0, e2) / (Rq * cos0);
  const xScale = Rq * D;
  const yScale = Rq / D;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      const w = workspace(end);
      for (let i = 0; i < end; i += stride) {
        w[i] = sine(xy[i + 1]);
        w[i + 1] = cosineOf(xy[i + 1], w[i]);
      }
      for (let i = 0; i < end; i += stride) xy[i + 1] = smallSine(sumSeries(toAuthalic, w[i], w[i + 1]));
      for (let i = 0; i < end; i += stride) {
        const sinShift = xy[i + 1];
        const cosShift = Math.sqrt(1 - sinShift * sinShift);
        const sinBeta = w[i] * cosShift + w[i + 1] * sinShift;
        const cosBeta = w[i + 1] * cosShift - w[i] * sinShift;
        const sinLambda = sine(xy[i]);
        const east = cosBeta * sinLambda;
        const front = cosBeta * cosineOf(xy[i], sinLambda);
        // The chord to the antipode: its square is 2 + 2 cos c, without the cancellation.
        const chord2 = east * east + (front + cos0) * (front + cos0) + (sinBeta + sin0) * (sinBeta + sin0);
        const B = chord2 > 1e-20 ? 2 / Math.sqrt(chord2) : Number.NaN;
        xy[i] = xScale * B * east;
        xy[i + 1] = yScale * B * (cos0 * sinBeta - sin0 * front);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      const w = workspace(end);
      for (let i = 0; i < end; i += stride) {
        const x = xy[i] / xScale;
        const y = xy[i + 1] / yScale;
        const sinHalf2 = confine((x * x + y * y) / 4, 1);
        const cosHalf = Math.sqrt(1 - sinHalf2);
        const cosC = 1 - 2 * sinHalf2;
        const east = x * cosHalf;
        const front = cos0 * cosC - sin0 * y * cosHalf;
        w[i] = east;
        w[i + 1] = front;
        xy[i] = Math.sqrt(east * east + front * front);
        xy[i + 1] = sin0 * cosC + cos0 * y * cosHalf;
      }
      for (let i = 0; i < end; i += stride) {
        const cosBeta = xy[i];
        const sinBeta = xy[i + 1];
        xy[i] = arctangent(w[i], w[i + 1]);
        xy[i + 1] = arctangent(sinBeta, cosBeta) + sumSeries(fromAuthalic, sinBeta, cosBeta);
      }
    },
    limits: capLimits(p, 179),
  };
}
