import type { Figure, Kernel, KernelParameters } from "../kernel.js";
import { confine, longitudeAlong } from "../maths/angles.js";
import { authalicQ, authalicSphere, latitudeOfAuthalicSine } from "../maths/authalic.js";

const A1 = 1.340264;
const A2 = -0.081106;
const A3 = 0.000893;
const A4 = 0.003796;
const SIN_60 = 0.8660254037844386;

/** Equal Earth: Šavrič, Patterson and Jenny (2018), and EPSG method 1078. */
export function equalEarth(_p: KernelParameters, { e2 }: Figure): Kernel {
  const { qp, fromAuthalic } = authalicSphere(e2);
  const Rq = Math.sqrt(qp / 2);
  const top = height(Math.PI / 3);
  return {
    forward(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const lambda = xy[i];
        const phi = xy[i + 1];
        const theta = Math.asin((SIN_60 * authalicQ(Math.sin(phi), e2)) / qp);
        xy[i] = (Rq * lambda * Math.cos(theta)) / (SIN_60 * slope(theta));
        xy[i + 1] = Rq * height(theta);
      }
    },
    inverse(xy: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const x = xy[i];
        const y = xy[i + 1];
        const target = confine(y / Rq, top);
        let theta = target / A1;
        // The curve is nearly straight, so five steps reach full precision everywhere.
        for (let n = 0; n < 5; n++) theta -= (height(theta) - target) / slope(theta);
        xy[i] = longitudeAlong(x, (Rq * Math.cos(theta)) / (SIN_60 * slope(theta)));
        xy[i + 1] = latitudeOfAuthalicSine(Math.sin(theta) / SIN_60, fromAuthalic);
      }
    },
  };
}

function height(theta: number): number {
  const t = theta * theta;
  return theta * (A1 + t * (A2 + t * t * (A3 + t * A4)));
}

function slope(theta: number): number {
  const t = theta * theta;
  return A1 + t * (3 * A2 + t * t * (7 * A3 + t * 9 * A4));
}
