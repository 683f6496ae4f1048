export const DEGREE: number = Math.PI / 180;
export const HALF_PI: number = Math.PI / 2;

/** How far past its edge a point still counts as on the map: 1 cm on the Earth, as coordinates are often rounded so. */
export const EDGE = 1.6e-9;

/** Pulls a value that is just beyond ±`limit` back to it. One that is well beyond becomes NaN. */
export function confine(value: number, limit: number, slack: number = EDGE): number {
  if (Math.abs(value) <= limit) return value;
  return Math.abs(value) - limit <= slack ? Math.sign(value) * limit : Number.NaN;
}

/** The λ of a point at `x` on a parallel that is `width` long for each radian. NaN beyond the edge of the map. */
export function longitudeAlong(x: number, width: number): number {
  const inside = confine(x, Math.PI * width);
  return inside === 0 ? 0 : inside / width;
}
