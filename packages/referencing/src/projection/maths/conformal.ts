import { HALF_PI } from "./angles.js";
import { fitInverseSeries, forEllipsoid, type SineSeries, sumSeries } from "./sine-series.js";

const cache = /* @__PURE__ */ new Map<number, SineSeries>();

/** atanh(e sin φ) / e, which is sin φ on a sphere. */
export function atanhOverE(sinPhi: number, e2: number): number {
  const t = e2 * sinPhi * sinPhi;
  if (t > 0.007) return Math.atanh(Math.sqrt(e2) * sinPhi) / Math.sqrt(e2);
  return sinPhi * (1 + t * (1 / 3 + t * (1 / 5 + t * (1 / 7 + t * (1 / 9 + t * (1 / 11 + t * (1 / 13)))))));
}

/** The isometric latitude ψ: Mercator's northing, and -ln t in Snyder. At a pole it is large but finite. */
export function isometricLatitude(phi: number, e2: number): number {
  const s = Math.sin(phi);
  const spherical = Math.abs(s) < 0.998 ? 0.5 * Math.log((1 + s) / (1 - s)) : Math.asinh(Math.tan(phi));
  return spherical - e2 * atanhOverE(s, e2);
}

/** dψ/dφ */
export function isometricSlope(phi: number, e2: number): number {
  return (1 - e2) / ((1 - e2 * Math.sin(phi) ** 2) * Math.cos(phi));
}

/** The conformal latitude χ. */
export function conformalLatitude(phi: number, e2: number): number {
  return Math.atan(Math.sinh(Math.asinh(Math.tan(phi)) - e2 * atanhOverE(Math.sin(phi), e2)));
}

/** The series from χ to φ. */
export function fromConformalSeries(e2: number): SineSeries {
  return forEllipsoid(cache, e2, () => fitInverseSeries((phi) => conformalLatitude(phi, e2)));
}

/** φ from ψ, given `fromConformalSeries`. */
export function latitudeOfIsometric(psi: number, fromConformal: SineSeries): number {
  const t = Math.exp(-Math.abs(psi));
  const scale = 1 / (1 + t * t);
  const phi = HALF_PI - 2 * Math.atan(t) + sumSeries(fromConformal, (1 - t * t) * scale, 2 * t * scale);
  return psi < 0 ? -phi : phi;
}

/** The radius of a parallel: Snyder's m (14-15). */
export function parallelRadius(phi: number, e2: number): number {
  const sinPhi = Math.sin(phi);
  return Math.cos(phi) / Math.sqrt(1 - e2 * sinPhi * sinPhi);
}

/** The n of a conformal cone with these standard parallels: Snyder (15-8). */
export function coneConstant(phi1: number, phi2: number, e2: number): number {
  if (Math.abs(phi1 - phi2) < 1e-8) return Math.sin((phi1 + phi2) / 2);
  const ratio = parallelRadius(phi1, e2) / parallelRadius(phi2, e2);
  return Math.log(ratio) / (isometricLatitude(phi2, e2) - isometricLatitude(phi1, e2));
}

/** A sphere of radius R on which longitude is Bλ, isometric latitude Bψ + K, and the origin's latitude χ₀. */
export interface ConformalSphere {
  readonly R: number;
  readonly B: number;
  readonly K: number;
  readonly chi0: number;
  /** In degrees: longitudes farther out than this would overlap on the sphere. */
  readonly halfWidth: number;
}

/** Gauss's sphere, which fits the ellipsoid best at φ₀. */
export function gaussSphere(phi0: number, e2: number): ConformalSphere {
  const B = Math.sqrt(1 + (e2 * Math.cos(phi0) ** 4) / (1 - e2));
  const chi0 = Math.abs(phi0) === HALF_PI ? phi0 : Math.asin(Math.sin(phi0) / B);
  const K = isometricLatitude(chi0, 0) - B * isometricLatitude(phi0, e2);
  return { R: Math.sqrt(1 - e2) / (1 - e2 * Math.sin(phi0) ** 2), B, K, chi0, halfWidth: Math.floor(18_000 / B) / 100 };
}
