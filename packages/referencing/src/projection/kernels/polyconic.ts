import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { HALF_PI } from "../maths/angles.js";
import { parallelRadius } from "../maths/conformal.js";
import { meridianArc, meridianOf } from "../maths/meridian.js";

/** The American polyconic projection: Snyder (18-12) to (18-15). */
export function polyconic(p: KernelParameters, { e2 }: Figure): Kernel {
  const meridian = meridianOf(e2);
  const M0 = meridianArc(p.latitude_of_origin, meridian);

  /** Parallels are nested circles, so just one passes through a point: Newton's method, kept within a bracket. */
  function parallelThrough(x: number, y: number): number {
    let low = 0;
    let high = HALF_PI;
    let phi = Math.min(y / (1 + (x * x) / 2), 1.5);
    for (let n = 0; n < 80; n++) {
      const sin = Math.sin(phi);
      const cos = Math.cos(phi);
      const w2 = 1 - e2 * sin * sin;
      const rise = y - meridianArc(phi, meridian);
      const chord2 = x * x + rise * rise;
      const miss = chord2 * sin - (2 * rise * cos) / Math.sqrt(w2);
      if (miss < 0) low = phi;
      else high = phi;
      const next = phi - miss / (cos * (chord2 + (2 * (1 - e2)) / (w2 * w2)));
      if (Math.abs(next - phi) < 1e-15 || high - low < 1e-15) return phi;
      phi = next > low && next < high ? next : (low + high) / 2;
    }
    return Number.NaN;
  }

  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const sinPhi = Math.sin(phi);
        const isEquator = Math.abs(phi) < 1e-100;
        const radius = parallelRadius(phi, e2) / sinPhi;
        const E = lambda * sinPhi;
        xy[i] = isEquator ? lambda : radius * Math.sin(E);
        xy[i + 1] = isEquator ? -M0 : meridianArc(phi, meridian) - M0 + 2 * radius * Math.sin(E / 2) ** 2;
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const height = Math.abs(y + M0);
        const phi = parallelThrough(x, height);
        const sinPhi = Math.sin(phi);
        const down = parallelRadius(phi, e2) - (height - meridianArc(phi, meridian)) * sinPhi;
        xy[i] = phi === 0 ? x : Math.atan2(x * sinPhi, down) / sinPhi;
        xy[i + 1] = y + M0 < 0 ? -phi : phi;
      }
    },
  };
}
