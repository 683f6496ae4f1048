import type { InvertibleKernel, Kernel } from "../kernel.js";
import { confine, EDGE, HALF_PI } from "../maths/angles.js";

/** Mollweide's projection: Snyder (31-1) to (31-3). */
export function mollweide(): InvertibleKernel {
  return equalAreaEllipses(HALF_PI);
}

/** Wagner's fourth projection: Mollweide's ellipse, cut off at θ = 60°. */
export function wagnerIV(): Kernel {
  return equalAreaEllipses(Math.PI / 3);
}

/** Wagner's fifth projection, which is not equal-area. */
export function wagnerV(): Kernel {
  return ellipses(0.90977, 1.65014, 3.00896);
}

function equalAreaEllipses(thetaAtPole: number): InvertibleKernel {
  const Cp = 2 * thetaAtPole + Math.sin(2 * thetaAtPole);
  const r = Math.sqrt((2 * Math.PI * Math.sin(thetaAtPole)) / Cp);
  return ellipses(r / HALF_PI, r / Math.sin(thetaAtPole), Cp);
}

/** x = Cx λ cos θ and y = Cy sin θ, where 2θ + sin 2θ = Cp sin φ. */
function ellipses(Cx: number, Cy: number, Cp: number): InvertibleKernel {
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        // Solved as δ - sin δ = gap, with δ = π - 2θ, which stays precise at the pole.
        const gap = Math.PI - Cp + 2 * Cp * Math.sin((HALF_PI - Math.abs(phi)) / 2) ** 2;
        let delta = Math.cbrt(6 * gap);
        delta *= 1 + (delta * delta) / 60;
        for (let n = 0; n < 4 && delta > 1e-3; n++) delta -= (delta - Math.sin(delta) - gap) / (1 - Math.cos(delta));
        xy[i] = Cx * lambda * Math.sin(delta / 2);
        xy[i + 1] = Cy * Math.sign(phi) * Math.cos(delta / 2);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const sin = confine(y / Cy, 1);
        const cos = Math.sqrt(1 - sin * sin);
        // The outline is flat at the poles, so it is tested as an ellipse and not along the parallel.
        const isInside = (x / (Math.PI * Cx)) ** 2 + sin * sin <= 1 + EDGE;
        xy[i] = isInside ? Math.max(-Math.PI, Math.min(Math.PI, x / (Cx * cos) || 0)) : Number.NaN;
        xy[i + 1] = Math.asin(confine((2 * (Math.asin(sin) + sin * cos)) / Cp, 1));
      }
    },
  };
}
