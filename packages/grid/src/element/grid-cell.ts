import { Polygon } from "@geo/feature";
import { type CRSLike, checkOptionNames, ReferencedEnvelope } from "@geo/referencing";
import { GridError } from "../grid-error.js";
import type { Lattice } from "../lattice/lattice.js";
import { type Position, phaseOf } from "../lattice/tiling.js";
import type { ElementGeometryOptions, GridElement } from "./grid-element.js";

/** A cell's place in its lattice. Both count from the origin's cell, and are negative left of it and below it. */
export interface CellAddress {
  readonly col: number;
  readonly row: number;
}

/** One square, oblong, hexagon, triangle or oval: GeoTools' PolygonElement. */
export class GridCell implements GridElement, CellAddress {
  readonly col: number;
  readonly row: number;
  readonly #lattice: Lattice;
  readonly #crs: CRSLike | undefined;

  /** @internal */
  constructor(lattice: Lattice, col: number, row: number, crs: CRSLike | undefined) {
    // Adding 0 turns -0 into 0.
    this.col = col + 0;
    this.row = row + 0;
    this.#lattice = lattice;
    this.#crs = crs;
  }

  get center(): [x: number, y: number] {
    return this.#lattice.center(this.col, this.row);
  }

  /** Anticlockwise. */
  get vertices(): Position[] {
    const { outline } = this.#lattice.shapes[phaseOf(this.col, this.row)];
    return outline.map((offset) => this.#lattice.position(this.col, this.row, offset));
  }

  /** For an oval, the area of the true ellipse. */
  getArea(): number {
    return this.#lattice.tiling.area;
  }

  getBounds(): ReferencedEnvelope {
    return ReferencedEnvelope.fromBBox(this.#lattice.bbox(this.col, this.row), this.#crs);
  }

  toGeometry(options: ElementGeometryOptions = {}): Polygon {
    checkOptionNames(options, ["vertexSpacing"], GridError);
    const { vertexSpacing } = options;
    const lattice = vertexSpacing === undefined ? this.#lattice : this.#lattice.withVertexSpacing(vertexSpacing);
    const ring = lattice.ring(this.col, this.row);
    return new Polygon(ring, [ring.length]);
  }
}
