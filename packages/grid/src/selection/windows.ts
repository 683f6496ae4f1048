import type { CellRange } from "../lattice/lattice.js";
import { RowPattern } from "./row-pattern.js";
import type { Band, Selection } from "./selection.js";
import { mergeSpans } from "./spans.js";

/** Columns from one to another, both included. */
type Columns = readonly [first: number, last: number];

/** A box's edge has no bearing on cells that are this many rows or columns inside the range around it. */
const MARGIN = 6;

/** The cells of a range. */
export function rangeWindow({ minCol, minRow, maxCol, maxRow }: CellRange): Band[] {
  return minCol > maxCol || minRow > maxRow ? [] : [bandOf(minRow, maxRow, [[minCol, maxCol]])];
}

/** The rows and columns that hold a selection's cells from one index to another, and none of its others. */
export function indexWindow(selection: Selection, first: number, last: number): Band[] {
  if (first > last) return [];
  const { range } = selection;
  const [[minCol, minRow], [maxCol, maxRow]] = [selection.at(first), selection.at(last)];
  if (minRow === maxRow) return rangeWindow({ minCol, minRow, maxCol, maxRow });
  return [
    { ...range, minCol, minRow, maxRow: minRow },
    { ...range, minRow: minRow + 1, maxRow: maxRow - 1 },
    { ...range, maxCol, minRow: maxRow, maxRow },
  ].flatMap(rangeWindow);
}

/** A selection's cells at some indices. */
export function listWindow(selection: Selection, indices: readonly number[]): Band[] {
  const rows = new Map<number, Columns[]>();
  for (const index of Float64Array.from(indices).sort()) {
    const [col, row] = selection.at(index);
    const columns = rows.get(row) ?? [];
    columns.push([col, col]);
    rows.set(row, columns);
  }
  return Array.from(rows, ([row, columns]) => bandOf(row, row, columns));
}

/** The cells that meet a box, given the range around it. Only its rim is tested: inside, two rows and columns repeat. */
export function boxWindow(range: CellRange, meets: (col: number, row: number) => boolean): Band[] {
  const columns = sampled(range.minCol, range.maxCol);
  function patternOf(row: number): RowPattern {
    const [even, odd] = [0, 1].map((parity) =>
      columns.filter(([first, last]) => {
        const col = first + ((first ^ parity) & 1);
        return col <= last && meets(col, row);
      }),
    );
    return toPattern(even, odd);
  }
  return sampled(range.minRow, range.maxRow).map(([row, last]) => {
    const pattern = patternOf(row);
    return { row, height: last + 1 - row, patterns: [pattern, last > row ? patternOf(row + 1) : pattern] };
  });
}

/** Each number near either end by itself, and those between as one stretch. */
function sampled(min: number, max: number): Columns[] {
  const stretches: Columns[] = [];
  for (let first = min; first <= max; ) {
    const last = first === min + MARGIN ? Math.max(first, max - MARGIN) : first;
    stretches.push([first, last]);
    first = last + 1;
  }
  return stretches;
}

function bandOf(row: number, lastRow: number, columns: readonly Columns[]): Band {
  const pattern = toPattern(columns, columns);
  return { row, height: lastRow + 1 - row, patterns: [pattern, pattern] };
}

/** The even columns of some stretches, and the odd columns of others. */
function toPattern(...byParity: [even: readonly Columns[], odd: readonly Columns[]]): RowPattern {
  const [even, odd] = byParity.map((stretches, parity) =>
    mergeSpans(
      stretches.flatMap(([first, last]) => {
        const [start, end] = [Math.ceil((first - parity) / 2), Math.floor((last - parity) / 2) + 1];
        return start < end ? [start, end] : [];
      }),
    ),
  );
  return new RowPattern(even, odd);
}
