import type { CoordinateReferenceSystem, CRSLike } from "../crs/crs.js";
import { equalsIgnoreMetadata, parseCRS } from "../crs/parse-crs.js";
import { type FindTransformOptions, findMathTransform } from "../operation/find-math-transform.js";
import { TransformError } from "../transform/transform-error.js";
import type { BBox } from "./bbox.js";
import { geographicBounds } from "./geographic-bounds.js";
import { transformBox } from "./transform-box.js";

/** An x and a y. Further ordinates are ignored. */
type Point = ArrayLike<number>;

/**
 * An immutable box that knows its CRS. X is the CRS's first axis and Y its second, and the edges belong to the box.
 * Boxes in different CRSs cannot be compared or combined; one without a CRS goes with any other.
 */
export class ReferencedEnvelope {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly crs: CoordinateReferenceSystem | undefined;

  private constructor(minX: number, minY: number, maxX: number, maxY: number, crs?: CoordinateReferenceSystem) {
    const isEmpty = !(minX <= maxX && minY <= maxY);
    this.minX = isEmpty ? Infinity : minX;
    this.minY = isEmpty ? Infinity : minY;
    this.maxX = isEmpty ? -Infinity : maxX;
    this.maxY = isEmpty ? -Infinity : maxY;
    this.crs = crs;
  }

  /** Neither minimum may be above its maximum, except in the bbox of an empty envelope. */
  static fromBBox(bbox: BBox | readonly number[], crs?: CRSLike): ReferencedEnvelope {
    if (bbox?.length !== 4 || !bbox.every?.(isNumber)) throw invalid(bbox, "it must be four numbers");
    // By index, since this runs for each feature, and an iterator costs more than the rest.
    const { 0: minX, 1: minY, 2: maxX, 3: maxY } = bbox;
    const isEmpty = minX === Infinity && minY === Infinity && maxX === -Infinity && maxY === -Infinity;
    if (minX > maxX && !isEmpty) throw invalid(bbox, `minX ${minX} is greater than maxX ${maxX}`);
    if (minY > maxY && !isEmpty) throw invalid(bbox, `minY ${minY} is greater than maxY ${maxY}`);
    return new ReferencedEnvelope(minX, minY, maxX, maxY, optionalCRS(crs));
  }

  /** The bounds of nothing. Its minima are Infinity and its maxima -Infinity. */
  static empty(crs?: CRSLike): ReferencedEnvelope {
    return new ReferencedEnvelope(1, 1, 0, 0, optionalCRS(crs));
  }

  get width(): number {
    return this.isEmpty() ? 0 : this.maxX - this.minX;
  }

  get height(): number {
    return this.isEmpty() ? 0 : this.maxY - this.minY;
  }

  /** Undefined if the envelope is empty. */
  get center(): [x: number, y: number] | undefined {
    return this.isEmpty() ? undefined : [this.minX / 2 + this.maxX / 2, this.minY / 2 + this.maxY / 2];
  }

  getArea(): number {
    return this.width * this.height;
  }

  /** Whether it holds no point at all. The bounds of a single point are not empty. */
  isEmpty(): boolean {
    return this.minX > this.maxX;
  }

  /** An empty envelope neither contains nor is contained. */
  contains(other: ReferencedEnvelope | Point): boolean {
    const { minX, minY, maxX, maxY } = this.#operand(other);
    return minX <= maxX && this.minX <= minX && maxX <= this.maxX && this.minY <= minY && maxY <= this.maxY;
  }

  /** Whether they share a point, if only on an edge. */
  intersects(other: ReferencedEnvelope): boolean {
    const { minX, minY, maxX, maxY } = this.#operand(other);
    if (minX > maxX || this.isEmpty()) return false;
    return minX <= this.maxX && this.minX <= maxX && minY <= this.maxY && this.minY <= maxY;
  }

  intersection(other: ReferencedEnvelope): ReferencedEnvelope {
    const { minX, minY, maxX, maxY, crs } = this.#operand(other);
    return new ReferencedEnvelope(
      Math.max(this.minX, minX),
      Math.max(this.minY, minY),
      Math.min(this.maxX, maxX),
      Math.min(this.maxY, maxY),
      this.crs ?? crs,
    );
  }

  /** The smallest envelope that holds this and the other envelope or point. */
  union(other: ReferencedEnvelope | Point): ReferencedEnvelope {
    const { minX, minY, maxX, maxY, crs } = this.#operand(other);
    return new ReferencedEnvelope(
      Math.min(this.minX, minX),
      Math.min(this.minY, minY),
      Math.max(this.maxX, maxX),
      Math.max(this.maxY, maxY),
      this.crs ?? crs,
    );
  }

  /** Moves every edge outwards. A negative margin shrinks the box, perhaps to nothing. */
  expandBy(dx: number, dy: number = dx): ReferencedEnvelope {
    checkOffsets("expandBy", dx, dy);
    return new ReferencedEnvelope(this.minX - dx, this.minY - dy, this.maxX + dx, this.maxY + dy, this.crs);
  }

  translate(dx: number, dy: number): ReferencedEnvelope {
    checkOffsets("translate", dx, dy);
    return new ReferencedEnvelope(this.minX + dx, this.minY + dy, this.maxX + dx, this.maxY + dy, this.crs);
  }

  /** The shortest distance between the two, in the CRS's units: 0 if they meet, Infinity if either is empty. */
  distance(other: ReferencedEnvelope | Point): number {
    const { minX, minY, maxX, maxY } = this.#operand(other);
    return Math.hypot(Math.max(0, minX - this.maxX, this.minX - maxX), Math.max(0, minY - this.maxY, this.minY - maxY));
  }

  /** Whether the CRSs mean the same, and no edge differs by more than `tolerance`. */
  equals(other: unknown, tolerance: number = 0): boolean {
    if (!(other instanceof ReferencedEnvelope)) return false;
    const edges = other.toBBox();
    return (
      this.toBBox().every((edge, i) => edge === edges[i] || Math.abs(edge - edges[i]) <= tolerance) &&
      (this.crs && other.crs ? equalsIgnoreMetadata(this.crs, other.crs) : this.crs === other.crs)
    );
  }

  /**
   * The bounds in another CRS of all the points in this box that can be transformed, not only of its corners. In a
   * geographic CRS, bounds that cross the antimeridian or hold a pole span all longitudes: see `toGeographicBBox`.
   */
  transform(crs: CRSLike, options: Omit<FindTransformOptions, "dimensions"> = {}): ReferencedEnvelope {
    if (this.isEmpty()) return ReferencedEnvelope.empty(crs);

    const transform = findMathTransform(this.#requireCRS(), crs, { ...options, dimensions: 2 });
    const box = transformBox(transform, this.toBBox());
    if (box) return new ReferencedEnvelope(...box, transform.targetCRS);
    throw new TransformError(
      "POINT_NOT_TRANSFORMABLE",
      `${this} has no bounds in ${transform.targetCRS}: it is endless, or wholly outside the domain`,
    );
  }

  /**
   * `[west, south, east, north]` in degrees from Greenwich, on the CRS's own datum. As in GeoJSON, west is greater
   * than east across the antimeridian. Undefined if the box is empty or nowhere on the globe.
   */
  toGeographicBBox(): BBox | undefined {
    return geographicBounds(this.toBBox(), this.#requireCRS());
  }

  toBBox(): [minX: number, minY: number, maxX: number, maxY: number] {
    return [this.minX, this.minY, this.maxX, this.maxY];
  }

  toString(): string {
    const box = this.isEmpty() ? "empty" : `${this.minX} : ${this.maxX}, ${this.minY} : ${this.maxY}`;
    return `ReferencedEnvelope[${box}]${this.crs ? ` ${this.crs}` : ""}`;
  }

  #requireCRS(): CoordinateReferenceSystem {
    if (this.crs) return this.crs;
    throw new TransformError("INVALID_ENVELOPE", `${this} has no CRS, so it cannot be transformed`);
  }

  #operand(other: ReferencedEnvelope | Point): ReferencedEnvelope {
    if (!(other instanceof ReferencedEnvelope)) {
      // Four numbers are more likely a bbox than a point, and to read them as one would be silently wrong.
      if (other?.length < 4 && isNumber(other[0]) && isNumber(other[1])) {
        return new ReferencedEnvelope(other[0], other[1], other[0], other[1]);
      }
      throw new TransformError("INVALID_ENVELOPE", `[${other}] is neither a ReferencedEnvelope nor a point`);
    }
    if (this.crs && other.crs && this.crs !== other.crs && !equalsIgnoreMetadata(this.crs, other.crs)) {
      const message = `One envelope is in ${this.crs} and the other in ${other.crs}: transform one of them first`;
      throw new TransformError("CRS_MISMATCH", message);
    }
    return other;
  }
}

function optionalCRS(crs: CRSLike | undefined): CoordinateReferenceSystem | undefined {
  return crs === undefined || crs === null ? undefined : parseCRS(crs);
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" && !Number.isNaN(value);
}

function checkOffsets(method: string, dx: number, dy: number): void {
  if (isNumber(dx) && isNumber(dy)) return;
  throw new TransformError("INVALID_ENVELOPE", `${method} takes numbers, not ${dx} and ${dy}`);
}

function invalid(bbox: unknown, problem: string): TransformError {
  return new TransformError("INVALID_ENVELOPE", `[${bbox}] is not a box [minX, minY, maxX, maxY]: ${problem}`);
}
