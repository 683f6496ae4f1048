import { createRectangle, getParts, type MultiPolygon, type Polygon, signedRingArea } from "@geo/geometry";
import { unionOfBoxes } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";

/**
 * Which cells a region selects: those `"within"` it, those with their `"center"` in it, those whose interior
 * `"intersects"` it, or those same cells cut to it, `"clip"`.
 */
export type GridMode = "within" | "center" | "intersects" | "clip";

export type Area = Polygon | MultiPolygon;

/** The place that a grid is to fill: the union of some valid areas, which may touch or overlap. */
export class Region {
  readonly areas: readonly Area[];
  /** Inside out if there are no areas. */
  readonly bbox: BBox;

  constructor(areas: readonly Area[]) {
    this.areas = areas;
    this.bbox = unionOfBoxes(areas.map((area) => area.getBounds().toBBox()));
  }

  static fromBBox(bbox: BBox): Region {
    return new Region([createRectangle(bbox)]);
  }

  /** Visits each edge of each ring, directed so that the inside is on its left. */
  forEachEdge(visit: (ax: number, ay: number, bx: number, by: number) => void): void {
    for (const { flatCoordinates: flat, ends, stride } of this.areas.flatMap((area) => getParts(area) as Polygon[])) {
      let start = 0;
      for (const end of ends) {
        const isForward = signedRingArea(flat, start, end, stride) > 0 === (start === 0);
        for (let b = start + stride; b < end; b += stride) {
          const a = b - stride;
          if (isForward) visit(flat[a], flat[a + 1], flat[b], flat[b + 1]);
          else visit(flat[b], flat[b + 1], flat[a], flat[a + 1]);
        }
        start = end;
      }
    }
  }
}
