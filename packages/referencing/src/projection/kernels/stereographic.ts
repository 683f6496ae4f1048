import { capLimits, type Figure, type Kernel, type KernelParameters, type Limits } from "../kernel.js";
import { confine } from "../maths/angles.js";
import {
  type ConformalSphere,
  conformalLatitude,
  fromConformalSeries,
  gaussSphere,
  isometricLatitude,
  latitudeOfIsometric,
  parallelRadius,
} from "../maths/conformal.js";

/** The stereographic projection of the conformal latitude, as the USGS has it: Snyder (21-24) to (21-27). */
export function stereographic(p: KernelParameters, { e2 }: Figure): Kernel {
  const chi0 = conformalLatitude(p.latitude_of_origin, e2);
  const R = parallelRadius(p.latitude_of_origin, e2) * Math.cosh(isometricLatitude(p.latitude_of_origin, e2));
  return throughSphere({ R, B: 1, K: 0, chi0, halfWidth: 180 }, e2, capLimits(p, 150));
}

/** The double stereographic projection, through Gauss's sphere: EPSG method 9809. */
export function obliqueStereographic(p: KernelParameters, { e2 }: Figure): Kernel {
  const sphere = gaussSphere(p.latitude_of_origin, e2);
  return throughSphere(sphere, e2, { ...capLimits(p, 150), halfWidth: sphere.halfWidth });
}

function throughSphere({ R, B, K, chi0 }: ConformalSphere, e2: number, limits: Limits): Kernel {
  const sin0 = Math.sin(chi0);
  const cos0 = Math.cos(chi0);
  const fromConformal = fromConformalSeries(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const psi = B * isometricLatitude(phi, e2) + K;
        const longitude = confine(B * lambda, Math.PI);
        const tanChi = Math.sinh(psi);
        const secChi = Math.sqrt(1 + tanChi * tanChi);
        const front = Math.cos(longitude);
        const depth = secChi + sin0 * tanChi + cos0 * front;
        const k = depth > 1e-14 * secChi ? (2 * R) / depth : Number.NaN;
        xy[i] = k * Math.sin(longitude);
        xy[i + 1] = k * (cos0 * tanChi - sin0 * front);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        // The point's direction on the sphere, not normalised.
        const up = R - (x * x + y * y) / (4 * R);
        const front = cos0 * up - sin0 * y;
        const psi = Math.asinh((sin0 * up + cos0 * y) / Math.sqrt(x * x + front * front));
        xy[i] = Math.atan2(x, front) / B;
        xy[i + 1] = latitudeOfIsometric((psi - K) / B, fromConformal);
      }
    },
    limits,
  };
}
