import type { BBox } from "@geo/referencing";
import { Axis } from "./axis.js";
import { type RingTemplate, ringTemplate } from "./ring-template.js";
import { byPhase, type Position, phaseOf, type Tiling } from "./tiling.js";

/** Columns and rows, both ends included. */
export interface CellRange {
  readonly minCol: number;
  readonly minRow: number;
  readonly maxCol: number;
  readonly maxRow: number;
}

/** The cells of one phase, in mesh offsets. */
export interface CellShape {
  /** Convex and anticlockwise. */
  readonly outline: readonly Position[];
  readonly center: Position;
  readonly box: BBox;
}

/** A tiling placed at an origin: endless cells, each computed from its column and row alone. */
export class Lattice {
  readonly tiling: Tiling;
  readonly x: Axis;
  readonly y: Axis;
  readonly vertexSpacing: number | undefined;
  /** Indexed by `phaseOf`. */
  readonly shapes: readonly CellShape[];
  readonly #rings: readonly RingTemplate[];

  constructor(tiling: Tiling, origin: Position, vertexSpacing?: number) {
    this.tiling = tiling;
    this.x = new Axis(origin[0], tiling.mesh[0]);
    this.y = new Axis(origin[1], tiling.mesh[1]);
    this.vertexSpacing = vertexSpacing;
    this.shapes = byPhase((oddCol, oddRow) => shapeOf(tiling, oddCol, oddRow));
    this.#rings = byPhase((oddCol, oddRow) => ringTemplate(tiling, oddCol, oddRow, vertexSpacing));
  }

  /** The same cells, with their sides cut at another spacing. */
  withVertexSpacing(vertexSpacing: number): Lattice {
    return new Lattice(this.tiling, [this.x.origin, this.y.origin], vertexSpacing);
  }

  /** A cell's closed ring, as flat coordinates. */
  ring(col: number, row: number): number[] {
    const { x, y, tiling } = this;
    const { wholes, fractions, isHexagon } = this.#rings[phaseOf(col, row)];
    const u = col * tiling.pitch[0];
    const v = row * tiling.pitch[1];
    if (isHexagon) return hexagonRing(x, y, u, v, wholes);
    const flat = new Array<number>(wholes.length);
    for (let i = 0; i < wholes.length; i += 2) {
      flat[i] = x.at(u + wholes[i] + fractions[i]);
      flat[i + 1] = y.at(v + wholes[i + 1] + fractions[i + 1]);
    }
    return flat;
  }

  /** The position at a mesh offset from a cell. */
  position(col: number, row: number, [u, v]: Position): [x: number, y: number] {
    const { pitch } = this.tiling;
    return [this.x.at(col * pitch[0] + u), this.y.at(row * pitch[1] + v)];
  }

  /** A cell's corners, anticlockwise. */
  vertices(col: number, row: number): Position[] {
    return this.shapes[phaseOf(col, row)].outline.map((offset) => this.position(col, row, offset));
  }

  center(col: number, row: number): [x: number, y: number] {
    return this.position(col, row, this.shapes[phaseOf(col, row)].center);
  }

  bbox(col: number, row: number): BBox {
    const [minU, minV, maxU, maxV] = this.shapes[phaseOf(col, row)].box;
    return [...this.position(col, row, [minU, minV]), ...this.position(col, row, [maxU, maxV])];
  }

  /** Columns and rows that hold every cell that touches a box, and a few more. */
  rangeAround([minX, minY, maxX, maxY]: BBox): CellRange {
    const [colPitch, rowPitch] = this.tiling.pitch;
    return {
      minCol: Math.floor(this.x.indexOf(minX) / colPitch) - 2,
      minRow: Math.floor(this.y.indexOf(minY) / rowPitch) - 2,
      maxCol: Math.floor(this.x.indexOf(maxX) / colPitch) + 1,
      maxRow: Math.floor(this.y.indexOf(maxY) / rowPitch) + 1,
    };
  }

  /** The distance, in mesh squares, below which two places in a box differ only by rounding. */
  tolerance([minX, minY, maxX, maxY]: BBox): number {
    return Math.max(this.x.tolerance(minX, maxX), this.y.tolerance(minY, maxY));
  }
}

/** The commonest ring, spelled out, since V8 makes a literal much sooner than it fills an array in a loop. */
function hexagonRing(x: Axis, y: Axis, u: number, v: number, offsets: Float64Array): number[] {
  const firstX = x.at(u + offsets[0]);
  const firstY = y.at(v + offsets[1]);
  // biome-ignore format: one vertex a line
  return [
    firstX, firstY,
    x.at(u + offsets[2]), y.at(v + offsets[3]),
    x.at(u + offsets[4]), y.at(v + offsets[5]),
    x.at(u + offsets[6]), y.at(v + offsets[7]),
    x.at(u + offsets[8]), y.at(v + offsets[9]),
    x.at(u + offsets[10]), y.at(v + offsets[11]),
    firstX, firstY,
  ];
}

function shapeOf(tiling: Tiling, oddCol: number, oddRow: number): CellShape {
  const corners = tiling.corners(oddCol, oddRow);
  const us = corners.map(([u]) => u);
  const vs = corners.map(([, v]) => v);
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  return {
    outline: tiling.figure ?? corners,
    center: [mean(us), mean(vs)],
    box: [Math.min(...us), Math.min(...vs), Math.max(...us), Math.max(...vs)],
  };
}
