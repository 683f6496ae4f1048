import { checkKind } from "@geo/referencing/internal";
import type { PointLocation } from "../flat/winding.js";
import { GeometryError } from "../geometry-error.js";

const LOCATIONS: readonly PointLocation[] = ["interior", "boundary", "exterior"];

function cellOf(inFirst: PointLocation, inSecond: PointLocation): number {
  return 3 * LOCATIONS.indexOf(inFirst) + LOCATIONS.indexOf(inSecond);
}

/** The DE-9IM: how the interior, boundary and exterior of one geometry meet those of another. */
export class IntersectionMatrix {
  readonly #cells: string;

  /** @internal Nine of F, 0, 1 and 2, row by row. */
  constructor(cells: string) {
    this.#cells = cells;
  }

  /** The dimension of what the two sets share, or -1 if they share nothing. */
  get(inFirst: PointLocation, inSecond: PointLocation): number {
    return "012".indexOf(this.#cells[cellOf(inFirst, inSecond)]);
  }

  /** Tests against nine symbols: 0, 1 or 2 for a dimension, T for any of those, F for none, * for anything. */
  matches(pattern: string): boolean {
    checkKind("pattern", pattern, "text");
    if (!/^[TF012*]{9}$/i.test(pattern)) {
      throw new GeometryError("INVALID_ARGUMENT", `${JSON.stringify(pattern)} is not nine of T, F, 0, 1, 2 and *`);
    }
    return [...pattern.toUpperCase()].every(
      (symbol, i) => symbol === "*" || symbol === this.#cells[i] || (symbol === "T" && this.#cells[i] !== "F"),
    );
  }

  isDisjoint(): boolean {
    return this.matches("FF*FF****");
  }

  isIntersects(): boolean {
    return !this.isDisjoint();
  }

  isContains(): boolean {
    return this.matches("T*****FF*");
  }

  isWithin(): boolean {
    return this.matches("T*F**F***");
  }

  isCovers(): boolean {
    return this.isIntersects() && this.matches("******FF*");
  }

  isCoveredBy(): boolean {
    return this.isIntersects() && this.matches("**F**F***");
  }

  isTouches(): boolean {
    return this.isIntersects() && this.matches("F********");
  }

  isCrosses(): boolean {
    const [first, second] = this.#dimensions();
    if (first === second) return first === 1 && this.matches("0********");
    return this.matches(first < second ? "T*T******" : "T*****T**");
  }

  isOverlaps(): boolean {
    const [first, second] = this.#dimensions();
    return first === second && this.matches(first === 1 ? "1*T***T**" : "T*T***T**");
  }

  /** Two empty geometries are equal. */
  isEquals(): boolean {
    return this.matches("**F**FFF*");
  }

  toString(): string {
    return this.#cells;
  }

  /** A geometry's dimension is that of its interior, which the first row, or column, shares out. */
  #dimensions(): [number, number] {
    return [
      Math.max(...LOCATIONS.map((location) => this.get("interior", location))),
      Math.max(...LOCATIONS.map((location) => this.get(location, "interior"))),
    ];
  }
}

/** Gathers a matrix from the points, edges and areas that are seen to lie in its cells. */
export class MatrixBuilder {
  readonly #dimensions = [-1, -1, -1, -1, -1, -1, -1, -1, 2];

  note(inFirst: PointLocation, inSecond: PointLocation, dimension: number): this {
    const cell = cellOf(inFirst, inSecond);
    this.#dimensions[cell] = Math.max(this.#dimensions[cell], dimension);
    return this;
  }

  build(): IntersectionMatrix {
    return new IntersectionMatrix(this.#dimensions.map((dimension) => (dimension < 0 ? "F" : dimension)).join(""));
  }
}
