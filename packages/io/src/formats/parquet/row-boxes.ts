import type { GeometryColumn, NumberColumn } from "@geo/feature/batch";

const MAX_FLOAT = (2 - 2 ** -23) * 2 ** 127;
const MIN_FLOAT = 2 ** -149;

/** The rows' boxes as a column for each side, rounded outwards to 32 bits. Those of an empty geometry are NaN. */
export function boxColumnsOf({ types }: GeometryColumn, boxes: Float64Array): NumberColumn[] {
  const nulls = types.includes(0) ? types.map((type) => (type === 0 ? 1 : 0)) : undefined;
  return [0, 1, 2, 3].map((side) => ({ kind: "number", values: sideOf(boxes, side), nulls, bigints: undefined }));
}

function sideOf(boxes: Float64Array, side: number): Float64Array {
  const values = new Float64Array(boxes.length / 4);
  const sign = side < 2 ? 1 : -1;
  for (let row = 0, low = side & 1; row < values.length; row++, low += 4) {
    values[row] = boxes[low] <= boxes[low + 2] ? sign * floatBelow(sign * boxes[4 * row + side]) : Number.NaN;
  }
  return values;
}

/** The greatest 32-bit float that is not above a number. */
function floatBelow(value: number): number {
  const nearest = Math.fround(Math.min(value, MAX_FLOAT));
  // The step is more than half of the gap to the next float, and at most a hair over all of it.
  return nearest <= value ? nearest : Math.fround(nearest - Math.max(Math.abs(nearest) * 1.001 * 2 ** -24, MIN_FLOAT));
}
