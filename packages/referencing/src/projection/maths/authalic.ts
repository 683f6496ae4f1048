import { confine } from "./angles.js";
import { atanhOverE } from "./conformal.js";
import { fitInverseSeries, fitSeries, forEllipsoid, type SineSeries, sumSeries } from "./sine-series.js";
import { arctangent } from "./trigonometry.js";

/** The sphere of equal area, whose latitude is β. */
export interface AuthalicSphere {
  /** Snyder's q at the pole. The sphere's radius is √(qp / 2), and sin β is q / qp. */
  readonly qp: number;
  readonly toAuthalic: SineSeries;
  readonly fromAuthalic: SineSeries;
}

const cache = /* @__PURE__ */ new Map<number, AuthalicSphere>();

/** Snyder's q (3-12): the area between the equator and a parallel, over π. */
export function authalicQ(sinPhi: number, e2: number): number {
  return (1 - e2) * (sinPhi / (1 - e2 * sinPhi * sinPhi) + atanhOverE(sinPhi, e2));
}

export function authalicSphere(e2: number): AuthalicSphere {
  return forEllipsoid(cache, e2, () => {
    const qp = authalicQ(1, e2);
    const beta = (phi: number): number => {
      const s = Math.sin(phi);
      const q = authalicQ(s, e2);
      // qp - q, rearranged so that nothing cancels near the pole.
      const u = Math.cos(phi) ** 2 / (1 + s);
      const rest = (u * (1 + e2 * s)) / (1 - e2 * s * s) + (1 - e2) * atanhOverE(u / (1 - e2 * s), e2);
      return Math.atan2(q, Math.sqrt(rest * (qp + q)));
    };
    return { qp, toAuthalic: fitSeries(beta), fromAuthalic: fitInverseSeries(beta) };
  });
}

/** Turns each point's sin β, where its φ belongs, into φ. */
export function fromAuthalicSines(xy: Float64Array, end: number, stride: number, fromAuthalic: SineSeries): void {
  for (let i = 1; i < end; i += stride) xy[i] = latitudeOfAuthalicSine(xy[i], fromAuthalic);
}

/** φ from sin β, or NaN beyond a pole. */
export function latitudeOfAuthalicSine(sinBeta: number, fromAuthalic: SineSeries): number {
  // The sine is flat at a pole, where its last bit is worth a few decimetres.
  const sin = Math.abs(Math.abs(sinBeta) - 1) < 2e-15 ? Math.sign(sinBeta) : confine(sinBeta, 1);
  const cos = Math.sqrt((1 - sin) * (1 + sin));
  return arctangent(sin, cos) + sumSeries(fromAuthalic, sin, cos);
}
