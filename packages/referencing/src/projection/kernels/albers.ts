import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { authalicQ, authalicSphere, fromAuthalicSines } from "../maths/authalic.js";
import { angleAtApex, checkCone } from "../maths/cone.js";
import { parallelRadius } from "../maths/conformal.js";
import { cosineOf, sine } from "../maths/trigonometry.js";

/** Albers's equal-area conic projection: Snyder (14-12) to (14-19). */
export function albers(p: KernelParameters, { e2 }: Figure): Kernel {
  const { standard_parallel_1: phi1, standard_parallel_2: phi2 } = p;
  const [m1, m2] = [phi1, phi2].map((phi) => parallelRadius(phi, e2));
  const [q0, q1, q2] = [p.latitude_of_origin, phi1, phi2].map((phi) => authalicQ(Math.sin(phi), e2));
  const n = checkCone(Math.abs(phi1 - phi2) < 1e-8 ? Math.sin(phi1) : (m1 * m1 - m2 * m2) / (q2 - q1), phi1, phi2);
  const C = m1 * m1 + n * q1;
  const rho0 = Math.sqrt(Math.max(0, C - n * q0)) / n;
  const { qp, fromAuthalic } = authalicSphere(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) xy[i + 1] = C - n * authalicQ(sine(xy[i + 1]), e2);
      for (let i = 0; i < end; i += stride) {
        const rho = Math.sqrt(Math.max(0, xy[i + 1])) / n;
        const theta = n * xy[i];
        const sinTheta = sine(theta);
        xy[i] = rho * sinTheta;
        xy[i + 1] = rho0 - rho * cosineOf(theta, sinTheta);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const down = rho0 - xy[i + 1];
        xy[i] = angleAtApex(x, down, n) / n;
        xy[i + 1] = (C - (x * x + down * down) * n * n) / (n * qp);
      }
      fromAuthalicSines(xy, end, stride, fromAuthalic);
    },
  };
}
