import { boxesMeet, boxOf, unionOfBoxes } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { crossingsAt, forEachEdge, type Shapes } from "../shapes/shapes.js";

const MAX_BOXES = 1 << 13;
/** Boxes are merged on a grid of this many cells each way. */
const CELLS = 48;
/** A shape that spans more than this share of its layer is followed more closely than by its box. */
const LARGE = 1 / 10;
const STRIPS = 16;

/** Where a map has features, in bounded memory. It errs towards "taken". */
export class Footprint {
  #boxes: BBox[] = [];

  addAll(shapes: Shapes): void {
    const { boxes, dimensions, xy, extent = [0, 0, 0, 0] } = shapes;
    const large = LARGE * Math.max(extent[2] - extent[0], extent[3] - extent[1]);
    for (let shape = 0, i = 0; shape < dimensions.length; shape++, i += 4) {
      const [minX, minY, maxX, maxY] = [boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]];
      if (dimensions.length > MAX_BOXES || Math.max(maxX - minX, maxY - minY) <= large) {
        this.#add([minX, minY, maxX, maxY]);
        continue;
      }
      forEachEdge(shapes, shape, (a, b) => this.#add(boxOf([xy[a], xy[a + 1], xy[b], xy[b + 1]], 2)));
      for (let strip = 0.5; strip < STRIPS && dimensions[shape] === 2; strip++) {
        const y = minY + ((maxY - minY) * strip) / STRIPS;
        const crossings = crossingsAt(shapes, shape, y);
        for (let j = 0; j < crossings.length; j += 2) this.#add([crossings[j], y, crossings[j + 1], y]);
      }
    }
  }

  isFree(box: BBox): boolean {
    return !this.#boxes.some((taken) => boxesMeet(taken, box));
  }

  #add(box: BBox): void {
    if (this.#boxes.push(box) === MAX_BOXES) this.#merge();
  }

  #merge(): void {
    const [minX, minY, maxX, maxY] = unionOfBoxes(this.#boxes);
    const cells = new Map<number, BBox>();
    for (const box of this.#boxes) {
      const column = Math.floor((CELLS * (box[0] - minX)) / (maxX - minX || 1));
      const row = Math.floor((CELLS * (box[1] - minY)) / (maxY - minY || 1));
      const key = row * (CELLS + 1) + column;
      cells.set(key, unionOfBoxes([cells.get(key) ?? box, box]));
    }
    this.#boxes = [...cells.values()];
  }
}
