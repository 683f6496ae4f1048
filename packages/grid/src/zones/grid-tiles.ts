import { Outline } from "@geo/analysis/internal";
import { unionOfBoxes } from "@geo/geometry/internal";
import type { CellFeatures } from "../cell-features.js";
import type { SelectedRow } from "../selection/selection.js";
import type { Tiles } from "./lattice-finder.js";
import type { RegionEdge } from "./region-edge.js";

/** A grid of up to this many rows has a table of them. */
const MAX_ROWS = 1 << 20;

/** The cells of a grid. A key is an index in its selection. With `insideMask`, those on the edge are trimmed. */
export function gridTiles(features: CellFeatures, edge: RegionEdge, insideMask: boolean): Tiles {
  const { lattice, selection, layout } = features.cells;
  const { range } = selection;
  const { minCol, minRow, maxCol, maxRow } = range;
  const rows = new Array<SelectedRow | undefined>(maxRow - minRow < MAX_ROWS ? Math.max(0, maxRow - minRow + 1) : 0);
  const corners = [0, 1].flatMap((i) =>
    [0, 1].flatMap((k) => [
      [minCol + i, minRow + k],
      [maxCol - i, maxRow - k],
    ]),
  );
  const whole: Tiles = {
    range,
    box: unionOfBoxes(selection.count === 0 ? [] : corners.map(([col, row]) => lattice.bbox(col, row))),
    keyOf(col, row): number {
      if (row < minRow || row > maxRow) return -1;
      let found = rows[row - minRow];
      if (found === undefined) {
        found = selection.rowAt(row);
        if (rows.length > 0) rows[row - minRow] = found;
      }
      const place = found.pattern.indexOf(col);
      return place >= 0 && features.keeps(found.start + place) ? found.start + place : -1;
    },
    addressOf: (key) => selection.at(key),
    keyAt: (x, y) => features.indexAt(x, y),
  };
  const isClipped = layout.mode === "clip";
  if (!isClipped && (!insideMask || layout.mode === "within")) return whole;

  const isTrimmed = (col: number, row: number): boolean => edge.crosses(col, row);
  const outlines = new Map<number, Outline>();
  return {
    ...whole,
    looksWhole: !isClipped,
    isTrimmed,
    trim(col, row): Outline {
      const key = edge.crossed.indexOf(col, row);
      const outline = outlines.get(key) ?? new Outline(features.cells.clipper.clip(col, row));
      outlines.set(key, outline);
      return outline;
    },
    keyAt: (x, y) => (edge.holds(x, y) ? features.indexAt(x, y, true) : -1),
  };
}
