import { ProjectionError } from "../projection-error.js";
import { DEGREE, EDGE } from "./angles.js";
import { arctangent } from "./trigonometry.js";

/** Throws for standard parallels that make a cylinder or no surface at all, and not a cone. */
export function checkCone(n: number, phi1: number, phi2: number): number {
  if (Math.abs(n) > 1e-10) return n;
  const parallels = [phi1, phi2].map((phi) => Number((phi / DEGREE).toFixed(9))).join(" and ");
  throw new ProjectionError("INVALID_PARAMETER", `Standard parallels of ${parallels} degrees do not make a cone`);
}

/** The angle θ at the apex of a point `x` across and `down` below it. A cone with n < 0 opens upwards. */
export function angleAtApex(x: number, down: number, n: number): number {
  if (Math.abs(x) + Math.abs(down) < EDGE) return 0;
  return arctangent(n > 0 ? x : -x, n > 0 ? down : -down);
}
