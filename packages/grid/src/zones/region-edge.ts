import { createPointTest } from "@geo/analysis/internal";
import { getParts, type Polygon } from "@geo/geometry";
import { turnOf } from "@geo/geometry/internal";
import type { Cells } from "../cells.js";
import { Locator } from "../lattice/locator.js";
import { selectInBox, selectInRegion } from "../mask/select-cells.js";
import type { Selection } from "../selection/selection.js";

/** The points about which a grid's cells and its region disagree. */
export type EdgeCounts = Record<"inDroppedCells" | "betweenCells" | "outsideRegion", number>;

const MAX_REMEMBERED = 2 ** 26;

/** Where a grid's cells and its region, the box or the mask, disagree. */
export class RegionEdge {
  readonly #cells: Cells;
  readonly #locator: Locator;
  /** What may be added to an x without moving the place. */
  readonly #shifts: readonly number[];
  /** The distance below which a point is on a side of a box. */
  readonly #slack: number;
  readonly #mayOverhang: boolean;
  /** For each cell: 1 if it reaches out of the mask, -1 if not, and 0 until a point falls in it. */
  #overhanging: Int8Array | undefined;
  #counts: EdgeCounts = { inDroppedCells: 0, betweenCells: 0, outsideRegion: 0 };
  #crossed: Selection | undefined;
  #mask: ((x: number, y: number) => boolean) | undefined;

  constructor(cells: Cells) {
    const { lattice, layout, crs } = cells;
    const turn = turnOf(crs);
    this.#cells = cells;
    this.#locator = new Locator(lattice);
    this.#shifts = turn === undefined ? [0] : [0, turn, -turn];
    this.#slack = lattice.tolerance(layout.region.bbox) * lattice.tiling.side;
    this.#mayOverhang = layout.mode === "center" || layout.mode === "intersects";
  }

  /** The cells that the region's outline enters. */
  get crossed(): Selection {
    const { lattice, layout, cut } = this.#cells;
    const select = layout.isMasked ? selectInRegion : selectInBox;
    this.#crossed ??= layout.mode === "clip" ? cut : select(lattice, layout.region, "clip").cut;
    return this.#crossed;
  }

  crosses(col: number, row: number): boolean {
    return this.crossed.indexOf(col, row) >= 0;
  }

  holds(x: number, y: number): boolean {
    const { isMasked, region } = this.#cells.layout;
    const { bbox, areas } = region;
    if (!(Math.max(bbox[0] - x, bbox[1] - y, x - bbox[2], y - bbox[3]) <= this.#slack)) return false;
    if (!isMasked) return true;
    this.#mask ??= createPointTest(areas.flatMap((area) => getParts(area) as Polygon[]));
    return this.#mask(x, y);
  }

  /** Counts a point, and the index of its cell or -1, if they disagree. */
  note(x: number, y: number, index: number): void {
    if (index < 0) this.#noteMiss(x, y);
    else if (this.#mayOverhang && this.#overhangs(index) && this.#shiftInto(x, y) === undefined)
      this.#counts.outsideRegion++;
  }

  takeCounts(): EdgeCounts {
    const counts = this.#counts;
    this.#counts = { inDroppedCells: 0, betweenCells: 0, outsideRegion: 0 };
    return counts;
  }

  /** Only the points of a cell that reaches out of a mask need testing. A box is tested sooner than looked up. */
  #overhangs(index: number): boolean {
    if (!this.#cells.layout.isMasked) return true;
    const { selection } = this.#cells;
    if (index >= MAX_REMEMBERED) return this.crosses(...selection.at(index));
    this.#overhanging ??= new Int8Array(Math.min(selection.count, MAX_REMEMBERED));
    this.#overhanging[index] ||= this.crosses(...selection.at(index)) ? 1 : -1;
    return this.#overhanging[index] > 0;
  }

  /** A point that is in no cell counts if it lies in the region, and no builder refused its cell. */
  #noteMiss(x: number, y: number): void {
    const { lattice, layout, selection } = this.#cells;
    const { figure } = lattice.tiling;
    if (!figure && (layout.mode === "intersects" || layout.mode === "clip")) return;
    const shift = this.#shiftInto(x, y);
    if (shift === undefined) return;
    const locator = this.#locator;
    locator.locate(x + shift, y, 0);
    if (figure && !locator.touches(locator.col, locator.row, x + shift, y, 0)) this.#counts.betweenCells++;
    else if (selection.indexOf(locator.col, locator.row) < 0) this.#counts.inDroppedCells++;
  }

  #shiftInto(x: number, y: number): number | undefined {
    for (let i = 0; i < this.#shifts.length; i++) if (this.holds(x + this.#shifts[i], y)) return this.#shifts[i];
    return undefined;
  }
}
