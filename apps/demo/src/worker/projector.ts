import { type Geometry, type SimpleFeatureCollection, transformGeometry } from "@geo/feature";
import { type CRSTransform, findMathTransform, GeoError } from "@geo/referencing";
import type { Sheet } from "../model/drawing.js";
import { parseMapCRS } from "./map-crs.js";

export type Target = Pick<Sheet, "crs" | "tolerance">;

/** Puts a layer's geometries on the map. What cannot go there is an error to report, and no reason to stop. */
export class Projector {
  /** Absent if the layer has no CRS, or none that leads to the map's. */
  readonly transform: CRSTransform | undefined;
  readonly refusal: string | undefined;
  readonly #options: { clip: true; tolerance: number };

  constructor(layer: SimpleFeatureCollection, { crs, tolerance }: Target) {
    const source = layer.schema.crs;
    const choice = { areaOfInterest: () => layer.getBounds(), dimensions: 2, lenient: true } as const;
    const found = source && attempt(() => findMathTransform(source, parseMapCRS(crs), choice));
    if (found instanceof GeoError) this.refusal = found.message;
    else this.transform = found;
    this.#options = { clip: true, tolerance };
  }

  project(geometry: Geometry): Geometry | GeoError | undefined {
    const { transform } = this;
    return transform && attempt(() => transformGeometry(geometry, transform, this.#options));
  }
}

function attempt<T>(work: () => T): T | GeoError {
  try {
    return work();
  } catch (error) {
    if (error instanceof GeoError) return error;
    throw error;
  }
}
