export const RADIANS_PER_DEGREE: number = Math.PI / 180;
export const DEGREES_PER_RADIAN: number = 180 / Math.PI;
export const RADIANS_PER_ARC_SECOND: number = Math.PI / 648_000;

/** Brings a longitude within ±`halfTurn`. One that is beyond only by rounding keeps its side of the antimeridian. */
export function wrapLongitude(longitude: number, halfTurn: number): number {
  if (Math.abs(longitude) <= halfTurn * (1 + 1e-14)) return longitude;
  return longitude - 2 * halfTurn * Math.round(longitude / (2 * halfTurn));
}
