import { ON_MAP, Outline, overlapOf } from "@geo/analysis/internal";
import { createRectangle, intersection, type MultiPolygon } from "@geo/geometry";
import { unionOfBoxes } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { areaOf } from "../../mask/areas.js";
import type { Area, GridMode } from "../../mask/region.js";
import type { CellWalk } from "./cell-walk.js";

/** A cell of which a region has less than this part, or lacks less, only touches its edge. */
const SLIVER = 1e-9;
/** A piece of the region with no more ordinates than this is not worth dividing. */
const SMALL = 256;

/** The cells that a region selects. */
export class SelectedRegion {
  readonly area: Area;
  readonly mode: GridMode;
  readonly outline: Outline;
  readonly keys: ReadonlySet<number>;
  /** Those of them that reach out of the region. */
  readonly crossed: ReadonlySet<number>;
  /** Holds them all. */
  readonly box: BBox;
  readonly #walk: CellWalk;
  readonly #pieces = new Map<string, Area>();

  constructor(walk: CellWalk, area: Area, mode: GridMode) {
    const outline = new Outline(area);
    const { near, inner } = walk.cover(outline);
    const [keys, crossed, boxes] = [new Set(inner), new Set<number>(), [outline.box]];
    for (const key of near) {
      const cell = walk.outlineOf(key);
      const overlap = overlapOf(outline, cell, ON_MAP);
      const isWhole = overlap >= (1 - SLIVER) * cell.areaOnMap;
      const isKept =
        mode === "center"
          ? outline.locate(...walk.centerOf(key)) !== "exterior"
          : isWhole || (mode !== "within" && overlap > SLIVER * Math.min(cell.areaOnMap, outline.areaOnMap));
      if (!isKept) continue;
      keys.add(key);
      if (isWhole) continue;
      crossed.add(key);
      boxes.push(cell.box);
    }
    this.area = area;
    this.mode = mode;
    this.outline = outline;
    this.keys = keys;
    this.crossed = crossed;
    this.box = unionOfBoxes(boxes);
    this.#walk = walk;
  }

  /** The part of a cell that is in the region. */
  clip(key: number): MultiPolygon {
    const shape = this.#walk.shapeOf(key);
    return areaOf(this.crossed.has(key) ? intersection(shape, this.#around(shape.getBounds().toBBox())) : shape);
  }

  /** The region near a box. Each window is half as wide as the last and is cut from it, so a long coast is cut once. */
  #around([west, south, east, north]: BBox): Area {
    const { box } = this.outline;
    let piece = this.area;
    let step = Math.max(box[2] - box[0], box[3] - box[1]) / 2;
    for (; step > Math.max(east - west, north - south) && piece.flatCoordinates.length > SMALL; step /= 2) {
      const [x, y] = [west, south].map((edge) => Math.floor(edge / step) * step);
      const name = `${step} ${x} ${y}`;
      piece =
        this.#pieces.get(name) ?? areaOf(intersection(piece, createRectangle([x, y, x + 2 * step, y + 2 * step])));
      this.#pieces.set(name, piece);
    }
    return piece;
  }
}
