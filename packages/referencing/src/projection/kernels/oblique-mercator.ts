import { wrapLongitude } from "../../transform/angles.js";
import { capLimits, type Figure, type Kernel, type KernelFactory, type KernelParameters } from "../kernel.js";
import { confine, DEGREE } from "../maths/angles.js";
import {
  type ConformalSphere,
  fromConformalSeries,
  gaussSphere,
  isometricLatitude,
  latitudeOfIsometric,
} from "../maths/conformal.js";
import { invalidParameter } from "../parameter-values.js";

/** The central line: where it crosses the aposphere's equator, and its azimuths there and at the centre. */
interface CentralLine {
  readonly lambda0: number;
  readonly gamma0: number;
  readonly alpha: number;
}

/**
 * Hotine's oblique Mercator projection: EPSG methods 9812 and 9815, and Snyder (9-11) to (9-48). Its grid starts at the
 * natural origin, near the equator, or at the centre.
 */
export function obliqueMercator(origin: "natural" | "centre"): KernelFactory {
  return (p: KernelParameters, { e2 }: Figure): Kernel => {
    const sphere = gaussSphere(p.latitude_of_origin, e2);
    const { R, B, K, chi0 } = sphere;
    const { lambda0, gamma0, alpha } = "azimuth" in p ? lineByAzimuth(p, sphere) : lineByPoints(p, sphere, e2);
    const arcToCentre = Math.atan2(Math.tan(chi0), Math.abs(Math.cos(alpha)));
    const uc = origin === "centre" ? R * arcToCentre : 0;
    const sin0 = Math.sin(gamma0);
    const cos0 = Math.cos(gamma0);
    const sinC = Math.sin(p.rectified_grid_angle ?? alpha);
    const cosC = Math.cos(p.rectified_grid_angle ?? alpha);
    const fromConformal = fromConformalSeries(e2);
    const centre = lambda0 + Math.atan2(sin0 * Math.sin(arcToCentre), Math.cos(arcToCentre)) / B;
    return {
      forward(xy: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          const lambda = xy[i];
          const phi = xy[i + 1];
          const S = Math.sinh(B * isometricLatitude(phi, e2) + K);
          const longitude = confine(B * lambda, Math.PI);
          const V = Math.sin(longitude);
          const U = (S * sin0 - V * cos0) / Math.sqrt(1 + S * S);
          const v = Math.abs(U) < 1 - 1e-14 ? -R * Math.atanh(U) : Number.NaN;
          const u = R * Math.atan2(S * cos0 + V * sin0, Math.cos(longitude)) - uc;
          xy[i] = v * cosC + u * sinC;
          xy[i + 1] = u * cosC - v * sinC;
        }
      },
      inverse(xy: Float64Array, end: number, stride: number): void {
        for (let i = 0; i < end; i += stride) {
          const x = xy[i];
          const y = xy[i + 1];
          const S = Math.sinh((y * sinC - x * cosC) / R);
          const along = confine((y * cosC + x * sinC + uc) / R, Math.PI);
          const V = Math.sin(along);
          const east = V * sin0 - S * cos0;
          const front = Math.cos(along);
          const psi = Math.asinh((V * cos0 + S * sin0) / Math.sqrt(east * east + front * front));
          xy[i] = Math.atan2(east, front) / B;
          xy[i + 1] = latitudeOfIsometric((psi - K) / B, fromConformal);
        }
      },
      centralMeridian: lambda0,
      limits: { cap: capLimits({ ...p, central_meridian: centre }, 80).cap, halfWidth: sphere.halfWidth },
    };
  };
}

function lineByAzimuth(p: KernelParameters, { B, chi0 }: ConformalSphere): CentralLine {
  const alpha = p.azimuth;
  // Unlike the usual arcsine, this stays exact at the Swiss and Hungarian azimuth of 90°.
  const offset = Math.atan2(Math.sin(alpha) * Math.sin(chi0), Math.abs(Math.cos(alpha)));
  return { lambda0: p.central_meridian - offset / B, gamma0: Math.asin(Math.sin(alpha) * Math.cos(chi0)), alpha };
}

function lineByPoints(p: KernelParameters, { B, K, chi0 }: ConformalSphere, e2: number): CentralLine {
  const psi1 = B * isometricLatitude(p.latitude_of_point_1, e2) + K;
  const psi2 = B * isometricLatitude(p.latitude_of_point_2, e2) + K;
  const apart = wrapLongitude(p.longitude_of_point_1 - p.longitude_of_point_2, Math.PI);
  const J = Math.tanh((psi1 + psi2) / 2);
  const P = Math.tanh((psi1 - psi2) / 2);
  const fromNode = apart / 2 + Math.atan((J * Math.tan((B * apart) / 2)) / P) / B;
  // Either point gives γ₀, unless it is on the equator.
  const [longitude, psi] = Math.abs(psi1) > Math.abs(psi2) ? [fromNode, psi1] : [fromNode - apart, psi2];
  const gamma0 = Math.atan(Math.sin(B * longitude) / Math.sinh(psi));
  const alpha = Math.asin(confine(Math.sin(gamma0) / Math.cos(chi0), 1));
  if (Number.isNaN(alpha)) {
    const latitude = Number((p.latitude_of_origin / DEGREE).toFixed(9));
    throw invalidParameter(
      "Oblique Mercator",
      "latitude_of_center",
      latitude,
      "on the line through two distinct points",
    );
  }
  return { lambda0: p.longitude_of_point_1 - fromNode, gamma0, alpha };
}
