import { CRSError, quote } from "./crs-error.js";
import type { Ellipsoid, Identified } from "./model.js";

/** In metres. Tells WGS 84 from GRS 1980, whose semi-minor axes are 0.1 mm apart. */
const SAME_SIZE = 2e-5;

/** An inverse flattening of 0 gives a sphere. */
export function flattenedEllipsoid(identity: Identified, a: number, inverseFlattening: number): Ellipsoid {
  return checked(identity, a, inverseFlattening === 0 ? a : a * (1 - 1 / inverseFlattening), inverseFlattening);
}

export function ellipsoidFromAxes(identity: Identified, a: number, b: number): Ellipsoid {
  return checked(identity, a, b, a === b ? 0 : a / (a - b));
}

function checked({ name, id }: Identified, a: number, b: number, inverseFlattening: number): Ellipsoid {
  if (Number.isFinite(a) && b > 0 && b <= a) return { name, id, semiMajorAxis: a, semiMinorAxis: b, inverseFlattening };
  throw new CRSError("INVALID_DEFINITION", `Ellipsoid ${quote(name)} cannot have semi-axes of ${a} m and ${b} m`);
}

export function sameEllipsoid(a: Ellipsoid, b: Ellipsoid, metres: number = SAME_SIZE): boolean {
  return Math.abs(a.semiMajorAxis - b.semiMajorAxis) <= metres && Math.abs(a.semiMinorAxis - b.semiMinorAxis) <= metres;
}

export function squaredEccentricity({ inverseFlattening }: Ellipsoid): number {
  return inverseFlattening === 0 ? 0 : (2 - 1 / inverseFlattening) / inverseFlattening;
}
