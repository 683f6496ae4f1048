import type { ZoneSource } from "@geo/analysis";
import type { Zones } from "@geo/analysis/internal";
import { ContentFeatureSource, type SimpleFeature } from "@geo/feature";
import { checkOptionNames } from "@geo/referencing";
import { show } from "./arguments.js";
import type { CellFeatures } from "./cell-features.js";
import { GridCell } from "./element/grid-cell.js";
import { GridError } from "./grid-error.js";
import { type CellAddress, checkAddress, type NeighborOptions } from "./lattice/address.js";
import { neighborSteps, spread } from "./lattice/adjacency.js";
import type { Position } from "./lattice/tiling.js";
import type { Layout } from "./options.js";
import { gridZones } from "./zones/grid-zones.js";

/** A grid of cells: a source of features that are computed when they are asked for, and never stored. */
export class Grid extends ContentFeatureSource implements ZoneSource {
  /** What was repaired or odd in the mask. */
  readonly warnings: readonly string[];
  readonly #features: CellFeatures;
  readonly #layout: Layout;
  readonly #steps: Map<boolean, Position[][]> = new Map();

  /** @internal */
  constructor(features: CellFeatures, layout: Layout) {
    super(features.content());
    this.warnings = layout.warnings;
    this.#layout = layout;
    this.#features = features;
  }

  /** @internal For `binPoints`. */
  static layoutOf(grid: Grid): Layout {
    if (grid instanceof Grid) return grid.#layout;
    throw new GridError("INVALID_OPTION", "Points can be totalled only in a grid of cells that this package made");
  }

  /** The cells as zones, which is how `aggregate` takes them. */
  toZones(options: { readonly insideMask?: boolean | undefined } = {}): Zones {
    checkOptionNames(options, ["insideMask"], GridError);
    return gridZones(this.#features, this.#layout, options.insideMask ?? false);
  }

  /**
   * The cell that holds a point. A point between cells belongs to the one on its right, or else to the one above; on
   * the grid's outer edge, it belongs to the cell inside.
   */
  cellAt(x: number, y: number): GridCell | undefined {
    if (typeof x !== "number" || typeof y !== "number") {
      throw new GridError("INVALID_OPTION", `A point's x and y must be numbers, not ${show(x)} and ${show(y)}`);
    }
    const index = this.#features.indexAt(x, y);
    return index < 0 ? undefined : this.#features.cells.cellAt(index);
  }

  /** The cell in a column and row, if the grid has it. */
  cell(col: number, row: number): GridCell | undefined {
    const { lattice, crs } = this.#features.cells;
    return this.#indexOf({ col, row }) < 0 ? undefined : new GridCell(lattice, col, row, crs);
  }

  /** The feature of a cell, if the grid has it. */
  getFeature(cell: CellAddress): SimpleFeature | undefined {
    const index = this.#indexOf(cell);
    return index < 0 ? undefined : this.#features.make(cell.col, cell.row, index);
  }

  /** The cells of this grid that touch a cell, in the grid's order. */
  neighbors(cell: CellAddress, options?: NeighborOptions): GridCell[] {
    return this.cellsWithin(cell, 1, options).filter(({ col, row }) => col !== cell.col || row !== cell.row);
  }

  /** The cells of this grid at most so many steps from a cell, itself first, then by distance. Steps may cross gaps. */
  cellsWithin(cell: CellAddress, steps: number, options: NeighborOptions = {}): GridCell[] {
    checkOptionNames(options, ["diagonal"], GridError);
    const { diagonal = true } = options;
    checkAddress(cell);
    if (!Number.isInteger(steps) || steps < 0) {
      throw new GridError("INVALID_OPTION", `The number of steps must be a whole number from 0, not ${show(steps)}`);
    }
    const { lattice, selection } = this.#features.cells;
    const moves = this.#steps.get(diagonal) ?? neighborSteps(lattice.tiling, diagonal);
    this.#steps.set(diagonal, moves);
    const reached = [...spread(moves, [cell.col, cell.row], steps, selection.range)];
    return reached.flatMap(([col, row]) => this.cell(col, row) ?? []);
  }

  #indexOf(cell: CellAddress): number {
    checkAddress(cell);
    const index = this.#features.cells.selection.indexOf(cell.col, cell.row);
    return this.#features.keeps(index) ? index : -1;
  }
}
