import { orient2d } from "robust-predicates";
import type { CellRange, Lattice } from "./lattice.js";
import { isInConvex, meshCorners, type Position, phaseOf, surroundings, type Tiling } from "./tiling.js";

/** The cells that a mesh square belongs to, as column and row. They differ where a side runs along its diagonal. */
interface MeshSquare {
  readonly left: Position;
  readonly right: Position;
  readonly diagonal: "none" | "rising" | "falling";
}

/** For each kind of diagonal: a, b and c, such that a·s + b·t + c is negative on its left, at (s, t) in the square. */
const SIDES: Record<MeshSquare["diagonal"], readonly number[]> = {
  none: [0, 0, 1],
  rising: [1, -1, 0],
  falling: [1, 1, -1],
};
/** The numbers for a square in the table of `locateAll`: those three, and the column and row on the right and left. */
const ENTRY = 8;
/** In mesh squares. Within it, columns and rows have 32 bits. */
const FAR = 2 ** 30;
/** In place of a column. */
export const UNCLEAR: number = -(2 ** 31);

/**
 * Finds the tile that holds a point: two exact floors give the mesh square, and at most one exact orientation test
 * gives the side of its diagonal. A point between tiles goes to the one on its right, or else to the one above.
 */
export class Locator {
  /** The result of the last `locate`, kept here so that locating millions of points allocates nothing. */
  col = 0;
  row = 0;
  readonly #lattice: Lattice;
  /** The mesh squares of two columns and two rows, after which they repeat. */
  readonly #squares: MeshSquare[] = [];
  readonly #table: Float64Array;
  readonly #width: number;
  readonly #height: number;

  constructor(lattice: Lattice) {
    this.#lattice = lattice;
    this.#width = 2 * lattice.tiling.pitch[0];
    this.#height = 2 * lattice.tiling.pitch[1];
    for (let v = 0; v < this.#height; v++) {
      for (let u = 0; u < this.#width; u++) this.#squares.push(describeSquare(lattice.tiling, u, v));
    }
    this.#table = Float64Array.from(
      this.#squares.flatMap(({ diagonal, left, right }) => [...SIDES[diagonal], 0, ...right, ...left]),
    );
  }

  /**
   * The quick way for many points, given as x and y in turn: the column and row of each, likewise. A point within
   * `margin` mesh squares of a line of the mesh is `UNCLEAR`, so this can round where `locate` may not.
   */
  locateAll(points: Float64Array, margin: number, tiles: Int32Array): void {
    const { x, y } = this.#lattice;
    const table = this.#table;
    const width = this.#width | 0;
    const height = this.#height | 0;
    const [left, bottom, clear] = [+x.origin, +y.origin, 0.5 - margin];
    const [perX, perY, perWidth, perHeight] = [1 / x.step, 1 / y.step, 1 / width, 1 / height];
    for (let i = 0; i < points.length; i += 2) {
      const u = (points[i] - left) * perX;
      const v = (points[i + 1] - bottom) * perY;
      const across = Math.floor(u);
      const up = Math.floor(v);
      const s = u - across;
      const t = v - up;
      if (!(Math.abs(s - 0.5) < clear && Math.abs(t - 0.5) < clear && Math.abs(u) + Math.abs(v) < FAR)) {
        tiles[i] = UNCLEAR;
        continue;
      }
      const periodCol = Math.floor(u * perWidth) | 0;
      const periodRow = Math.floor(v * perHeight) | 0;
      const square =
        Math.imul((up | 0) - Math.imul(periodRow, height), width) + (across | 0) - Math.imul(periodCol, width);
      const at = Math.imul(square, ENTRY);
      const side = table[at] * s + table[at + 1] * t + table[at + 2];
      // The sign bit, since a comparison would be a branch that goes either way by chance.
      const tile = at + 4 + (Math.floor(side) & 2);
      tiles[i] = Math.abs(side) > margin ? 2 * periodCol + (table[tile] | 0) : UNCLEAR;
      tiles[i + 1] = 2 * periodRow + (table[tile + 1] | 0);
    }
  }

  /** Sets `col` and `row`. Returns whether the point is at most `margin` mesh squares from a line between tiles. */
  locate(x: number, y: number, margin: number): boolean {
    const { x: xAxis, y: yAxis, tiling } = this.#lattice;
    const u = xAxis.floor(tiling.lean ? x + tiling.lean[0] : x);
    const v = yAxis.floor(tiling.lean ? y + tiling.lean[1] : y);
    const periodCol = Math.floor(u / this.#width);
    const periodRow = Math.floor(v / this.#height);
    const square = this.#squares[(v - periodRow * this.#height) * this.#width + (u - periodCol * this.#width)];

    let tile = square.right;
    if (square.diagonal !== "none") {
      const lower = square.diagonal === "rising" ? u : u + 1;
      const upper = square.diagonal === "rising" ? u + 1 : u;
      // The library's sign is for a y axis that points down, so negative is left.
      if (orient2d(xAxis.at(lower), yAxis.at(v), xAxis.at(upper), yAxis.at(v + 1), x, y) < 0) tile = square.left;
    }
    this.col = 2 * periodCol + tile[0];
    this.row = 2 * periodRow + tile[1];

    const s = xAxis.indexOf(x) - u;
    const t = yAxis.indexOf(y) - v;
    return Math.min(s, 1 - s, t, 1 - t, Math.abs(s - t), Math.abs(s + t - 1)) <= 2 * margin;
  }

  /** Like `locate`, but returns whether the point is in a range of rectangles, whose outer edge belongs to them. */
  locateIn({ minCol, minRow, maxCol, maxRow }: CellRange, x: number, y: number): boolean {
    if (!(Math.abs(this.#lattice.x.indexOf(x)) + Math.abs(this.#lattice.y.indexOf(y)) < 2 ** 40)) return false;
    this.locate(x, y, 0);
    const { col, row } = this;
    this.col = Math.max(minCol, Math.min(maxCol, col));
    this.row = Math.max(minRow, Math.min(maxRow, row));
    if (this.col === col && this.row === row) return true;
    return this.touches(this.col, this.row, x, y, this.#lattice.tolerance([x, y, x, y]));
  }

  /** Whether a cell's outline holds a point, or misses it by at most `margin` mesh squares. */
  touches(col: number, row: number, x: number, y: number, margin: number): boolean {
    const lattice = this.#lattice;
    const [colPitch, rowPitch] = lattice.tiling.pitch;
    const offset: Position = [lattice.x.indexOf(x) - col * colPitch, lattice.y.indexOf(y) - row * rowPitch];
    return isInConvex(lattice.shapes[phaseOf(col, row)].outline, offset, margin);
  }
}

function describeSquare(tiling: Tiling, u: number, v: number): MeshSquare {
  const candidates = surroundings(0, 0);
  const tileAt = (s: number, t: number): Position =>
    candidates.filter(([col, row]) => isInConvex(meshCorners(tiling, col, row), [u + s, v + t]))[0];
  const left = tileAt(0.25, 0.5);
  const right = tileAt(0.75, 0.5);
  if (left === right) return { left, right, diagonal: "none" };
  return { left, right, diagonal: tileAt(0.5, 0.25) === right ? "rising" : "falling" };
}
