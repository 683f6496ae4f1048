import type { LayerRequest } from "./drawing.js";

/** How to write a layer. */
export interface ExportSettings {
  readonly extension: string;
  /** By default the layer's own; WGS 84 for GeoJSON, and for a picture one that fits. */
  readonly crs?: string;
  /** If given, vertices are added until curves are this close. */
  readonly tolerance?: number;
  readonly clip?: boolean;
  readonly lenient?: boolean;
  /** For the formats that are maps. */
  readonly picture?: Picture;
}

export interface Picture {
  /** From the bottom up, with the layer that is exported among them. */
  readonly layers: readonly LayerRequest[];
  readonly title?: string;
  readonly graticule?: boolean;
}
