import type { CRSLike } from "@geo/referencing";
import { checkOptionNames } from "@geo/referencing";
import { checkPosition } from "../arguments.js";
import { GridError } from "../grid-error.js";
import { hexagonTiling } from "../lattice/hexagon.js";
import { Lattice } from "../lattice/lattice.js";
import { oblongTiling } from "../lattice/oblong.js";
import { ovalTiling } from "../lattice/oval.js";
import type { Orientation, Position, Tiling } from "../lattice/tiling.js";
import { triangleTiling } from "../lattice/triangle.js";
import { GridCell } from "./grid-cell.js";

/** What a single cell has besides its place and size. */
export interface CellOptions {
  readonly crs?: CRSLike;
}

/** The options of a single hexagon or triangle. */
export interface OrientedCellOptions extends CellOptions {
  /** `"flat"` by default. */
  readonly orientation?: Orientation;
}

/** A single rectangle with its lower left corner at `corner`. */
export function createOblong(corner: Position, width: number, height: number, options: CellOptions = {}): GridCell {
  checkOptionNames(options, ["crs"], GridError);
  return firstCell(oblongTiling(width, height), corner, options);
}

/** A single ellipse, whose box has its lower left corner at `corner`. */
export function createOval(corner: Position, width: number, height: number, options: CellOptions = {}): GridCell {
  checkOptionNames(options, ["crs"], GridError);
  return firstCell(ovalTiling(oblongTiling(width, height)), corner, options);
}

/** A single hexagon, whose box has its lower left corner at `corner`. */
export function createHexagon(corner: Position, sideLen: number, options: OrientedCellOptions = {}): GridCell {
  checkOptionNames(options, ["crs", "orientation"], GridError);
  return firstCell(hexagonTiling(sideLen, options.orientation), corner, options);
}

/** A single equilateral triangle that points up or, if angled, right, with a vertex at `corner`. */
export function createTriangle(corner: Position, sideLen: number, options: OrientedCellOptions = {}): GridCell {
  checkOptionNames(options, ["crs", "orientation"], GridError);
  return firstCell(triangleTiling(sideLen, options.orientation), corner, options);
}

function firstCell(tiling: Tiling, corner: Position, { crs }: CellOptions): GridCell {
  return new GridCell(new Lattice(tiling, checkPosition("corner", corner)), 0, 0, crs);
}
