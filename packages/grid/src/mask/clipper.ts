import { createRectangle, intersection, type MultiPolygon, type Polygon } from "@geo/feature";
import type { BBox } from "@geo/referencing";
import type { Position } from "../lattice/tiling.js";
import { areaOf } from "./areas.js";
import type { Area } from "./region.js";

/** Below this many vertices, a smaller piece saves less than it costs to make. */
const SMALL_ENOUGH = 24;

/** The part of the area in and around a box, which is halved on demand. */
interface Piece {
  readonly box: BBox;
  readonly area: Area;
  readonly halves: [Piece | undefined, Piece | undefined];
}

/**
 * Cuts cells to an area. Overlaying each cell with the whole area would cost cells times vertices, so the area is
 * halved again and again, and a cell meets only the small piece around it.
 */
export class Clipper {
  readonly #root: Piece;
  readonly #reach: number;

  /** No cell may reach further than `reach` from its centre. */
  constructor(area: Area, reach: number) {
    this.#root = { box: area.getBounds().toBBox(), area, halves: [undefined, undefined] };
    this.#reach = reach;
  }

  clip(cell: Polygon, center: Position): MultiPolygon {
    let piece = this.#root;
    while (piece.area.getNumPoints() > SMALL_ENOUGH) {
      const [minX, minY, maxX, maxY] = piece.box;
      if (Math.max(maxX - minX, maxY - minY) < 2 * this.#reach) break;
      const axis = maxX - minX > maxY - minY ? 0 : 1;
      const middle = (piece.box[axis] + piece.box[axis + 2]) / 2;
      const side = center[axis] < middle ? 0 : 1;
      piece.halves[side] ??= this.#cut(piece.area, withEdge(piece.box, side === 0 ? axis + 2 : axis, middle));
      piece = piece.halves[side];
    }
    return areaOf(intersection(cell, piece.area));
  }

  #cut(area: Area, box: BBox): Piece {
    const reach = this.#reach;
    const window = createRectangle([box[0] - reach, box[1] - reach, box[2] + reach, box[3] + reach]);
    return { box, area: areaOf(intersection(area, window)), halves: [undefined, undefined] };
  }
}

function withEdge(box: BBox, edge: number, value: number): BBox {
  const moved: [number, number, number, number] = [...box];
  moved[edge] = value;
  return moved;
}
