import { createMatrix, isIdentityMatrix, type Matrix, multiply } from "./matrix.js";
import type { TransformStep } from "./step.js";

/** An affine map of a point's leading ordinates. Neighbouring ones are multiplied together when a chain is built. */
export class AffineStep implements TransformStep {
  readonly dimensions: number;
  /** Square and homogeneous: the last column holds the offsets. */
  readonly matrix: Matrix;
  readonly run: TransformStep["run"];

  /** `rows` has a row for each ordinate written: the factors of the ordinates read, then an offset. */
  constructor(rows: Matrix) {
    let size = Math.max(rows.length, rows[0].length - 1);
    const full = widen(rows, size);
    while (size > 1 && isUntouched(full, size - 1)) size--;
    this.dimensions = size;
    this.matrix = widen(
      full.slice(0, size).map((row) => [...row.slice(0, size), row[row.length - 1]]),
      size,
    );
    this.run = chooseLoop(this.matrix);
  }

  isIdentity(): boolean {
    return isIdentityMatrix(this.matrix);
  }

  /** This step and then `next`, as one. */
  followedBy(next: AffineStep): AffineStep {
    const size = Math.max(this.dimensions, next.dimensions);
    const [first, second] = [this, next].map((step) => widen(step.matrix.slice(0, -1), size));
    return new AffineStep(multiply(second, first).slice(0, -1));
  }

  /** Without the work on ordinates that nothing will read. */
  keeping(dimensions: number): AffineStep {
    return dimensions < this.dimensions ? new AffineStep(this.matrix.slice(0, dimensions)) : this;
  }
}

/** `ordinate × scale + offset` for each ordinate. */
export function scaleStep(scales: readonly number[], offsets: readonly number[] = []): AffineStep {
  const size = scales.length;
  return new AffineStep(
    createMatrix(size, size + 1, (i, j) => (j === size ? (offsets[i] ?? 0) : i === j ? scales[i] : 0)),
  );
}

/** A square homogeneous matrix over `size` ordinates, which leaves alone those that `rows` does not write. */
function widen(rows: Matrix, size: number): number[][] {
  const read = rows[0].length - 1;
  return createMatrix(size + 1, size + 1, (i, j) => {
    if (i >= rows.length) return i === j ? 1 : 0;
    return j === size ? rows[i][read] : j < read ? rows[i][j] : 0;
  });
}

function isUntouched(matrix: Matrix, k: number): boolean {
  return matrix.every((row, i) => (i === k ? row[k] === 1 : row[k] === 0 && matrix[k][i] === 0));
}

// No loop may multiply a slot that the matrix does not read: it can hold anything, and 0 × NaN is NaN.
function chooseLoop(matrix: Matrix): TransformStep["run"] {
  const rows = matrix.slice(0, -1);
  const size = rows.length;
  const isUsed = (i: number, j: number): boolean => rows[i][j] !== 0;
  if (rows.every((_, i) => rows.every((_, j) => i === j || !isUsed(i, j)))) return diagonalLoop(rows);
  if (size === 2 && [0, 1].every((j) => isUsed(0, j) || isUsed(1, j))) return planeLoop(rows);
  if (size === 3 && [0, 1, 2].every((j) => isUsed(0, j) && isUsed(1, j) && isUsed(2, j))) return spaceLoop(rows);
  return generalLoop(rows);
}

function diagonalLoop(rows: Matrix): TransformStep["run"] {
  const size = rows.length;
  const scales = Float64Array.from(rows, (row, i) => row[i]);
  const offsets = Float64Array.from(rows, (row) => row[size]);
  if (size === 2 && !scales.includes(0)) return scalingLoop(Float64Array.of(...scales, ...offsets));
  return (block: Float64Array, end: number, stride: number): void => {
    for (let k = 0; k < size; k++) {
      const scale = scales[k];
      const offset = offsets[k];
      if (scale === 0) for (let i = k; i < end; i += stride) block[i] = offset;
      else for (let i = k; i < end; i += stride) block[i] = block[i] * scale + offset;
    }
  };
}

/** The commonest of all, which lies on both sides of every projection. */
function scalingLoop(m: Float64Array): TransformStep["run"] {
  return (block: Float64Array, end: number, stride: number): void => {
    const xScale = m[0];
    const yScale = m[1];
    const xOffset = m[2];
    const yOffset = m[3];
    for (let i = 0; i < end; i += stride) {
      block[i] = block[i] * xScale + xOffset;
      block[i + 1] = block[i + 1] * yScale + yOffset;
    }
  };
}

function planeLoop(rows: Matrix): TransformStep["run"] {
  const m = Float64Array.from(rows.flat());
  return (block: Float64Array, end: number, stride: number): void => {
    for (let i = 0; i < end; i += stride) {
      const x = block[i];
      const y = block[i + 1];
      block[i] = m[0] * x + m[1] * y + m[2];
      block[i + 1] = m[3] * x + m[4] * y + m[5];
    }
  };
}

function spaceLoop(rows: Matrix): TransformStep["run"] {
  const m = Float64Array.from(rows.flat());
  return (block: Float64Array, end: number, stride: number): void => {
    for (let i = 0; i < end; i += stride) {
      const x = block[i];
      const y = block[i + 1];
      const z = block[i + 2];
      block[i] = m[0] * x + m[1] * y + m[2] * z + m[3];
      block[i + 1] = m[4] * x + m[5] * y + m[6] * z + m[7];
      block[i + 2] = m[8] * x + m[9] * y + m[10] * z + m[11];
    }
  };
}

function generalLoop(rows: Matrix): TransformStep["run"] {
  const size = rows.length;
  const m = Float64Array.from(rows.flat());
  const point = new Float64Array(size);
  return (block: Float64Array, end: number, stride: number): void => {
    for (let i = 0; i < end; i += stride) {
      for (let k = 0; k < size; k++) point[k] = block[i + k];
      for (let row = 0, at = 0; row < size; row++, at += size + 1) {
        let sum = m[at + size];
        for (let k = 0; k < size; k++) if (m[at + k] !== 0) sum += m[at + k] * point[k];
        block[i + row] = sum;
      }
    }
  };
}
