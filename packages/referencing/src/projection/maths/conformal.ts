/** The isometric latitude ψ: Mercator's northing, and -ln t in Snyder. */
export function isometricLatitude(phi: number, e: number): number {
  return Math.asinh(Math.tan(phi)) - e * Math.atanh(e * Math.sin(phi));
}

/** The radius of a parallel: Snyder's m (14-15). */
export function parallelRadius(phi: number, e2: number): number {
  const sinPhi = Math.sin(phi);
  return Math.cos(phi) / Math.sqrt(1 - e2 * sinPhi * sinPhi);
}

/** The n of a conformal cone with these standard parallels: Snyder (15-8). */
export function coneConstant(phi1: number, phi2: number, e: number): number {
  if (Math.abs(phi1 - phi2) < 1e-8) return Math.sin((phi1 + phi2) / 2);
  const ratio = parallelRadius(phi1, e * e) / parallelRadius(phi2, e * e);
  return Math.log(ratio) / (isometricLatitude(phi2, e) - isometricLatitude(phi1, e));
}
