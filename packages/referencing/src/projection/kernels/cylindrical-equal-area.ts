import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { authalicQ, authalicSphere, latitudeOfAuthalicSine } from "../maths/authalic.js";
import { trueScaleRadius } from "../maths/cylinder.js";

/** Lambert's cylindrical equal-area projection: Snyder (10-14), (10-15). */
export function cylindricalEqualArea(p: KernelParameters, { e2 }: Figure): Kernel {
  // A scale factor stretches the parallels only: undo it twice over on the meridians, to keep areas true.
  const k = trueScaleRadius(p, e2);
  const h = 1 / (2 * k * (p.scale_factor ?? 1) ** 2);
  const { qp, fromAuthalic } = authalicSphere(e2);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        xy[i] = k * lambda;
        xy[i + 1] = h * authalicQ(Math.sin(phi), e2);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        xy[i] = x / k;
        xy[i + 1] = latitudeOfAuthalicSine(y / (h * qp), fromAuthalic);
      }
    },
    repeats: true,
  };
}
