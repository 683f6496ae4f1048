import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { trueScaleRadius } from "../maths/cylinder.js";
import { latitudeOfArc, meridianArc, meridianOf } from "../maths/meridian.js";

/** The equidistant cylindrical projection: EPSG methods 1028 and 1029. */
export function equidistantCylindrical(p: KernelParameters, { e2 }: Figure): Kernel {
  const k = trueScaleRadius(p, e2);
  const meridian = meridianOf(e2);
  const M0 = meridianArc(p.latitude_of_origin ?? 0, meridian);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        xy[i] = k * lambda;
        xy[i + 1] = meridianArc(phi, meridian) - M0;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        xy[i] = x / k;
        xy[i + 1] = latitudeOfArc(y + M0, meridian);
      }
    },
    repeats: true,
  };
}
