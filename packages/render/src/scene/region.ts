import { createPacer, type SimpleFeatureCollection } from "@geo/feature";
import { getParts } from "@geo/geometry";
import { boxOf } from "@geo/geometry/internal";
import type { BBox, CoordinateReferenceSystem } from "@geo/referencing";
import { insetOf } from "./usa.js";

/** Undefined unless the coordinates are angles. */
export function degreesPerUnit(crs: CoordinateReferenceSystem | undefined): number | undefined {
  const unit = crs?.axes[0].unit;
  return unit?.kind === "angle" ? (unit.factor * 180) / Math.PI : undefined;
}

/** Where on the globe lon/lat features are, in degrees. */
export class Region {
  /** For each inset of the United States, or undefined for the rest of the world: whether a line or an area is there. */
  readonly insets: Set<string | undefined> = new Set();
  /** For each degree of longitude from −180, the least and the greatest that are taken in it. */
  readonly #wests = new Float64Array(360).fill(Number.POSITIVE_INFINITY);
  readonly #easts = new Float64Array(360).fill(Number.NEGATIVE_INFINITY);
  #south = Number.POSITIVE_INFINITY;
  #north = Number.NEGATIVE_INFINITY;
  #isOffGlobe = false;

  /** Whether some coordinates are too large to be the angles that their CRS says they are. */
  get isOffGlobe(): boolean {
    return this.#isOffGlobe;
  }

  async addAll(features: SimpleFeatureCollection, signal: AbortSignal | undefined): Promise<void> {
    const pacer = createPacer({ signal });
    const degrees = degreesPerUnit(features.schema.crs) ?? 1;
    for (const feature of features) {
      const geometry = feature.getDefaultGeometry();
      for (const part of geometry ? getParts(geometry) : []) {
        const box = boxOf(part.flatCoordinates, part.stride);
        for (let i = 0; i < 4; i++) box[i] *= degrees;
        if (this.add(box) && part.type !== "Point") this.insets.add(insetOf(box)?.name);
      }
      if (pacer.isDue()) await pacer.pause(0);
    }
  }

  add([west, south, east, north]: BBox): boolean {
    if (!Number.isFinite(west + south + east + north)) return false;
    if (Math.max(-west, east) > 360.001 || Math.max(-south, north) > 90.001) {
      this.#isOffGlobe = true;
      return false;
    }
    this.#south = Math.min(this.#south, south);
    this.#north = Math.max(this.#north, north);
    for (let degree = Math.floor(west); degree <= east; degree++) {
      const slot = (degree + 900) % 360;
      const shift = slot - 180 - degree;
      this.#wests[slot] = Math.min(this.#wests[slot], Math.max(west, degree) + shift);
      this.#easts[slot] = Math.max(this.#easts[slot], Math.min(east, degree + 1) + shift);
    }
    return true;
  }

  /** The box that leaves out the widest gap in longitude. Across the antimeridian, its east is over 180. */
  toBBox(): BBox | undefined {
    const taken = [...this.#wests.keys()].filter((slot) => Number.isFinite(this.#wests[slot]));
    if (taken.length === 0) return undefined;
    let [west, east] = [this.#wests[taken[0]], this.#easts[taken[taken.length - 1]]];
    for (let i = 1; i < taken.length; i++) {
      const [from, to] = [this.#wests[taken[i]], this.#easts[taken[i - 1]] + 360];
      if (to - from < east - west) [west, east] = [from, to];
    }
    return [west, this.#south, east, this.#north];
  }
}
