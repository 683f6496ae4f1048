import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { longitudeAlong } from "../maths/angles.js";
import { angleAtApex, checkCone } from "../maths/cone.js";
import { parallelRadius } from "../maths/conformal.js";
import { latitudeOfArc, meridianArc, meridianOf } from "../maths/meridian.js";

/** Bonne's projection: EPSG method 9827, and Snyder (19-8) to (19-14). With its parallel at a pole it is Werner's. */
export function bonne(p: KernelParameters, { e2 }: Figure): Kernel {
  const phi1 = p.standard_parallel_1;
  const n = checkCone(Math.sin(phi1), phi1, phi1);
  const meridian = meridianOf(e2);
  const rho0 = parallelRadius(phi1, e2) / n;
  const G = rho0 + meridianArc(phi1, meridian);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const phi = xy[i + 1];
        const rho = G - meridianArc(phi, meridian);
        const E = rho === 0 ? 0 : (xy[i] * parallelRadius(phi, e2)) / rho;
        xy[i] = rho * Math.sin(E);
        xy[i + 1] = rho0 - rho * Math.cos(E);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const down = rho0 - xy[i + 1];
        const rho = Math.sign(n) * Math.sqrt(x * x + down * down);
        const phi = latitudeOfArc(G - rho, meridian);
        xy[i] = longitudeAlong(rho * angleAtApex(x, down, n), parallelRadius(phi, e2));
        xy[i + 1] = phi;
      }
    },
  };
}
