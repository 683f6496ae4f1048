import { emptyBox } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";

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

  add(box: BBox): void {
    const at = 4 * (this.length & IN_PAGE);
    if (at === 0) this.#pages.push(new Float64Array(4 << PAGE_BITS));
    const page = this.#pages[this.length++ >>> PAGE_BITS];
    for (let side = 0; side < 4; side++) page[at + side] = box[side];
  }

  /** The sides are minX, minY, maxX and maxY. */
  get(item: number, side: number): number {
    return this.#pages[item >>> PAGE_BITS][4 * (item & IN_PAGE) + side];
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

  add(box: BBox, key: number): void {
    if (this.length === this.keys.length) this.keys = doubled(this.keys);
    this.keys[this.length] = key;
    this.boxes.add(box);
  }
}

/** The boxes' positions, sorted by their centres along a Hilbert curve. Ties keep their order; empty boxes go last. */
export function hilbertOrder({ boxes, length }: BoxList, extent: BBox): Uint32Array {
  const words = new BigUint64Array(length);
  const halves = new Uint32Array(words.buffer);
  for (let i = 0; i < length; i++) {
    halves[2 * i + LOW_HALF] = i;
    halves[2 * i + 1 - LOW_HALF] = boxes.placeOnCurve(i, extent);
  }
  words.sort();
  for (let i = 0; i < length; i++) halves[i] = halves[2 * i + LOW_HALF];
  return halves.subarray(0, length);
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
export function packLevels({ boxes }: BoxList, order: Uint32Array, nodeSize: number): Boxes[] {
  const levels: Boxes[] = [];
  let children = boxes;
  do {
    const level = new Boxes();
    for (let first = 0; first < children.length; first += nodeSize) {
      const box = emptyBox();
      for (let i = first, end = Math.min(first + nodeSize, children.length); i < end; i++) {
        const child = children === boxes ? order[i] : i;
        for (let low = 0, high = 2; low < 2; low++, high++) {
          if (children.get(child, low) < box[low]) box[low] = children.get(child, low);
          if (children.get(child, high) > box[high]) box[high] = children.get(child, high);
        }
      }
      level.add(box);
    }
    levels.push(level);
    children = level;
  } while (children.length > 1);
  return levels;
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

function doubled(array: Float64Array): Float64Array {
  const larger = new Float64Array(2 * array.length);
  larger.set(array);
  return larger;
}
