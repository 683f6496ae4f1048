import type { KernelParameters } from "../kernel.js";
import { ProjectionError } from "../projection-error.js";
import { DEGREE, HALF_PI } from "./angles.js";
import { parallelRadius } from "./conformal.js";

/** The radius of a cylinder that cuts the ellipsoid along its standard parallel. */
export function trueScaleRadius(p: KernelParameters, e2: number): number {
  const phi1 = p.standard_parallel_1 ?? 0;
  if (Math.abs(phi1) < HALF_PI) return parallelRadius(phi1, e2);
  throw new ProjectionError("INVALID_PARAMETER", `A standard parallel of ${phi1 / DEGREE} degrees makes no cylinder`);
}
