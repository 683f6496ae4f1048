import { showCount } from "../arguments.js";
import { GridError } from "../grid-error.js";
import type { Lattice } from "../lattice/lattice.js";
import { RowPattern } from "../selection/row-pattern.js";
import { type Band, Selection } from "../selection/selection.js";
import type { GridMode, Region } from "./region.js";
import { type ScannedRow, scanRegion } from "./scan.js";

/** The rows at the top and at the bottom of a box that are scanned. The innermost two are clear of its edge. */
const EDGE_ROWS = 8;
/** A mask costs a few hundred bytes each time that its outline crosses a row. */
const MAX_ROW_CROSSINGS = 5_000_000;
/** Rounding may move a vertex by at most this part of a mesh square. */
const MAX_ROUNDING = 0.01;

export interface SelectedCells {
  readonly selected: Selection;
  /** Those of them that have to be cut to the region. */
  readonly cut: Selection;
}

/** The cells of a rectangular region, in constant time: between its top and bottom, two rows repeat. */
export function selectInBox(lattice: Lattice, box: Region, mode: GridMode): SelectedCells {
  checkResolution(lattice, box);
  const { minRow, maxRow } = lattice.rangeAround(box.bbox);
  const middle = minRow + EDGE_ROWS;
  const height = maxRow + 1 - EDGE_ROWS - middle;
  if (height <= 0) return select((pick) => toBands(scanRegion(lattice, box, mode, minRow, maxRow), pick));

  const bottom = scanRegion(lattice, box, mode, minRow, middle - 1);
  const top = scanRegion(lattice, box, mode, middle + height, maxRow);
  const [first, second] = bottom.slice(-2);
  return select((pick) => [
    ...toBands(bottom, pick),
    { row: middle, height, patterns: [pick(first), pick(second)] },
    ...toBands(top, pick),
  ]);
}

/** The cells of any region, in time that grows with its outline. */
export function selectInRegion(lattice: Lattice, region: Region, mode: GridMode): SelectedCells {
  if (region.areas.length === 0) return select(() => []);
  checkResolution(lattice, region);
  let climb = 0;
  region.forEachEdge((_ax, ay, _bx, by) => {
    climb += Math.abs(by - ay);
  });
  const crossings = climb / (lattice.y.step * lattice.tiling.pitch[1]);
  if (crossings > MAX_ROW_CROSSINGS) {
    throw new GridError(
      "LIMIT_EXCEEDED",
      `With cells of size ${lattice.tiling.side}, the mask's outline crosses ${showCount(crossings)} rows; the limit is ${showCount(MAX_ROW_CROSSINGS)}`,
    );
  }
  const rows = scanRegion(lattice, region, mode, -Infinity, Infinity);
  return select((pick) => toBands(rows, pick));
}

type Pick = (row: ScannedRow) => RowPattern;

function select(bands: (pick: Pick) => Band[]): SelectedCells {
  const none = new RowPattern([], []);
  return {
    selected: new Selection(bands((row) => row.selected)),
    cut: new Selection(bands((row) => row.cut ?? none)),
  };
}

function toBands(rows: readonly ScannedRow[], pick: Pick): Band[] {
  return rows.map((scanned) => ({ row: scanned.row, height: 1, patterns: [pick(scanned), pick(scanned)] }));
}

function checkResolution(lattice: Lattice, { bbox }: Region): void {
  if (lattice.tolerance(bbox) <= MAX_ROUNDING) return;
  throw new GridError(
    "INVALID_SIZE",
    `Cells of size ${lattice.tiling.side} are too small to tell apart at coordinates as large as [${bbox.join(", ")}]`,
  );
}
