import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { DEGREE } from "../maths/angles.js";
import { angleAtApex, checkCone } from "../maths/cone.js";
import { parallelRadius } from "../maths/conformal.js";
import { latitudeOfArc, meridianArc, meridianOf } from "../maths/meridian.js";

/** EPSG method 9817: Lambert's cone with its series cut after the cube, as it was computed for the Levant. */
export function lambertNearConformal(p: KernelParameters, { e2 }: Figure): Kernel {
  const phi0 = p.latitude_of_origin;
  const n = checkCone(Math.sin(phi0), phi0, phi0);
  const A = (1 - e2 * n * n) ** 2 / (6 * (1 - e2));
  const r0 = parallelRadius(phi0, e2) / n;
  const meridian = meridianOf(e2);
  const s0 = meridianArc(phi0, meridian);
  // The real root of m + Am³ = M.
  const unit = 2 / Math.sqrt(3 * A);
  const arcOf = (M: number): number => unit * Math.sinh(Math.asinh((3 * M) / unit) / 3);
  const apex = Math.floor(Math.abs(latitudeOfArc(s0 + arcOf(r0), meridian)) / DEGREE) || 90;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const m = meridianArc(phi, meridian) - s0;
        const r = r0 - m * (1 + A * m * m);
        xy[i] = r * n >= 0 ? r * Math.sin(n * lambda) : Number.NaN;
        xy[i + 1] = r0 - r * Math.cos(n * lambda);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const down = r0 - y;
        xy[i] = angleAtApex(x, down, n) / n;
        xy[i + 1] = latitudeOfArc(s0 + arcOf(r0 - Math.sign(n) * Math.sqrt(x * x + down * down)), meridian);
      }
    },
    limits: n > 0 ? { north: apex } : { south: -apex },
  };
}
