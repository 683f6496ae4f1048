import { HALF_PI } from "./angles.js";
import { atanhOverE } from "./conformal.js";
import { type SineSeries, sumSeries } from "./sine-series.js";
import { arctangent, sine } from "./trigonometry.js";
import { workspace } from "./workspace.js";

/** Turns each point's φ into the isometric latitude ψ, which is infinite at a pole. */
export function toIsometric(xy: Float64Array, end: number, stride: number, e2: number): void {
  const correction = workspace(end);
  for (let i = 0; i < end; i += stride) {
    const phi = xy[i + 1];
    const s = sine(phi);
    correction[i] = e2 === 0 ? 0 : e2 * atanhOverE(s, e2);
    xy[i + 1] = Math.abs(s) < 0.998 ? (1 + s) / (1 - s) : Math.tan((HALF_PI - Math.abs(phi)) / 2) ** (s > 0 ? -2 : 2);
  }
  for (let i = 0; i < end; i += stride) xy[i + 1] = 0.5 * Math.log(xy[i + 1]) - correction[i];
}

/** Turns each point's ψ into φ, given `fromConformalSeries`. */
export function fromIsometric(xy: Float64Array, end: number, stride: number, fromConformal: SineSeries): void {
  const exponentials = workspace(end);
  for (let i = 0; i < end; i += stride) exponentials[i] = Math.exp(-Math.abs(xy[i + 1]));
  for (let i = 0; i < end; i += stride) {
    const t = exponentials[i];
    const scale = 1 / (1 + t * t);
    const phi = HALF_PI - 2 * arctangent(t, 1) + sumSeries(fromConformal, (1 - t * t) * scale, 2 * t * scale);
    xy[i + 1] = xy[i + 1] < 0 ? -phi : phi;
  }
}
