import type { Kernel } from "../kernel.js";
import { confine, HALF_PI } from "../maths/angles.js";

/**
 * Van der Grinten's first projection, from its construction (Snyder, section 29), since the usual formulas lose their
 * precision near both axes. In a circle of radius 1, with L = λ/π and t = |2φ/π|, a meridian is the circle
 * u² + v² - 1 = u (L - 1/L), and a parallel is the circle v = rim(t) + bend(t) (u² + v² - 1).
 */
export function vanDerGrinten(): Kernel {
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const L = lambda / Math.PI;
        const t = Math.abs(phi) / HALF_PI;
        const g = L * L - 1;
        const height = rim(t);
        const kappa = bend(t);
        // The circles meet at u = Lw, where Aw² + Bw = C.
        const A = L * L + (kappa * g) ** 2;
        const B = g * (2 * kappa * height - 1);
        const C = 1 - height * height;
        const w = t === 1 ? 0 : (2 * C) / (B + Math.sqrt(B * B + 4 * A * C));
        xy[i] = lambda * w;
        xy[i + 1] = Math.PI * Math.sign(phi) * (height + kappa * g * w);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const u = x / Math.PI;
        const v = Math.abs(y) / Math.PI;
        const depth = 1 - confine(u * u + v * v, 1);
        let t = 0.5;
        for (let step = 0.25; step > 1e-17; step /= 2) t += rim(t) - bend(t) * depth < v ? step : -step;
        xy[i] = x === 0 && depth === 0 ? 0 : (2 * x) / (depth + Math.sqrt(depth * depth + 4 * u * u));
        xy[i + 1] = Math.sign(y) * t * HALF_PI;
      }
    },
  };
}

/** The height at which a parallel meets the outline. */
function rim(t: number): number {
  return t / (2 - t);
}

/** (rim - v₀) / (1 - v₀²), where v₀ = t / (1 + √(1 - t²)) is the height of the parallel on the central meridian. */
function bend(t: number): number {
  const cos = Math.sqrt((1 - t) * (1 + t));
  return t === 1 ? 0.5 : (t * (cos - 1 + t)) / (2 * cos * (2 - t));
}
