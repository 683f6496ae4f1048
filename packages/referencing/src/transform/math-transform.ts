import type { ParameterDescriptorGroup, ParameterValues } from "./parameters.js";
import type { TransformStep } from "./step.js";

/** Interleaved ordinates: x, y, x, y, … */
export type CoordinateArray = Float64Array | Float32Array | number[];

/** How points lie in a buffer, and what to do with those that fail. */
export interface TransformPointsOptions {
  /** Numbers for each point in both arrays. Those beyond the transform's dimensions (Z, M) pass through. */
  readonly stride?: number;
  /** Points that fail become NaN either way. "throw", the default, then throws once all the others are done. */
  readonly onFailure?: "throw" | "count";
}

/** An immutable function from points to points. To write your own, extend `AbstractMathTransform`. */
export interface MathTransform {
  readonly name: string;
  readonly sourceDimensions: number;
  readonly targetDimensions: number;
  readonly parameterDescriptors: ParameterDescriptorGroup | undefined;
  readonly parameterValues: ParameterValues | undefined;
  /** The simplified loops that do the work. */
  readonly steps: readonly TransformStep[];

  /** Transforms one point into a new array, or throws a `TransformError` that says why it cannot. */
  transform(point: ArrayLike<number>): number[];
  /**
   * Transforms many points, in place without a destination, and returns how many failed. The arrays may overlap, and
   * a plain array grows as needed.
   */
  transformPoints(
    source: CoordinateArray | readonly number[],
    destination?: CoordinateArray,
    options?: TransformPointsOptions,
  ): number;
  /** The Jacobian at a point: a row for each target ordinate, a column for each source ordinate. */
  derivative(point: ArrayLike<number>): number[][];
  inverse(): MathTransform;
  isIdentity(): boolean;
  /** Whether the other is the same kind of transform with the same parameters. */
  equals(other: unknown): boolean;
  /** A 32-bit integer that equal transforms share. */
  hashCode(): number;
  /** Well-known text that `parseMathTransform` reads. */
  toWKT(): string;
}
