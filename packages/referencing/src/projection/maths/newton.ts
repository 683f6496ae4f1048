import type { Limits, Loop } from "../kernel.js";
import { DEGREE, EDGE } from "./angles.js";

const STEP = 1e-7;
const CONVERGED = 4e-15;
const MAX_ITERATIONS = 40;

/**
 * The inverse of a formula that has none in closed form, by Newton's method from a first `guess`. The search stays
 * within the `limits`, and gives NaN unless it ends on the point that was asked for.
 */
export function newtonInverse(forward: Loop, guess: Loop, limits: Limits = {}): Loop {
  const [maxLambda, south, north] = [limits.halfWidth ?? 180, limits.south ?? -90, limits.north ?? 90].map(
    (degrees) => degrees * DEGREE,
  );
  const probe = new Float64Array(6);
  return (xy: Float64Array, end: number, stride: number): void => {
    for (let i = 0; i < end; i += stride) {
      const x = xy[i];
      const y = xy[i + 1];
      probe[0] = x;
      probe[1] = y;
      guess(probe, 2, 2);
      let lambda = probe[0];
      let phi = probe[1];
      let miss = Number.NaN;
      for (let n = 0; ; n++) {
        lambda = Math.max(-maxLambda, Math.min(maxLambda, lambda));
        phi = Math.max(south, Math.min(north, phi));
        // Differences are taken towards the middle, so that they stay on the map.
        const dLambda = lambda > 0 ? -STEP : STEP;
        const dPhi = 2 * phi > south + north ? -STEP : STEP;
        probe[0] = probe[4] = lambda;
        probe[1] = probe[3] = phi;
        probe[2] = lambda + dLambda;
        probe[5] = phi + dPhi;
        forward(probe, 6, 2);
        const dx = x - probe[0];
        const dy = y - probe[1];
        miss = Math.max(Math.abs(dx), Math.abs(dy));
        if (!(miss > CONVERGED) || n === MAX_ITERATIONS) break;
        const xLambda = (probe[2] - probe[0]) / dLambda;
        const yLambda = (probe[3] - probe[1]) / dLambda;
        const xPhi = (probe[4] - probe[0]) / dPhi;
        const yPhi = (probe[5] - probe[1]) / dPhi;
        const determinant = xLambda * yPhi - xPhi * yLambda;
        if (!(Math.abs(determinant) > 1e-14)) {
          phi += dPhi; // At a pole that is a point: step off it.
          continue;
        }
        lambda += (dx * yPhi - dy * xPhi) / determinant;
        phi += (dy * xLambda - dx * yLambda) / determinant;
      }
      xy[i] = miss <= EDGE ? lambda : Number.NaN;
      xy[i + 1] = phi;
    }
  };
}
