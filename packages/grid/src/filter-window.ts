import { type Expression, extractBBox, type Filter, type SimpleFeatureType } from "@geo/feature";
import { boxesMeet } from "@geo/geometry/internal";
import type { Cells } from "./cells.js";
import type { Band } from "./selection/selection.js";
import { boxWindow, indexWindow, listWindow, rangeWindow } from "./selection/windows.js";

/** A box around fewer cells than this is as quick to answer by testing them all. */
const FEW_CELLS = 1000;

/** Whole numbers from `min` to `max` in an attribute. */
interface Interval {
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

/** Which cells a condition on `id`, or with `indices` on `col` or `row`, lets through, if arithmetic can tell. */
export function addressWindow(filter: Filter, { selection }: Cells, indices: boolean): Band[] | undefined {
  const { count, range } = selection;
  if (filter.type === "in" && nameOf(filter.expression) === "id") {
    const ids = filter.values.map(numberOf);
    if (ids.includes(Number.NaN)) return undefined;
    const known = ids.filter((id) => Number.isInteger(id) && id >= 1 && id <= count).map((id) => id - 1);
    return listWindow(selection, known);
  }
  const interval = intervalOf(filter);
  if (interval === undefined || Number.isNaN(interval.min) || Number.isNaN(interval.max)) return undefined;
  const { name, min, max } = interval;
  if (name === "id") return indexWindow(selection, Math.max(min, 1) - 1, Math.min(max, count) - 1);
  if (!indices) return undefined;
  if (name === "col")
    return rangeWindow({ ...range, minCol: Math.max(min, range.minCol), maxCol: Math.min(max, range.maxCol) });
  if (name === "row")
    return rangeWindow({ ...range, minRow: Math.max(min, range.minRow), maxRow: Math.min(max, range.maxRow) });
  return undefined;
}

/** Which cells meet a plain box, if they are whole and many. `meets` is the filter's own test. */
export function bboxWindow(
  filter: Extract<Filter, { type: "bbox" }>,
  cells: Cells,
  schema: SimpleFeatureType,
  meets: (col: number, row: number) => boolean,
): Band[] | undefined {
  const { lattice, selection, binding } = cells;
  const isPlain = filter.crs === undefined && filter.bbox[0] <= filter.bbox[2];
  const bbox =
    isPlain &&
    binding !== "MultiPolygon" &&
    extractBBox(filter, schema, (box) => boxesMeet(box, cells.bounds().toBBox()));
  // A box that had to be widened meets the grid a whole turn away, perhaps in two places.
  if (!bbox || bbox[0] < filter.bbox[0] || bbox[2] > filter.bbox[2]) return undefined;
  const [around, all] = [lattice.rangeAround(bbox), selection.range];
  const [minCol, minRow] = [Math.max(around.minCol, all.minCol), Math.max(around.minRow, all.minRow)];
  const [maxCol, maxRow] = [Math.min(around.maxCol, all.maxCol), Math.min(around.maxRow, all.maxRow)];
  if (minCol > maxCol || minRow > maxRow) return [];
  if ((maxCol + 1 - minCol) * (maxRow + 1 - minRow) < FEW_CELLS) return undefined;
  return boxWindow({ minCol, minRow, maxCol, maxRow }, meets);
}

function intervalOf(filter: Filter): Interval | undefined {
  if (filter.type === "between") {
    const [min, max] = [Math.ceil(numberOf(filter.lower)), Math.floor(numberOf(filter.upper))];
    return { name: nameOf(filter.expression), min, max };
  }
  if (filter.type !== "compare" || filter.operator === "<>") return undefined;
  const { operator, left, right } = filter;
  const isReversed = left.type === "literal";
  const [name, value] = isReversed ? [nameOf(right), numberOf(left)] : [nameOf(left), numberOf(right)];
  const [min, max] = operator.endsWith("=")
    ? [Math.ceil(value), Math.floor(value)]
    : [Math.floor(value) + 1, Math.ceil(value) - 1];
  if (operator === "=") return { name, min, max };
  return operator.startsWith(">") === isReversed ? { name, min: -Infinity, max } : { name, min, max: Infinity };
}

function nameOf(expression: Expression): string {
  return expression.type === "property" ? expression.name : "";
}

function numberOf(expression: Expression): number {
  return expression.type === "literal" && typeof expression.value === "number" ? expression.value : Number.NaN;
}
