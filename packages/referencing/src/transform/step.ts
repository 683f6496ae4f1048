/**
 * One stage of a transform: a tight loop over a block of points, in place.
 *
 * Each point has `stride` slots in the block. A step works on the first `dimensions` of them and leaves the others
 * alone. It marks a point that it cannot transform by writing NaN, and lets NaN through; it does not throw.
 */
export interface TransformStep {
  /** How many leading ordinates of each point the step reads or writes. */
  readonly dimensions: number;
  /** The loop is `for (let i = 0; i < end; i += stride)`, with x at `block[i]` and y at `block[i + 1]`. */
  run(block: Float64Array, end: number, stride: number): void;
  /** Names the formula and all its constants. Neighbours with one key cancel when exactly one is `inverted`. */
  readonly key?: string;
  readonly inverted?: boolean;
  /** Why a point fails here, for error messages: "it is outside the grid". */
  readonly failure?: string;
}

/** The slots that each point needs while it passes through the steps. */
export function widthOf(steps: readonly TransformStep[], ...dimensions: number[]): number {
  return steps.reduce((width, step) => Math.max(width, step.dimensions), Math.max(...dimensions));
}

/** A step that may know a faster way to do itself and the next two at once. */
export interface FusibleStep extends TransformStep {
  fuse(second: TransformStep, third: TransformStep): TransformStep | undefined;
}
