import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { confine } from "../maths/angles.js";
import { fromConformalSeries, gaussSphere, isometricLatitude, latitudeOfIsometric } from "../maths/conformal.js";

/** The Gauss-Schreiber projection, as on Réunion: the transverse Mercator of Gauss's sphere. */
export function gaussSchreiber(p: KernelParameters, { e2 }: Figure): Kernel {
  const { R, B, K, chi0 } = gaussSphere(p.latitude_of_origin, e2);
  const fromConformal = fromConformalSeries(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const longitude = confine(B * xy[i], Math.PI);
        const psi = B * isometricLatitude(xy[i + 1], e2) + K;
        xy[i] = R * Math.atanh(Math.sin(longitude) / Math.cosh(psi));
        xy[i + 1] = R * (Math.atan2(Math.sinh(psi), Math.cos(longitude)) - chi0);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const east = Math.sinh(xy[i] / R);
        const along = confine(xy[i + 1] / R + chi0, Math.PI);
        const front = Math.cos(along);
        const psi = Math.asinh(Math.sin(along) / Math.sqrt(east * east + front * front));
        xy[i] = Number.isFinite(east) ? Math.atan2(east, front) / B : Number.NaN;
        xy[i + 1] = latitudeOfIsometric((psi - K) / B, fromConformal);
      }
    },
    limits: { halfWidth: 80 },
  };
}
