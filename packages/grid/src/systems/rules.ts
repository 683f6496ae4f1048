import type { Recipe } from "@geo/feature/internal";
import type { MultiPolygon, Polygon } from "@geo/geometry";
import type { CRSLike } from "@geo/referencing";
import type { Position } from "../lattice/tiling.js";

/** A cell of a system. Its key is a safe integer from 0, which no other cell of its resolution has. */
export interface KeyedCell {
  readonly key: number;
  readonly resolution: number;
}

/** What a system of cells is called, where it lies, and which sizes it has. */
export interface SystemTraits {
  readonly name: string;
  /** Of all its coordinates, with x first. */
  readonly crs: CRSLike;
  /** From coarse to fine. */
  readonly resolutions: readonly number[];
  /** Those that a parent or children have unless another is asked for; by default all. */
  readonly mainResolutions?: readonly number[];
  /** A good code, to show beside a bad one. */
  readonly example: string;
  /** How `aggregate` measures unless it is told. By default planar, except in longitude and latitude. */
  readonly measure?: "planar" | "ellipsoid";
  /** Whether codes are digits whose leading zeros matter. */
  readonly hasLeadingZeros?: boolean;
}

/** Cells of any shape that cover their map without gaps. `CellSystem` checks the arguments first. */
export interface CellRules extends SystemTraits {
  /** The side of a square of a usual cell's area, in the CRS's units. Degrees are those of the equator. */
  sideOf(resolution: number): number;
  /** Makes the function that gives a point's key, or -1 if it is in no cell. */
  locator(resolution: number): (x: number, y: number) => number;
  format(cell: KeyedCell): string;
  /** Undefined if the text is no code. */
  parse(code: string): KeyedCell | undefined;
  /** In longitude and latitude, it is cut at 180°. */
  outline(cell: KeyedCell): Polygon | MultiPolygon;
  center(cell: KeyedCell): Position;
  /** The keys of the cells that touch it. */
  neighbors(cell: KeyedCell): number[];
  /** The keys of its parent at a coarser resolution, or of its children at a finer one. Undefined if they do not nest. */
  relatives(cell: KeyedCell, resolution: number): number[] | undefined;
  /** Makes the same rules on a thread. Without it, `aggregate` stays on the calling one. */
  recipe?(): Recipe<CellRules>;
}
