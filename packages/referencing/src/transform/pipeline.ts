import type { CoordinateArray, TransformPointsOptions } from "./math-transform.js";
import { BLOCK_LENGTH, borrowBlock, returnBlock } from "./scratch.js";
import { fuseSteps, simplifySteps } from "./simplify-steps.js";
import { type TransformStep, widthOf } from "./step.js";
import { TransformError } from "./transform-error.js";

const SHORT = 256;

type Source = CoordinateArray | readonly number[];

/** Runs a list of steps over users' arrays, one block at a time. All checking of points happens here. */
export class Pipeline {
  readonly steps: readonly TransformStep[];
  readonly #loops: readonly TransformStep[];
  readonly #label: string;
  readonly #inputs: number;
  readonly #outputs: number;
  /** The slots that each point needs in a block. */
  readonly width: number;

  constructor(label: string, steps: readonly TransformStep[], sourceDimensions: number, targetDimensions: number) {
    this.#label = label;
    this.steps = simplifySteps(steps, targetDimensions);
    this.#loops = fuseSteps(this.steps);
    this.#inputs = sourceDimensions;
    this.#outputs = targetDimensions;
    this.width = widthOf(this.#loops, sourceDimensions, targetDimensions);
  }

  checkPoint(point: ArrayLike<number>): void {
    if (point?.length !== this.#inputs) {
      throw this.#mismatch(`a point needs ${this.#inputs} ordinates, but this one has ${point?.length ?? "none"}`);
    }
  }

  one(point: ArrayLike<number>): number[] {
    this.checkPoint(point);
    const block = borrowBlock();
    for (let k = 0; k < this.#inputs; k++) block[k] = toOrdinate(point[k]);
    const failed = this.run(block, this.width);
    const result = this.#outputs === 1 ? [block[0]] : [block[0], block[1]];
    for (let k = 2; k < this.#outputs; k++) result.push(block[k]);
    returnBlock(block);
    if (failed) throw this.#failure("cannot transform", Array.from(point));
    return result;
  }

  many(input: Source, destination: CoordinateArray, options: TransformPointsOptions | undefined): number {
    const { width } = this;
    const inputs = this.#inputs;
    const outputs = this.#outputs;
    const from = options?.stride ?? inputs;
    const to = options?.stride ?? outputs;
    const count = this.#countPoints(input, destination, from, to);
    const pointsInBlock = Math.floor(BLOCK_LENGTH / Math.max(width, from, to));
    const source = count > pointsInBlock && wouldOverwrite(input, destination, from, to) ? input.slice() : input;
    // Steps can work on the caller's layout, unless they would use an extra ordinate's slot for their own ends.
    const direct = from === to && width === outputs;
    const staged = borrowBlock();
    const block = direct ? staged : borrowBlock();
    const stride = direct ? from : width;
    let failures = 0;
    let first: { index: number; point: number[] } | undefined;

    for (let start = 0; start < count; start += pointsInBlock) {
      const points = Math.min(pointsInBlock, count - start);
      read(source, start * from, points * from, staged);
      if (!direct) restride(staged, from, block, width, inputs, points);
      const failed = this.run(block, points * stride, stride);
      if (failed > 0 && options?.onFailure !== "count" && !first) {
        let index = start;
        while (!Number.isNaN(block[(index - start) * stride])) index++;
        first = { index, point: Array.from(source.slice(index * from, index * from + inputs)) };
      }
      failures += failed;
      if (!direct) restride(block, width, staged, to, outputs, points);
      write(staged, points * to, destination, start * to);
    }

    if (!direct) returnBlock(block);
    returnBlock(staged);
    if (first) {
      throw this.#failure(
        `cannot transform ${failures} of ${count} points, first the one at index ${first.index},`,
        first.point,
      );
    }
    return failures;
  }

  /** Runs the steps, then makes every ordinate of a failed point NaN. Returns how many failed. */
  run(block: Float64Array, end: number, stride: number = this.width): number {
    const loops = this.#loops;
    const outputs = this.#outputs;
    for (let s = 0; s < loops.length; s++) loops[s].run(block, end, stride);
    let failures = 0;
    const last = outputs - 1;
    for (let i = 0; i < end; i += stride) {
      // Zero times a finite number is zero, and times anything else NaN.
      let probe = 0 * block[i] * block[i + last];
      for (let k = 1; k < last; k++) probe *= block[i + k];
      if (probe === 0) continue;
      block.fill(Number.NaN, i, i + outputs);
      failures++;
    }
    return failures;
  }

  #countPoints(source: Source, destination: CoordinateArray, from: number, to: number): number {
    if (!isCoordinateArray(source) || !isCoordinateArray(destination)) {
      throw new TransformError(
        "INVALID_PARAMETER",
        `${this.#label}: points must be in a Float64Array, Float32Array or array`,
      );
    }
    if (!(Number.isInteger(from) && from >= this.#inputs && to >= this.#outputs && from <= BLOCK_LENGTH)) {
      throw this.#mismatch(
        `the stride is ${from}, not a whole number from ${Math.max(this.#inputs, this.#outputs)} to ${BLOCK_LENGTH}`,
      );
    }
    const count = source.length / from;
    if (!Number.isInteger(count))
      throw this.#mismatch(`${source.length} numbers are not whole points of ${from} ordinates`);
    if (destination.length < count * to && !Array.isArray(destination)) {
      throw this.#mismatch(
        `${count} points need a destination of ${count * to} numbers, but it has ${destination.length}`,
      );
    }
    return count;
  }

  #mismatch(problem: string): TransformError {
    return new TransformError("DIMENSION_MISMATCH", `${this.#label}: ${problem}`);
  }

  #failure(problem: string, point: number[]): TransformError {
    const shown = point.map((value) => (typeof value === "string" ? JSON.stringify(value) : String(value))).join(", ");
    return new TransformError(
      "POINT_NOT_TRANSFORMABLE",
      `${this.#label}: ${problem} (${shown}): ${this.#explain(point)}`,
    );
  }

  /** Takes a failed point through the steps again, to see which one refuses it. */
  #explain(point: number[]): string {
    if (!point.every(Number.isFinite)) return "an ordinate is not a finite number";
    const block = new Float64Array(widthOf(this.steps, this.width));
    block.set(point);
    const culprit = this.steps.find((step) => {
      step.run(block, block.length, block.length);
      return !block.every(Number.isFinite);
    });
    return culprit?.failure ?? "it is outside the transform's domain";
  }
}

function isCoordinateArray(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Float64Array || value instanceof Float32Array;
}

/** Storing null or "" in a typed array would silently give 0. */
function toOrdinate(value: unknown): number {
  return typeof value === "number" ? value : Number.NaN;
}

/** Whether writing one block could destroy source points that have not been read yet. */
function wouldOverwrite(source: Source, destination: CoordinateArray, from: number, to: number): boolean {
  if (source === destination) return to > from;
  if (!ArrayBuffer.isView(source) || !ArrayBuffer.isView(destination) || source.buffer !== destination.buffer)
    return false;
  if (destination.byteOffset >= source.byteOffset + source.byteLength) return false;
  return (
    destination.byteOffset > source.byteOffset || to * destination.BYTES_PER_ELEMENT > from * source.BYTES_PER_ELEMENT
  );
}

// Typed arrays are copied natively, so that the loops here only ever see plain arrays and stay fast.
function read(source: Source, start: number, length: number, block: Float64Array): void {
  if (ArrayBuffer.isView(source)) block.set(length === source.length ? source : source.subarray(start, start + length));
  else for (let i = 0; i < length; i++) block[i] = toOrdinate(source[start + i]);
}

function write(block: Float64Array, length: number, destination: CoordinateArray, start: number): void {
  // A view costs more than a short loop does.
  if (length <= SHORT && destination instanceof Float64Array)
    for (let i = 0; i < length; i++) destination[start + i] = block[i];
  else if (ArrayBuffer.isView(destination)) destination.set(block.subarray(0, length), start);
  else for (let i = 0; i < length; i++) destination[start + i] = block[i];
}

function restride(
  source: Float64Array,
  from: number,
  target: Float64Array,
  to: number,
  ordinates: number,
  points: number,
): void {
  for (let k = 0; k < ordinates; k++) {
    for (let i = k, j = k, end = points * from; i < end; i += from, j += to) target[j] = source[i];
  }
}
