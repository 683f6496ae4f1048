import { capLimits, type Figure, type Kernel, type KernelParameters } from "../kernel.js";
import { confine, cosineOf, smallSine } from "../maths/angles.js";
import { authalicSphere } from "../maths/authalic.js";
import { parallelRadius } from "../maths/conformal.js";
import { convertLatitude, sumSeries } from "../maths/sine-series.js";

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
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const sinPhi = Math.sin(phi);
        const cosPhi = cosineOf(phi, sinPhi);
        const sinShift = smallSine(sumSeries(toAuthalic, sinPhi, cosPhi));
        const cosShift = Math.sqrt(1 - sinShift * sinShift);
        const sinBeta = sinPhi * cosShift + cosPhi * sinShift;
        const cosBeta = cosPhi * cosShift - sinPhi * sinShift;
        const sinLambda = Math.sin(lambda);
        const east = cosBeta * sinLambda;
        const front = cosBeta * cosineOf(lambda, sinLambda);
        // The chord to the antipode: its square is 2 + 2 cos c, without the cancellation.
        const chord2 = east * east + (front + cos0) * (front + cos0) + (sinBeta + sin0) * (sinBeta + sin0);
        const B = chord2 > 1e-20 ? 2 / Math.sqrt(chord2) : Number.NaN;
        xy[i] = xScale * B * east;
        xy[i + 1] = yScale * B * (cos0 * sinBeta - sin0 * front);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i] / xScale;
        const y = xy[i + 1] / yScale;
        const sinHalf2 = confine((x * x + y * y) / 4, 1);
        const cosHalf = Math.sqrt(1 - sinHalf2);
        const cosC = 1 - 2 * sinHalf2;
        const east = x * cosHalf;
        const front = cos0 * cosC - sin0 * y * cosHalf;
        const sinBeta = sin0 * cosC + cos0 * y * cosHalf;
        const cosBeta = Math.sqrt(east * east + front * front);
        xy[i] = front > 0 ? Math.atan(east / front) : Math.atan2(east, front);
        xy[i + 1] = Math.atan(sinBeta / cosBeta) + sumSeries(fromAuthalic, sinBeta, cosBeta);
      }
    },
    limits: capLimits(p, 179),
  };
}
