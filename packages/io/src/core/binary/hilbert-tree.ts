import { grown } from "@geo/feature/internal";
import type { GrowingBox } from "@geo/geometry/internal";
import { emptyBox } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { extendBoxAt } from "./geometry-rows.js";

/** The curve fills a grid of so many bits a side, which leaves room in 32 bits for a place after its end. */
const GRID_BITS = 15;
/** Which half of a 64-bit word a Uint32Array sees first depends on the machine. */
const LOW_HALF = /* @__PURE__ */ (() => new Uint32Array(BigUint64Array.of(1n).buffer).indexOf(1))();

const PAGE_BITS = 12;
const IN_PAGE = 2 ** PAGE_BITS - 1;

/** Boxes in pages, since an array that doubled would leave as much again behind as garbage. */
export class Boxes {
  length = 0;
  readonly #pages: Float64Array[] = [];

  /** Adds the box whose sides begin at an index. */
  add(sides: ArrayLike<number>, from = 0): void {
    const at = 4 * (this.length & IN_PAGE);
    if (at === 0) this.#pages.push(new Float64Array(4 << PAGE_BITS));
    const page = this.#pages[this.length++ >>> PAGE_BITS];
    for (let side = 0; side < 4; side++) page[at + side] = sides[from + side];
  }

  addAll(sides: Float64Array): void {
    for (let from = 0; from < sides.length; from += 4) this.add(sides, from);
  }

  /** The sides are minX, minY, maxX and maxY. */
  get(item: number, side: number): number {
    return this.#pages[item >>> PAGE_BITS][4 * (item & IN_PAGE) + side];
  }

  /** Grows a box to hold one of these. */
  extend(box: GrowingBox, item: number): void {
    extendBoxAt(box, this.#pages[item >>> PAGE_BITS], 4 * (item & IN_PAGE));
  }

  placeOnCurve(item: number, extent: BBox): number {
    return placeOnCurve(this.#pages[item >>> PAGE_BITS], 4 * (item & IN_PAGE), extent);
  }
}

/** The boxes of a layer's features, each with a number that finds its feature again. */
export class BoxList {
  /** A feature without a place has a box that meets nothing. */
  readonly boxes: Boxes = new Boxes();
  keys: Float64Array = new Float64Array(1024);

  get length(): number {
    return this.boxes.length;
  }

  add(sides: ArrayLike<number>, key: number, from = 0): void {
    if (this.length === this.keys.length) this.keys = grown(this.keys, this.length + 1);
    this.keys[this.length] = key;
    this.boxes.add(sides, from);
  }
}

/** The boxes' positions, sorted by their centres along a Hilbert curve. Ties keep their order; empty boxes go last. */
export function hilbertOrder({ boxes }: Pick<BoxList, "boxes">, extent: BBox): Uint32Array {
  const { length } = boxes;
  const words = new BigUint64Array(length);
  const halves = new Uint32Array(words.buffer);
  pairWithPlaces(boxes, extent, halves);
  words.sort();
  for (let i = 0; i < length; i++) halves[i] = halves[2 * i + LOW_HALF];
  return halves.subarray(0, length);
}

/** Makes a word of each box: its place on the curve, and below that its position. */
function pairWithPlaces(boxes: Boxes, extent: BBox, halves: Uint32Array): void {
  for (let i = 0; i < boxes.length; i++) {
    halves[2 * i + LOW_HALF] = i;
    halves[2 * i + 1 - LOW_HALF] = boxes.placeOnCurve(i, extent);
  }
}

/** How far along the curve the centre of the box at an index lies. An empty box lies past its end. */
export function placeOnCurve(boxes: ArrayLike<number>, at: number, extent: BBox): number {
  if (boxes[at] > boxes[at + 2]) return 2 ** (2 * GRID_BITS);
  const last = 2 ** GRID_BITS - 1;
  const x = (last * ((boxes[at] + boxes[at + 2]) / 2 - extent[0])) / (extent[2] - extent[0]);
  const y = (last * ((boxes[at + 1] + boxes[at + 3]) / 2 - extent[1])) / (extent[3] - extent[1]);
  return hilbertDistance(x & last, y & last);
}

/** The boxes of a packed R-tree's inner levels, from the leaves' parents up to the root. Leaves follow `order`. */
export function packLevels(boxes: Boxes, order: Uint32Array, nodeSize: number): Boxes[] {
  const levels = [parentsOf(boxes, nodeSize, order)];
  while (levels[levels.length - 1].length > 1) levels.push(parentsOf(levels[levels.length - 1], nodeSize));
  return levels;
}

function parentsOf(children: Boxes, nodeSize: number, order?: Uint32Array): Boxes {
  const parents = new Boxes();
  for (let first = 0; first < children.length; first += nodeSize) {
    parents.add(unionOf(children, first, Math.min(first + nodeSize, children.length), order));
  }
  return parents;
}

function unionOf(boxes: Boxes, first: number, end: number, order: Uint32Array | undefined): BBox {
  const box = emptyBox();
  for (let i = first; i < end; i++) boxes.extend(box, order ? order[i] : i);
  return box;
}

/** How far along the curve a cell lies: each bit of x and y picks a quadrant, in which the curve is turned. */
function hilbertDistance(column: number, row: number): number {
  let x = column;
  let y = row;
  let distance = 0;
  for (let bit = GRID_BITS - 1; bit >= 0; bit--) {
    const right = (x >> bit) & 1;
    const up = (y >> bit) & 1;
    distance = (distance << 2) | ((3 * right) ^ up);
    // The lower quadrants are transposed, and the right one mirrored too. A branch here would be a coin toss.
    const isLower = up - 1;
    const change = (x ^ y ^ -right) & isLower;
    x ^= change;
    y ^= change;
  }
  return distance;
}
