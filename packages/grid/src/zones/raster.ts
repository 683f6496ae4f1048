import type { Outline } from "@geo/analysis/internal";
import type { CellRange, Lattice } from "../lattice/lattice.js";
import { type Strip, stripsOf } from "../lattice/strips.js";

/** Takes `count` tiles of a row, and the part of the area of each that a polygon covers: exactly 1 for all of it. */
export type Cover = (col: number, row: number, count: number, part: number) => void;

/** The cells of one row that are still gathering area from the strips that they span. */
interface OpenRow {
  row: number;
  areas: Float64Array;
  readonly cols: number[];
}

/**
 * Finds how much of each tile a polygon covers, as a font rasteriser does for pixels. Each piece of an edge adds the
 * area on its right within its own trapezoid, and hands its height on to those further right. So the cost is that of
 * the outline, and a step for each tile inside it.
 */
export class Raster {
  readonly #lattice: Lattice;
  readonly #strips: readonly Strip[];
  /** A tile's area in mesh squares. */
  readonly #full: number;
  /** Whether a tile lies in one strip. */
  readonly #isFlat: boolean;
  readonly #open: OpenRow[] = [0, 1].map(() => ({ row: 0, areas: new Float64Array(0), cols: [] }));
  /** For each trapezoid of the strip: its own area, the height ∫dt and moment ∫t·dt to hand on, and 1 if it is touched. */
  #sums = new Float64Array(0);
  #touched = new Int32Array(0);
  #touchedCount = 0;
  #mesh = new Float64Array(0);
  #links = new Int32Array(0);
  /** The column that trapezoids are counted from, and the least area that is more than rounding. */
  #firstCol = 0;
  #least = 0;
  #cover: Cover = () => {};

  constructor(lattice: Lattice) {
    const { tiling, shapes } = lattice;
    this.#lattice = lattice;
    this.#strips = stripsOf(tiling);
    this.#full = tiling.pitch[0] * tiling.pitch[1];
    this.#isFlat = shapes.every(({ box }) => box[3] - box[1] === 1);
  }

  /** Tells of each tile that the polygon has some area in, once. Those outside `range` may be missed or wrong. */
  fill(polygon: Outline, range: CellRange, cover: Cover): void {
    const { pitch } = this.#lattice.tiling;
    // Counting from an even column and row nearby keeps the phases, and the digits.
    const firstCol = 2 * Math.floor(range.minCol / 2) - 4;
    const firstRow = 2 * Math.floor(range.minRow / 2) - 2;
    const periods = Math.ceil((range.maxCol - firstCol) / 2) + 3;
    const height = (range.maxRow + 2 - firstRow) * pitch[1];
    const count = polygon.edges.length / 4;
    this.#reserve(periods, count, height);
    this.#firstCol = firstCol;
    this.#cover = cover;
    const mesh = this.#toMesh(polygon, firstCol * pitch[0], firstRow * pitch[1]);

    // Edges wait in a linked list for the strip in which they start, and stay in another until they end.
    const links = this.#links.fill(-1, count, count + height);
    for (let edge = 0; edge < count; edge++) {
      const bottom = Math.min(mesh[4 * edge + 1], mesh[4 * edge + 3]);
      if (bottom >= height || Math.max(mesh[4 * edge + 1], mesh[4 * edge + 3]) <= 0) continue;
      const head = count + Math.max(0, Math.floor(bottom));
      links[edge] = links[head];
      links[head] = edge;
    }
    for (let v = 0, active = -1; v < height; v++) {
      const strip = this.#strips[v % this.#strips.length];
      const lastTrapezoid = periods * strip.count - 1;
      let staying = -1;
      for (let list = 0; list < 2; list++) {
        for (let edge = list === 0 ? active : links[count + v], next = 0; edge >= 0; edge = next) {
          next = links[edge];
          this.#addEdge(strip, lastTrapezoid, 4 * edge, v);
          if (Math.max(mesh[4 * edge + 1], mesh[4 * edge + 3]) <= v + 1) continue;
          links[edge] = staying;
          staying = edge;
        }
      }
      active = staying;
      if (this.#touchedCount > 0) this.#sweep(strip, firstRow + 2 * Math.floor(v / this.#strips.length));
    }
    for (const open of this.#open) this.#close(open);
  }

  #reserve(periods: number, edges: number, height: number): void {
    const trapezoids = periods * Math.max(...this.#strips.map(({ count }) => count));
    if (this.#touched.length < trapezoids) {
      this.#touched = new Int32Array(2 * trapezoids);
      this.#sums = new Float64Array(8 * trapezoids);
      for (const open of this.#open) open.areas = new Float64Array(2 * trapezoids + 4);
    }
    if (this.#mesh.length < 4 * edges) this.#mesh = new Float64Array(8 * edges);
    if (this.#links.length < edges + height) this.#links = new Int32Array(2 * (edges + height));
  }

  /** The edges in mesh squares from a mark. What is on a line of the mesh but for rounding is put on it. */
  #toMesh({ edges, box }: Outline, u0: number, v0: number): Float64Array {
    const { x, y } = this.#lattice;
    const mesh = this.#mesh;
    let rounding = 0;
    for (let k = 0; k < 2; k++) {
      const { origin, step } = k === 0 ? x : y;
      const start = k === 0 ? x.at(u0) : y.at(v0);
      const near = (2 * Number.EPSILON * Math.max(-box[k], box[k + 2], Math.abs(origin), Math.abs(start))) / step;
      for (let i = k; i < edges.length; i += 2) {
        const index = (edges[i] - start) / step;
        const whole = Math.floor(index + 0.5);
        mesh[i] = Math.abs(index - whole) <= near ? whole : index;
      }
      rounding = Math.max(rounding, near);
    }
    const girth = 2 * ((box[2] - box[0]) / x.step + (box[3] - box[1]) / y.step);
    this.#least = (rounding + 16 * Number.EPSILON) * Math.min(girth, 8);
    return mesh;
  }

  /** Takes the part of an edge that is in a strip. What is beyond either end goes to the trapezoid at that end. */
  #addEdge(strip: Strip, lastTrapezoid: number, at: number, v: number): void {
    const mesh = this.#mesh;
    const au = mesh[at];
    const av = mesh[at + 1] - v;
    const bu = mesh[at + 2];
    const bv = mesh[at + 3] - v;
    let t = Math.max(0, Math.min(1, av));
    const endT = Math.max(0, Math.min(1, bv));
    let u = t === av ? au : au + ((bu - au) * (t - av)) / (bv - av);
    const endU = endT === bv ? bu : au + ((bu - au) * (endT - av)) / (bv - av);
    let trapezoid = Math.max(0, Math.min(lastTrapezoid, strip.trapezoidAt(u, t))) | 0;
    const last = Math.max(0, Math.min(lastTrapezoid, strip.trapezoidAt(endU, endT))) | 0;
    const step = last > trapezoid ? 1 : -1;
    for (; trapezoid !== last; trapezoid += step) {
      const side = step > 0 ? trapezoid + 1 : trapezoid;
      const before = u - strip.side(side, t);
      const fraction = Math.max(0, Math.min(1, before / (before - (endU - strip.side(side, endT))) || 0));
      const nextT = t + (endT - t) * fraction;
      const nextU = u + (endU - u) * fraction;
      this.#addPiece(strip, trapezoid, (u + nextU) / 2, t, nextT);
      u = nextU;
      t = nextT;
    }
    this.#addPiece(strip, last, (u + endU) / 2, t, endT);
  }

  /** The polygon is on an edge's left, so one that falls opens it to the right. */
  #addPiece(strip: Strip, trapezoid: number, middleU: number, from: number, to: number): void {
    const sums = this.#sums;
    const at = 4 * trapezoid;
    const fall = from - to;
    const middleT = (from + to) / 2;
    sums[at] += fall * (strip.side(trapezoid + 1, middleT) - middleU);
    sums[at + 1] += fall;
    sums[at + 2] += fall * middleT;
    if (sums[at + 3] === 0) this.#touched[this.#touchedCount++] = trapezoid;
    sums[at + 3] = 1;
  }

  #sweep(strip: Strip, evenRow: number): void {
    const { bases, leans, cols, rows, count } = strip;
    const sums = this.#sums;
    const touched = this.#touched;
    const length = this.#touchedCount;
    sortStart(touched, length);
    let height = 0;
    let moment = 0;
    for (let i = 0; i < length; i++) {
      const trapezoid = touched[i];
      const at = 4 * trapezoid;
      let j = trapezoid % count;
      let evenCol = (2 * (trapezoid - j)) / count;
      const handed = height * (bases[j + 1] - bases[j]) + moment * (leans[j + 1] - leans[j]);
      this.#add(evenCol + cols[j], evenRow + rows[j], sums[at] + handed);
      height += sums[at + 1];
      moment += sums[at + 2];
      sums[at] = sums[at + 1] = sums[at + 2] = sums[at + 3] = 0;
      const end = i + 1 < length ? touched[i + 1] : 0;
      if (end <= trapezoid + 1) continue;
      // No edge enters those up to the next, so they are wholly in or wholly out.
      height = Math.round(height);
      moment = height / 2;
      if (height > 0 && this.#isFlat) {
        this.#cover(this.#firstCol + evenCol + cols[j] + 1, evenRow + rows[j], end - trapezoid - 1, 1);
        continue;
      }
      for (let k = trapezoid + 1; height > 0 && k < end; k++) {
        if (++j === count) {
          j = 0;
          evenCol += 2;
        }
        this.#add(evenCol + cols[j], evenRow + rows[j], bases[j + 1] - bases[j] + (leans[j + 1] - leans[j]) / 2);
      }
    }
    this.#touchedCount = 0;
  }

  /** `col` counts from the first, and is at least -2. */
  #add(col: number, row: number, area: number): void {
    if (this.#isFlat) {
      this.#tell(col, row, area);
      return;
    }
    const open = this.#open[row & 1];
    if (open.row !== row) {
      this.#close(open);
      open.row = row;
    }
    if (open.areas[col + 2] === 0) open.cols.push(col);
    open.areas[col + 2] += area;
  }

  #close({ row, areas, cols }: OpenRow): void {
    for (const col of cols) {
      this.#tell(col, row, areas[col + 2]);
      areas[col + 2] = 0;
    }
    cols.length = 0;
  }

  #tell(col: number, row: number, area: number): void {
    if (area > this.#least)
      this.#cover(this.#firstCol + col, row, 1, area < this.#full - this.#least ? area / this.#full : 1);
  }
}

/** Sorts the first numbers of an array. A few, as there mostly are, are sorted sooner by insertion. */
function sortStart(numbers: Int32Array, length: number): void {
  if (length > 24) numbers.subarray(0, length).sort();
  for (let i = 1; i < length; i++) {
    const number = numbers[i];
    let at = i;
    for (; at > 0 && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
}
