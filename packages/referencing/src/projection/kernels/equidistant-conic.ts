import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { angleAtApex, checkCone } from "../maths/cone.js";
import { parallelRadius } from "../maths/conformal.js";
import { latitudeOfArc, meridianArc, meridianOf } from "../maths/meridian.js";

/** The equidistant conic projection: Snyder (16-8) to (16-13). */
export function equidistantConic(p: KernelParameters, { e2 }: Figure): Kernel {
  const { standard_parallel_1: phi1, standard_parallel_2: phi2 } = p;
  const meridian = meridianOf(e2);
  const [m1, m2] = [phi1, phi2].map((phi) => parallelRadius(phi, e2));
  const [M0, M1, M2] = [p.latitude_of_origin, phi1, phi2].map((phi) => meridianArc(phi, meridian));
  const n = checkCone(Math.abs(phi1 - phi2) < 1e-8 ? Math.sin(phi1) : (m1 - m2) / (M2 - M1), phi1, phi2);
  const G = m1 / n + M1;
  const rho0 = G - M0;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const rho = G - meridianArc(phi, meridian);
        xy[i] = rho * Math.sin(n * lambda);
        xy[i + 1] = rho0 - rho * Math.cos(n * lambda);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const down = rho0 - y;
        xy[i] = angleAtApex(x, down, n) / n;
        xy[i + 1] = latitudeOfArc(G - Math.sign(n) * Math.sqrt(x * x + down * down), meridian);
      }
    },
  };
}
