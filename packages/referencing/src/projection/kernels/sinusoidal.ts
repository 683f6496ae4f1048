import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { longitudeAlong } from "../maths/angles.js";
import { parallelRadius } from "../maths/conformal.js";
import { latitudeOfArc, meridianArc, meridianOf } from "../maths/meridian.js";

/** The sinusoidal projection: Snyder (30-8), (30-9). */
export function sinusoidal(_p: KernelParameters, { e2 }: Figure): Kernel {
  const meridian = meridianOf(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        xy[i] = lambda * parallelRadius(phi, e2);
        xy[i + 1] = meridianArc(phi, meridian);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const phi = latitudeOfArc(y, meridian);
        xy[i] = longitudeAlong(x, parallelRadius(phi, e2));
        xy[i + 1] = phi;
      }
    },
  };
}
