import type { Kernel } from "../kernel.js";
import { confine, EDGE, HALF_PI } from "../maths/angles.js";

/** Eckert's fourth projection: Snyder (32-1) to (32-4). */
export function eckertIV(): Kernel {
  const Cx = 2 / Math.sqrt(Math.PI * (4 + Math.PI));
  const Cy = Math.PI * Cx;
  const Cp = 2 + HALF_PI;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        // θ + sin θ cos θ + 2 sin θ = Cp sin φ, solved for δ = π/2 - θ, which stays precise at the pole.
        const gap = 2 * Cp * Math.sin((HALF_PI - Math.abs(phi)) / 2) ** 2;
        let delta = Math.min(Math.sqrt(gap), HALF_PI);
        for (let n = 0; n < 5 && delta > 1e-8; n++) {
          const sin = Math.sin(delta);
          delta -= (delta - sin * Math.cos(delta) + 4 * Math.sin(delta / 2) ** 2 - gap) / (2 * sin * (1 + sin));
        }
        xy[i] = Cx * lambda * (1 + Math.sin(delta));
        xy[i + 1] = Cy * Math.sign(phi) * Math.cos(delta);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const sin = confine(y / Cy, 1);
        const cos = Math.sqrt(1 - sin * sin);
        // The outline's ends are half circles.
        const isInside = Math.max(0, Math.abs(x) / Cy - 1) ** 2 + sin * sin <= 1 + 2 * EDGE;
        xy[i] = isInside ? Math.max(-Math.PI, Math.min(Math.PI, x / (Cx * (1 + cos)))) : Number.NaN;
        xy[i + 1] = Math.asin(confine((Math.asin(sin) + sin * (cos + 2)) / Cp, 1));
      }
    },
  };
}
