import { capLimits, type Figure, type InvertibleKernel, type KernelParameters } from "../kernel.js";
import { confine, DEGREE } from "../maths/angles.js";
import { angleAtApex, checkCone } from "../maths/cone.js";
import { fromConformalSeries, gaussSphere, isometricLatitude, latitudeOfIsometric } from "../maths/conformal.js";

/** Křovák's oblique conformal conic projection: EPSG method 9819. East and north are both negative on it. */
export function krovak(p: KernelParameters, { e2 }: Figure): InvertibleKernel {
  const { R, B, K } = gaussSphere(p.latitude_of_origin, e2);
  const phiP = p.pseudo_standard_parallel_1;
  const n = checkCone(Math.sin(phiP), phiP, phiP);
  const F = (R / Math.tan(phiP)) * Math.exp(n * isometricLatitude(phiP, 0));
  const sinAlpha = Math.sin(p.azimuth);
  const cosAlpha = Math.cos(p.azimuth);
  const fromConformal = fromConformalSeries(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const tanU = Math.sinh(B * isometricLatitude(phi, e2) + K);
        const V = confine(B * lambda, Math.PI);
        // The point's direction about the cone's axis, not normalised.
        const east = Math.sin(V);
        const front = cosAlpha * Math.cos(V) - sinAlpha * tanU;
        const tanT = (cosAlpha * tanU + sinAlpha * Math.cos(V)) / Math.sqrt(east * east + front * front);
        const r = tanT > -1e10 ? F * Math.exp(-n * Math.asinh(tanT)) : Number.NaN;
        const theta = n * Math.atan2(east, front);
        xy[i] = r * Math.sin(theta);
        xy[i + 1] = -r * Math.cos(theta);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const D = confine(angleAtApex(x, -y, n) / n, Math.PI);
        const tanT = Math.min(Math.sinh(Math.log((F * F) / (x * x + y * y)) / (2 * n)), 1e17);
        const east = Math.sin(D);
        const front = cosAlpha * Math.cos(D) + sinAlpha * tanT;
        const psi = Math.asinh((cosAlpha * tanT - sinAlpha * Math.cos(D)) / Math.sqrt(east * east + front * front));
        xy[i] = Math.atan2(east, front) / B;
        xy[i + 1] = latitudeOfIsometric((psi - K) / B, fromConformal);
      }
    },
    // The map is torn from the apex northwards.
    limits: { ...capLimits(p, 60), north: Math.floor(90 - p.azimuth / DEGREE) },
  };
}
