/**
 * The combination of `columns` that comes closest to each of the `targets`, by modified Gram-Schmidt, which does not
 * square the condition number as the normal equations would. Undefined if the columns are not independent.
 */
export function leastSquares(
  columns: readonly Float64Array[],
  targets: readonly Float64Array[],
): number[][] | undefined {
  const size = columns.length;
  const vectors = [...columns, ...targets].map((vector) => vector.slice());
  const r = columns.map(() => new Float64Array(vectors.length));
  for (let i = 0; i < size; i++) {
    const length = Math.sqrt(dot(vectors[i], vectors[i]));
    if (!(length > 1e-9 * Math.sqrt(columns[i].length))) return undefined;
    const unit = vectors[i].map((value) => value / length);
    r[i][i] = length;
    for (let j = i + 1; j < vectors.length; j++) {
      r[i][j] = dot(unit, vectors[j]);
      for (let k = 0; k < unit.length; k++) vectors[j][k] -= r[i][j] * unit[k];
    }
  }
  return targets.map((_, target) => {
    const solution = r.map((row) => row[size + target]);
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) solution[i] -= r[i][j] * solution[j];
      solution[i] /= r[i][i];
    }
    return solution;
  });
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}
