import type { MathTransform } from "./math-transform.js";
import { createMatrix } from "./matrix.js";
import { TransformError } from "./transform-error.js";

/** The Jacobian by finite differences: central where it can be, one-sided at the edge of the domain or at a cut. */
export function numericalDerivative(transform: MathTransform, point: ArrayLike<number>): number[][] {
  const value = transform.transform(point);
  const origin = Array.from(point);
  const columns = origin.map((_, axis) => partialDerivative(transform, origin, value, axis));
  return createMatrix(value.length, origin.length, (row, column) => columns[column][row]);
}

function partialDerivative(transform: MathTransform, origin: number[], value: number[], axis: number): number[] {
  // The step must suit degrees and metres alike, so it also has to stand well clear of the rounding in the result.
  let h = 1e-6 * Math.max(Math.abs(origin[axis]), 10);
  let best = estimate(transform, origin, value, axis, h);
  if (best) {
    const clear = (1e-7 * norm(value)) / norm(best);
    if (clear > 10 * h && clear < Infinity) {
      h = Math.min(clear, 1e4 * h);
      const wider = estimate(transform, origin, value, axis, h);
      if (wider && distance(wider, best) < 1e-3 * norm(best)) best = wider;
    }
    return best;
  }
  throw new TransformError(
    "POINT_NOT_TRANSFORMABLE",
    `${transform.name}: there is no derivative at (${origin.join(", ")})`,
  );
}

function estimate(
  transform: MathTransform,
  origin: number[],
  value: number[],
  axis: number,
  h: number,
): number[] | undefined {
  const slope = (offset: number): number[] | undefined => {
    const moved = origin.with(axis, origin[axis] + offset);
    const result: number[] = [];
    if (transform.transformPoints(moved, result, { onFailure: "count" }) > 0) return undefined;
    return result.map((ordinate, i) => (ordinate - value[i]) / (moved[axis] - origin[axis]));
  };
  const ahead = slope(h);
  const behind = slope(-h);
  if (ahead && behind && distance(ahead, behind) <= 100 * Math.min(norm(ahead), norm(behind)) + 1) {
    return ahead.map((each, i) => (each + behind[i]) / 2);
  }
  const forwards = ahead && (!behind || norm(ahead) < norm(behind));
  const near = forwards ? ahead : behind;
  const far = slope(forwards ? 2 * h : -2 * h);
  return near && far ? near.map((each, i) => 2 * each - far[i]) : undefined;
}

function norm(vector: number[]): number {
  return Math.hypot(...vector);
}

function distance(a: number[], b: number[]): number {
  return norm(a.map((each, i) => each - b[i]));
}
