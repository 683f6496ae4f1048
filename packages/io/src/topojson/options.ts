import type { GeoJSONReadOptions } from "../geojson/options.js";

/** How TopoJSON is read. */
export interface TopoJSONReadOptions extends GeoJSONReadOptions {
  /** False leaves shapes that were stitched across the antimeridian for D3 as they are, instead of cutting them again. */
  readonly unstitch?: boolean;
}
