import type { CellRange } from "../lattice/lattice.js";
import type { Position } from "../lattice/tiling.js";
import { RowPattern, type Run } from "./row-pattern.js";
import { countUnder } from "./search.js";

/** Rows in which two patterns alternate. A mask has a band for each row; a box has a dozen, however large it is. */
export interface Band {
  readonly row: number;
  readonly height: number;
  readonly patterns: readonly [RowPattern, RowPattern];
}

/** A run in its row. Its `index` counts from the first cell of the whole selection. */
export interface Stretch extends Run {
  readonly row: number;
}

/** The selected columns of a row, and the index of its first cell. */
export interface SelectedRow {
  readonly pattern: RowPattern;
  readonly start: number;
}

/** Which cells of a lattice belong to a grid. They are indexed from 0, left to right, in rows from the bottom. */
export class Selection {
  readonly count: number;
  readonly range: CellRange;
  readonly #bands: readonly Band[];
  /** The index of each band's first cell. */
  readonly #starts: number[] = [];
  readonly #lastRows: number[];

  /** Takes bands in ascending order. */
  constructor(bands: readonly Band[]) {
    this.#bands = bands.filter((band) => countBelow(band, band.height) > 0);
    let count = 0;
    for (const band of this.#bands) {
      this.#starts.push(count);
      count += countBelow(band, band.height);
    }
    this.count = count;
    this.#lastRows = this.#bands.map(({ row, height }) => row + height - 1);
    this.range = rangeOf(this.#bands);
  }

  /** The index of a cell, or -1 if it is not selected. */
  indexOf(col: number, row: number): number {
    const b = countUnder(this.#lastRows, row);
    const band = this.#bands[b];
    if (band === undefined || row < band.row) return -1;
    const index = band.patterns[(row - band.row) & 1].indexOf(col);
    return index < 0 ? -1 : this.#starts[b] + countBelow(band, row - band.row) + index;
  }

  rowAt(row: number): SelectedRow {
    const b = countUnder(this.#lastRows, row);
    const band = this.#bands[b];
    if (band === undefined || row < band.row) return { pattern: new RowPattern([], []), start: 0 };
    return { pattern: band.patterns[(row - band.row) & 1], start: this.#starts[b] + countBelow(band, row - band.row) };
  }

  /** The column and row of the cell at an index. */
  at(index: number): Position {
    const b = countUnder(this.#starts, index + 1) - 1;
    const band = this.#bands[b];
    const inBand = index - this.#starts[b];
    const [even, odd] = band.patterns;
    const pairs = Math.floor(inBand / (even.count + odd.count));
    const rows = 2 * pairs + (inBand - pairs * (even.count + odd.count) < even.count ? 0 : 1);
    return [band.patterns[rows & 1].colAt(inBand - countBelow(band, rows)), band.row + rows];
  }

  /** The cells that are also in some bands, which are in ascending order. They are indexed afresh. */
  intersect(window: readonly Band[]): Selection {
    const bands: Band[] = [];
    for (const other of window) {
      const end = other.row + other.height;
      for (let b = countUnder(this.#lastRows, other.row); b < this.#bands.length && this.#bands[b].row < end; b++) {
        const band = this.#bands[b];
        const row = Math.max(band.row, other.row);
        const height = Math.min(band.row + band.height, end) - row;
        const shared = (at: number): RowPattern =>
          band.patterns[(at - band.row) & 1].intersect(other.patterns[(at - other.row) & 1]);
        const first = shared(row);
        bands.push({ row, height, patterns: [first, height > 1 ? shared(row + 1) : first] });
      }
    }
    return new Selection(bands);
  }

  /** The selected cells in a range, in order. */
  *within({ minCol, minRow, maxCol, maxRow }: CellRange): Generator<Stretch> {
    if (minCol > this.range.maxCol || maxCol < this.range.minCol) return;
    for (let b = countUnder(this.#lastRows, minRow); b < this.#bands.length && this.#bands[b].row <= maxRow; b++) {
      const band = this.#bands[b];
      const lastRow = Math.min(maxRow, band.row + band.height - 1);
      for (let row = Math.max(minRow, band.row); row <= lastRow; row++) {
        const pattern = band.patterns[(row - band.row) & 1];
        const rowStart = this.#starts[b] + countBelow(band, row - band.row);
        for (let r = pattern.runReaching(minCol); r < pattern.runs.length && pattern.runs[r].first <= maxCol; r++) {
          const { first, last, step, index } = pattern.runs[r];
          const skipped = Math.max(0, Math.ceil((minCol - first) / step));
          yield {
            row,
            first: first + skipped * step,
            last: Math.min(last, maxCol),
            step,
            index: rowStart + index + skipped,
          };
        }
      }
    }
  }

  /** The cells from one index up to, but without, another. */
  *slice(start: number, end: number): Generator<Stretch> {
    if (start >= Math.min(end, this.count)) return;
    for (const { row, first, last, step, index } of this.within({ ...this.range, minRow: this.at(start)[1] })) {
      if (index >= end) return;
      const skipped = Math.max(0, start - index);
      const lastWanted = first + (end - 1 - index) * step;
      yield { row, first: first + skipped * step, last: Math.min(last, lastWanted), step, index: index + skipped };
    }
  }

  /** A few cells for each band, among them every one that reaches furthest in some direction. */
  *outermost(): Generator<Position> {
    for (const { row, height, patterns } of this.#bands) {
      for (const offset of outerRows(height)) {
        for (const { first, last, step } of patterns[offset & 1].runs) {
          yield [first, row + offset];
          if (last > first) yield* [first + step, last].map((col): Position => [col, row + offset]);
        }
      }
    }
  }
}

function rangeOf(bands: readonly Band[]): CellRange {
  const range = { minCol: Infinity, minRow: Infinity, maxCol: -Infinity, maxRow: -Infinity };
  for (const { row, height, patterns } of bands) {
    for (const offset of outerRows(height)) {
      const { runs } = patterns[offset & 1];
      if (runs.length === 0) continue;
      range.minCol = Math.min(range.minCol, runs[0].first);
      range.minRow = Math.min(range.minRow, row + offset);
      range.maxCol = Math.max(range.maxCol, runs[runs.length - 1].last);
      range.maxRow = Math.max(range.maxRow, row + offset);
    }
  }
  return range;
}

/** The first and the last row of each of a band's patterns. */
function outerRows(height: number): number[] {
  return height === 1 ? [0] : [0, 1, height - 2, height - 1];
}

/** The number of cells in the first rows of a band. */
function countBelow({ patterns }: Band, rows: number): number {
  return Math.ceil(rows / 2) * patterns[0].count + Math.floor(rows / 2) * patterns[1].count;
}
