import type { TransformStep } from "./step.js";
import { TransformError } from "./transform-error.js";

/** Adapts a function of one point to the step protocol. It fails a point by returning NaN or throwing our error for it. */
export function pointStep(
  name: string,
  inputs: number,
  outputs: number,
  compute: (point: number[]) => ArrayLike<number>,
): TransformStep {
  return {
    dimensions: Math.max(inputs, outputs),
    run(block: Float64Array, end: number, stride: number): void {
      for (let i = 0; i < end; i += stride) {
        const point: number[] = [];
        for (let k = 0; k < inputs; k++) point.push(block[i + k]);
        const result = point.every(Number.isFinite) ? attempt(compute, point) : undefined;
        if (result && result.length !== outputs) {
          throw new TransformError(
            "DIMENSION_MISMATCH",
            `${name} gave ${result.length} ordinates instead of ${outputs}`,
          );
        }
        for (let k = 0; k < outputs; k++) block[i + k] = result ? result[k] : Number.NaN;
      }
    },
  };
}

function attempt(compute: (point: number[]) => ArrayLike<number>, point: number[]): ArrayLike<number> | undefined {
  try {
    return compute(point);
  } catch (error) {
    if (error instanceof TransformError && error.code === "POINT_NOT_TRANSFORMABLE") return undefined;
    throw error;
  }
}
