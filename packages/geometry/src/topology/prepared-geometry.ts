import type { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkGeometry } from "../checks.js";
import type { EdgeIndex } from "../flat/edge-index.js";
import { locateInRing } from "../flat/ring.js";
import type { PointLocation } from "../flat/winding.js";
import type { Geometry } from "../geometry.js";
import { GeometryError } from "../geometry-error.js";
import { endsOf, getDimension, getParts } from "../parts.js";
import type { Polygon } from "../shape/polygon.js";
import type { IntersectionMatrix } from "./intersection-matrix.js";
import { checkFinite, toOperand } from "./operand.js";
import { gapToOutline, indexAreas, meetsOutline, outlineOf } from "./outline.js";
import { relate } from "./relate.js";

/** Indexes a geometry once, to compare it with many others. */
export function prepareGeometry(geometry: Geometry): PreparedGeometry {
  return new PreparedGeometry(geometry);
}

/** A geometry with its indexes. Each method answers as the function of its name does, with this geometry first. */
export class PreparedGeometry {
  readonly geometry: Geometry;
  readonly #operand: Geometry;
  readonly #bounds: ReferencedEnvelope;
  readonly #isArea: boolean;
  /** One vertex of each ring, line and point. */
  readonly #samples: readonly (readonly number[])[];
  #edges: EdgeIndex | undefined;
  #rings: EdgeIndex | undefined;

  /** @internal */
  constructor(geometry: Geometry) {
    checkGeometry(geometry);
    this.geometry = geometry;
    this.#operand = toOperand(geometry);
    this.#bounds = this.#operand.getBounds();
    this.#isArea = this.#operand.type.endsWith("Polygon");
    this.#samples = samplesOf(this.#operand);
  }

  intersects(other: Geometry): boolean {
    checkGeometry(other);
    if (!this.#bounds.intersects(other.getBounds())) return false;
    if (samplesOf(other).some(([x, y]) => this.#locate(x, y) !== "exterior")) return true;
    if (this.#isArea && getDimension(other) === 0) return false;
    return this.#meetsEdges(other) || this.#hasPartIn(other);
  }

  disjoint(other: Geometry): boolean {
    return !this.intersects(other);
  }

  contains(other: Geometry): boolean {
    return this.#holds(other, "interior") ?? this.relate(other).isContains();
  }

  covers(other: Geometry): boolean {
    return this.#holds(other, "boundary") ?? this.relate(other).isCovers();
  }

  within(other: Geometry): boolean {
    return this.#mayLieIn(other) && this.relate(other).isWithin();
  }

  coveredBy(other: Geometry): boolean {
    return this.#mayLieIn(other) && this.relate(other).isCoveredBy();
  }

  touches(other: Geometry): boolean {
    return this.#meetsEdges(other) && this.relate(other).isTouches();
  }

  crosses(other: Geometry): boolean {
    return this.#mayStraddle(other) && this.relate(other).isCrosses();
  }

  overlaps(other: Geometry): boolean {
    return this.#mayStraddle(other) && this.relate(other).isOverlaps();
  }

  equalsTopo(other: Geometry): boolean {
    checkGeometry(other);
    if (other.isEmpty()) return this.#operand.isEmpty();
    return this.#mayLieIn(other) && this.relate(other).isEquals();
  }

  relate(other: Geometry): IntersectionMatrix {
    return relate(this.#operand, other);
  }

  distance(other: Geometry): number {
    return this.#distanceUpTo(other, Infinity);
  }

  isWithinDistance(other: Geometry, distance: number): boolean {
    checkKind("distance", distance, "a number");
    checkGeometry(other);
    if (!(distance >= 0))
      throw new GeometryError("INVALID_ARGUMENT", `The distance must be 0 or more, not ${distance}`);
    if (other.isEmpty() || this.#operand.isEmpty()) return false;
    if (distance === Infinity) return true;
    // The doubled margin is clear of rounding.
    return (
      this.#bounds.expandBy(2 * distance).intersects(other.getBounds()) &&
      this.#distanceUpTo(other, distance) <= distance
    );
  }

  #distanceUpTo(other: Geometry, limit: number): number {
    checkFinite(other);
    if (other.isEmpty() || this.#operand.isEmpty()) return Infinity;
    return this.intersects(other) ? 0 : gapToOutline(this.#edgeIndex(), other, limit);
  }

  /** Whether the other lies in this, where that is plain without the matrix. A point may be as far out as `limit`. */
  #holds(other: Geometry, limit: "interior" | "boundary"): boolean | undefined {
    checkGeometry(other);
    if (other.isEmpty() || !this.#bounds.intersects(other.getBounds())) return false;
    if (!this.#isArea) return this.intersects(other) && undefined;
    const locations = samplesOf(other).map(([x, y]) => this.#locate(x, y));
    if (locations.includes("exterior")) return false;
    if (getDimension(other) === 0) return limit === "boundary" || locations.includes("interior");
    return this.#meetsEdges(other) ? undefined : !this.#hasPartIn(other);
  }

  #mayLieIn(other: Geometry): boolean {
    checkGeometry(other);
    return !this.#operand.isEmpty() && other.getBounds().contains(this.#bounds);
  }

  /** Whether the other may be partly in this and partly out. */
  #mayStraddle(other: Geometry): boolean {
    return this.#meetsEdges(other) || (this.intersects(other) && this.#holds(other, "boundary") !== true);
  }

  #meetsEdges(other: Geometry): boolean {
    checkGeometry(other);
    return this.#bounds.intersects(other.getBounds()) && meetsOutline(this.#edgeIndex(), other);
  }

  /** Whether a ring, line or point of this lies in an area of the other, given that their edges do not meet. */
  #hasPartIn(other: Geometry): boolean {
    if (getDimension(other) < 2) return false;
    return getParts(other).some((part) => {
      if (part.type !== "Polygon") return false;
      const { minX, minY, maxX, maxY } = part.getBounds();
      return this.#samples.some(([x, y]) => x > minX && x < maxX && y > minY && y < maxY && isInside(part, x, y));
    });
  }

  #locate(x: number, y: number): PointLocation {
    this.#rings ??= this.#isArea ? this.#edgeIndex() : indexAreas(this.#operand);
    return this.#rings.locate(x, y);
  }

  #edgeIndex(): EdgeIndex {
    this.#edges ??= outlineOf(this.#operand);
    return this.#edges;
  }
}

function samplesOf(geometry: Geometry): number[][] {
  if (geometry.type === "GeometryCollection") return geometry.geometries.flatMap(samplesOf);
  if (geometry.type === "MultiPoint") return geometry.getCoordinates().filter(({ length }) => length > 0);
  return endsOf(geometry).map((_, i, ends) => {
    const start = i === 0 ? 0 : ends[i - 1];
    return geometry.flatCoordinates.slice(start, start + 2);
  });
}

/** Reads the rings as `makeValid` does: a hole takes away inside the shell and adds outside it. */
function isInside({ flatCoordinates, ends, stride }: Polygon, x: number, y: number): boolean {
  const [inShell, ...inHoles] = ends.map(
    (end, i) => locateInRing(flatCoordinates, i === 0 ? 0 : ends[i - 1], end, stride, x, y) === "interior",
  );
  return inShell !== inHoles.includes(true);
}
