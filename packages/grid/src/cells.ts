import { MultiPolygon, Point, Polygon, type PreparedGeometry, prepareGeometry } from "@geo/geometry";
import { unionOfBoxes } from "@geo/geometry/internal";
import { type BBox, type CoordinateReferenceSystem, ReferencedEnvelope } from "@geo/referencing";
import { GridCell } from "./element/grid-cell.js";
import { neighborSteps } from "./lattice/adjacency.js";
import type { Lattice } from "./lattice/lattice.js";
import { Locator } from "./lattice/locator.js";
import { type Position, phaseOf } from "./lattice/tiling.js";
import { CellClipper } from "./mask/cell-clipper.js";
import type { SelectedCells } from "./mask/select-cells.js";
import type { Layout } from "./options.js";
import type { Selection } from "./selection/selection.js";

/** As much of a layout as says where its cells are. */
export type CellLayout = Pick<Layout, "crs" | "region" | "mode" | "isMasked">;

/** The selected cells of a lattice, as geometry: which one is at a place, and what each looks like. */
export class Cells {
  readonly lattice: Lattice;
  readonly selection: Selection;
  readonly crs: CoordinateReferenceSystem | undefined;
  readonly binding: "Point" | "Polygon" | "MultiPolygon";
  readonly layout: CellLayout;
  /** Those that are clipped. */
  readonly cut: Selection;
  /** Holds every whole cell. */
  readonly #box: BBox;
  readonly #tolerance: number;
  /** Geometry is immutable, so cells can share this. */
  #ends: readonly number[] = [0];
  #madeLocator: Locator | undefined;
  #touching: Position[][] | undefined;
  #region: PreparedGeometry | undefined;
  #clipper: CellClipper | undefined;

  constructor(lattice: Lattice, layout: CellLayout, { selected, cut }: SelectedCells, asCenters: boolean) {
    this.lattice = lattice;
    this.selection = selected;
    this.crs = layout.crs;
    this.binding = asCenters ? "Point" : layout.mode === "clip" ? "MultiPolygon" : "Polygon";
    this.layout = layout;
    this.cut = cut;
    const { minCol, minRow, maxCol, maxRow } = selected.range;
    this.#box = unionOfBoxes([lattice.bbox(minCol - 2, minRow - 2), lattice.bbox(maxCol + 2, maxRow + 2)]);
    this.#tolerance = lattice.tolerance(this.#box);
  }

  get #locator(): Locator {
    this.#madeLocator ??= new Locator(this.lattice);
    return this.#madeLocator;
  }

  get clipper(): CellClipper {
    this.#clipper ??= new CellClipper(this.lattice, this.layout.region);
    return this.#clipper;
  }

  /** The index of the one cell that holds a point, or -1. `isInRegion` says that clipping cannot have lost it. */
  indexAt(x: number, y: number, isInRegion = false): number {
    const box = this.#box;
    if (this.selection.count === 0 || !(x > box[0] && x < box[2] && y > box[1] && y < box[3])) return -1;
    const locator = this.#locator;
    const isNearSide = locator.locate(x, y, this.#tolerance);
    const index = this.#indexIfHeld(locator.col, locator.row, x, y, isInRegion);
    if (index >= 0 || !isNearSide) return index;
    return this.touching(x, y, isInRegion)[0] ?? -1;
  }

  /** The indices of the cells around a point's own tile that have it on their edge: from the right, then from above. */
  touching(x: number, y: number, isInRegion = false): number[] {
    const locator = this.#locator;
    locator.locate(x, y, 0);
    const { col, row } = locator;
    this.#touching ??= neighborSteps(this.lattice.tiling, true);
    const slack = this.#tolerance * this.lattice.tiling.side;
    return this.#touching[phaseOf(col, row)]
      .map(([across, up]): Position => [col + across, row + up])
      .filter((cell) => locator.touches(...cell, x, y, this.#tolerance))
      .map((cell) => [this.#indexIfHeld(...cell, x, y, isInRegion), ...this.lattice.center(...cell)])
      .filter(([index]) => index >= 0)
      .sort(([, ax, ay], [, bx, by]) => (Math.abs(bx - ax) > slack ? bx - ax : by - ay))
      .map(([index]) => index);
  }

  cellAt(index: number): GridCell {
    return new GridCell(this.lattice, ...this.selection.at(index), this.crs);
  }

  geometry(col: number, row: number): Point | Polygon | MultiPolygon {
    if (this.binding === "Point") return new Point(this.lattice.center(col, row));
    const ring = this.lattice.ring(col, row);
    if (this.#ends[0] !== ring.length) this.#ends = [ring.length];
    return this.binding === "Polygon" ? new Polygon(ring, this.#ends) : this.#clipped(ring, col, row);
  }

  #clipped(ring: number[], col: number, row: number): MultiPolygon {
    if (this.cut.indexOf(col, row) < 0) return new MultiPolygon(ring, [ring.length], [1]);
    return this.clipper.clip(col, row);
  }

  /** The box of the place that the cells fill. */
  regionBounds(): ReferencedEnvelope {
    return ReferencedEnvelope.fromBBox(this.layout.region.bbox, this.crs);
  }

  /** Whether `bounds` is right. Clipped tiles add up to the region, but clipped ovals leave gaps. */
  get hasKnownBounds(): boolean {
    return this.binding !== "MultiPolygon" || this.lattice.tiling.figure === undefined;
  }

  /** The box of all the geometries, found without making them. */
  bounds(): ReferencedEnvelope {
    const { lattice, binding, selection, crs } = this;
    if (selection.count === 0) return ReferencedEnvelope.empty(crs);
    if (binding === "MultiPolygon") return this.regionBounds();
    const boxOf = ([col, row]: Position): BBox =>
      binding === "Point" ? [...lattice.center(col, row), ...lattice.center(col, row)] : lattice.bbox(col, row);
    return ReferencedEnvelope.fromBBox(unionOfBoxes(Array.from(selection.outermost(), boxOf)), crs);
  }

  /** A tile holds all its points, unless an oval is drawn in it or it is clipped. */
  #indexIfHeld(col: number, row: number, x: number, y: number, isInRegion: boolean): number {
    const index = this.selection.indexOf(col, row);
    if (index < 0) return -1;
    if (this.lattice.tiling.figure && !this.#locator.touches(col, row, x, y, this.#tolerance)) return -1;
    if (isInRegion || this.cut.count === 0 || this.cut.indexOf(col, row) < 0) return index;
    this.#region ??= prepareGeometry(this.layout.region.areas[0]);
    return this.#region.intersects(new Point([x, y])) ? index : -1;
  }
}
