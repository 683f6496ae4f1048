import type { ZoneFinder, ZoneList, Zones } from "@geo/analysis/internal";
import { createRecipe, type Maker } from "@geo/feature/internal";
import { emptyBox, extendBox } from "@geo/geometry/internal";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { showCount } from "../arguments.js";
import { CellFeatures } from "../cell-features.js";
import { Cells } from "../cells.js";
import type { GridOptions } from "../create-grid.js";
import { GridError } from "../grid-error.js";
import type { CellRange, Lattice } from "../lattice/lattice.js";
import { Locator } from "../lattice/locator.js";
import type { Position } from "../lattice/tiling.js";
import { CURVE_TOLERANCE } from "../mask/read-mask.js";
import { Region } from "../mask/region.js";
import { selectInBox, selectInRegion } from "../mask/select-cells.js";
import { checkCellCount } from "../options.js";
import { byColumnAndRow } from "../stored/describe.js";
import { listCells } from "./grid-zones.js";
import { LatticeFinder, type Tiles } from "./lattice-finder.js";
import { fromPlainLattice, type PlainLattice, toPlainLattice } from "./lattice-recipe.js";

/** Columns and rows reach this far each way, so that both fit in a key. It covers the globe with cells of 1 m. */
export const REACH = 47_000_000;
/** One feature's pieces are held at once, at 16 bytes each. */
const MAX_PIECES = 2 ** 28;

interface EndlessOptions extends Pick<GridOptions, "geometry" | "indices" | "maxCells"> {
  /** The only cells that there are, in a lattice of rectangles. */
  readonly range?: CellRange | undefined;
}

/** Makes the finder of an endless lattice on a thread. */
export const latticeFinder: Maker<PlainLattice & Pick<EndlessOptions, "maxCells" | "range">, ZoneFinder> = {
  name: "@geo/grid:lattice",
  url: import.meta.url,
  make: ({ maxCells, range, ...plain }) => finderOf(fromPlainLattice(plain), maxCells, range),
};

/** All the cells of a lattice as zones. The result has those of the least box that holds the ones that were hit. */
export function endlessZones(
  lattice: Lattice,
  crs: CoordinateReferenceSystem | undefined,
  options: EndlessOptions,
): Zones {
  const { maxCells, indices = false, geometry, range } = options;
  const cellsOf = (region: Region): CellFeatures => {
    const selected = (region.areas.length > 0 ? selectInBox : selectInRegion)(lattice, region, "center");
    const cells = new Cells(lattice, { crs, region, mode: "center", isMasked: false }, selected, geometry === "center");
    return new CellFeatures(cells, undefined, indices);
  };
  return {
    schema: cellsOf(new Region([])).schema,
    finder: finderOf(lattice, maxCells, range),
    recipe: () => createRecipe(latticeFinder, { ...toPlainLattice(lattice), maxCells, range }),
    addressing: byColumnAndRow(addressOf, keyOf),
    tolerance: CURVE_TOLERANCE * lattice.tiling.side,
    noun: "cell",
    list(hit, { dropEmpty }): ZoneList {
      const features = cellsOf(regionAround(lattice, hit()));
      const { selection } = features.cells;
      checkCellCount(dropEmpty ? hit().length : selection.count, maxCells);
      return listCells(
        features,
        (_, col, row) => keyOf(col, row),
        (key) => selection.indexOf(...addressOf(key)),
      );
    },
  };
}

/** Keys go by rows from the bottom, as a grid's cells do. */
function keyOf(col: number, row: number): number {
  return (row + REACH) * 2 * REACH + (col + REACH);
}

function addressOf(key: number): Position {
  const col = key % (2 * REACH);
  return [col - REACH, (key - col) / (2 * REACH) - REACH];
}

/** A box that holds the centres of some cells, and is clear of all other centres. */
function regionAround(lattice: Lattice, keys: Float64Array): Region {
  if (keys.length === 0) return new Region([]);
  const box = emptyBox();
  const [dx, dy] = lattice.tiling.mesh.map((step) => step / 8);
  for (let i = 0; i < keys.length; i++) {
    // A cell between two others of its phase in a row reaches no further than they do.
    if (i >= 2 && i + 2 < keys.length && keys[i + 2] - keys[i - 2] === 4) continue;
    const [x, y] = lattice.center(...addressOf(keys[i]));
    extendBox(box, [x - dx, y - dy, x + dx, y + dy]);
  }
  return Region.fromBBox(box);
}

function finderOf(lattice: Lattice, maxCells = MAX_PIECES, range?: CellRange): ZoneFinder {
  const locator = new Locator(lattice);
  const tiles: Tiles = {
    range,
    keyOf(col, row): number {
      if (range && (col < range.minCol || col > range.maxCol || row < range.minRow || row > range.maxRow)) return -1;
      if (Math.abs(col) < REACH && Math.abs(row) < REACH) return keyOf(col, row);
      const [x, y] = lattice.center(col, row);
      const message = `The data reaches (${x} ${y}), over ${showCount(REACH)} cells from the origin; give a region with the "bbox" option`;
      throw new GridError("LIMIT_EXCEEDED", message, { option: "bbox" });
    },
    addressOf,
    keyAt(x, y): number {
      if (range) return locator.locateIn(range, x, y) ? keyOf(locator.col, locator.row) : -1;
      locator.locate(x, y, 0);
      const { col, row } = locator;
      const key = tiles.keyOf(col, row);
      return !lattice.tiling.figure || locator.touches(col, row, x, y, lattice.tolerance([x, y, x, y])) ? key : -1;
    },
    checkCount(count): void {
      // The count is rough, and a few cells too many even for one point.
      if (count > 16) checkCellCount(count - 16, Math.min(maxCells, MAX_PIECES), false);
    },
  };
  return new LatticeFinder(lattice, tiles);
}
