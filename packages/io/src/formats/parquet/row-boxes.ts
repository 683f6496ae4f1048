import type { GeometryColumn, NumberColumn } from "@geo/feature/batch";
import { boxOfRows } from "@geo/feature/internal";

const MAX_FLOAT = (2 - 2 ** -23) * 2 ** 127;
const MIN_FLOAT = 2 ** -149;

/** The minX, minY, maxX and maxY of each row, rounded outwards to 32 bits. Those of an empty geometry are NaN. */
export function boxColumnsOf(column: GeometryColumn): NumberColumn[] {
  const { types, coordinates, layout, rowOffsets, partOffsets, pathOffsets, collections } = column;
  const edges = [0, 1, 2, 3].map(() => new Float64Array(types.length));
  const nulls = types.includes(0) ? types.map((type) => (type === 0 ? 1 : 0)) : undefined;
  const stride = layout.length;
  for (let row = 0, start = 0; row < types.length; row++) {
    const end = stride * pathOffsets[partOffsets[rowOffsets[row + 1]]];
    const box = collections?.has(row) ? boxOfRows(column, row, row + 1) : undefined;
    for (let axis = 0; axis < 2; axis++) {
      let low = box ? box[axis] : Infinity;
      let high = box ? box[axis + 2] : -Infinity;
      for (let i = start + axis; i < end; i += stride) {
        if (coordinates[i] < low) low = coordinates[i];
        if (coordinates[i] > high) high = coordinates[i];
      }
      edges[axis][row] = low <= high ? floatBelow(low) : Number.NaN;
      edges[axis + 2][row] = low <= high ? -floatBelow(-high) : Number.NaN;
    }
    start = end;
  }
  return edges.map((values) => ({ kind: "number", values, nulls, bigints: undefined }));
}

/** The greatest 32-bit float that is not above a number. */
function floatBelow(value: number): number {
  const nearest = Math.fround(Math.min(value, MAX_FLOAT));
  // The step is more than half of the gap to the next float, and at most a hair over all of it.
  return nearest <= value ? nearest : Math.fround(nearest - Math.max(Math.abs(nearest) * 1.001 * 2 ** -24, MIN_FLOAT));
}
