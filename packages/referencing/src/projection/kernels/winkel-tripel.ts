import type { Kernel, KernelParameters, Loop } from "../kernel.js";
import { confine, HALF_PI } from "../maths/angles.js";
import { newtonInverse } from "../maths/newton.js";

/** Aitoff's projection: a hemisphere of the azimuthal equidistant, doubled in width and in longitude. */
export function aitoff(): Kernel {
  return {
    forward: blend(1, 0),
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const c = Math.sqrt((x * x) / 4 + y * y);
        const edge = confine(c, HALF_PI);
        const scale = c === 0 ? 1 : Math.sin(edge) / c;
        const east = (x / 2) * scale;
        const front = Math.cos(edge);
        xy[i] = 2 * Math.atan2(east, front);
        xy[i + 1] = Math.atan2(y * scale, Math.sqrt(east * east + front * front));
      }
    },
  };
}

/** Winkel's tripel projection: the mean of Aitoff's and the equirectangular. */
export function winkelTripel(p: KernelParameters): Kernel {
  const cosPhi1 = Math.cos(p.standard_parallel_1);
  const forward = blend(0.5, cosPhi1);
  function guess(xy: Float64Array): void {
    xy[0] /= (1 + cosPhi1) / 2;
  }
  return { forward, inverse: newtonInverse(forward, guess) };
}

/** A `share` of Aitoff's projection, and the rest of an equirectangular one. */
function blend(share: number, cosPhi1: number): Loop {
  return (xy: Float64Array, end: number, stride: number): void => {
    for (let i = 0; i < end; i += stride) {
      const lambda = xy[i];
      const phi = xy[i + 1];
      const east = Math.cos(phi) * Math.sin(lambda / 2);
      const north = Math.sin(phi);
      const sinC = Math.sqrt(east * east + north * north);
      const k = sinC === 0 ? 1 : Math.atan2(sinC, Math.cos(phi) * Math.cos(lambda / 2)) / sinC;
      xy[i] = share * 2 * k * east + (1 - share) * lambda * cosPhi1;
      xy[i + 1] = share * k * north + (1 - share) * phi;
    }
  };
}
