import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { DEGREE } from "../maths/angles.js";

/** The Tunisia mining grid (EPSG method 9816): a fixed number of grads to the kilometre. */
export function tunisiaMiningGrid(p: KernelParameters, { a }: Figure): Kernel {
  const [east, north, south] = [0.012185, 0.010015, 0.01002].map((grads) => (grads * 0.9 * DEGREE * a) / 1000);
  const phi0 = p.latitude_of_origin;
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        xy[i] = lambda / east;
        xy[i + 1] = (phi - phi0) / (phi > phi0 ? north : south);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        xy[i] = x * east;
        xy[i + 1] = phi0 + y * (y > 0 ? north : south);
      }
    },
  };
}
