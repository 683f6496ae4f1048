/** A matrix as a list of rows. */
export type Matrix = readonly (readonly number[])[];

const ROUNDING = 4 * Number.EPSILON;

export function createMatrix(rows: number, columns: number, at: (row: number, column: number) => number): number[][] {
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => at(row, column)));
}

export function identityMatrix(size: number): number[][] {
  return createMatrix(size, size, (row, column) => (row === column ? 1 : 0));
}

export function isIdentityMatrix(matrix: Matrix): boolean {
  return matrix.every((row, i) => row.length === matrix.length && row.every((value, j) => value === (i === j ? 1 : 0)));
}

/** `a × b`. An element that misses 0 or ±1 only by rounding is made exact, so that a matrix cancels its inverse. */
export function multiply(a: Matrix, b: Matrix): number[][] {
  return createMatrix(a.length, b[0].length, (row, column) => {
    let sum = 0;
    let magnitude = 0;
    for (let k = 0; k < b.length; k++) {
      const term = a[row][k] * b[k][column];
      sum += term;
      magnitude += Math.abs(term);
    }
    if (Math.abs(sum) <= ROUNDING * magnitude) return 0;
    return Math.abs(Math.abs(sum) - 1) <= ROUNDING ? Math.sign(sum) : sum;
  });
}

/** Solves `a × x = b` by Gauss-Jordan elimination; undefined if `a` is singular or not square. */
function solve(a: Matrix, b: Matrix): number[][] | undefined {
  const size = a.length;
  if (a[0].length !== size) return undefined;
  const rows = a.map((row, i) => [...row, ...b[i]]);
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let i = column + 1; i < size; i++) if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) best = i;
    const pivot = rows[best][column];
    if (pivot === 0 || !Number.isFinite(pivot)) return undefined;
    const pivotRow = rows[best].map((value) => value / pivot);
    rows[best] = rows[column];
    rows[column] = pivotRow;
    for (const row of rows) {
      const factor = row[column];
      if (row === pivotRow || factor === 0) continue;
      for (let j = column; j < row.length; j++) {
        const difference = row[j] - factor * pivotRow[j];
        row[j] = Math.abs(difference) <= ROUNDING * Math.abs(row[j]) ? 0 : difference;
      }
    }
  }
  // Adding zero turns -0 into 0.
  return rows.map((row) => row.slice(size).map((value) => value + 0));
}

export function invert(matrix: Matrix): number[][] | undefined {
  return solve(matrix, identityMatrix(matrix.length));
}
