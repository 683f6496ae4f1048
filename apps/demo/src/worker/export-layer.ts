import { type Geometry, mapGeometries, reprojectFeatures, type SimpleFeature } from "@geo/feature";
import { writeFeaturesToBytes } from "@geo/io";
import { type CRSTransform, equalsIgnoreMetadata } from "@geo/referencing";
import { countOf } from "../model/count-of.js";
import type { LayerRequest } from "../model/drawing.js";
import { describeShift } from "./datum-shift.js";
import { select } from "./make-features.js";
import { parseMapCRS } from "./map-crs.js";
import { beginStep } from "./progress.js";

export interface ExportSettings {
  readonly extension: string;
  /** By default the layer's own. */
  readonly crs: string | undefined;
  /** If given, vertices are added until curves are this close. */
  readonly tolerance: number | undefined;
  readonly lenient: boolean;
}

export interface Exported {
  /** The main file first. */
  readonly files: readonly File[];
  readonly count: number;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export async function exportLayer(layer: LayerRequest, settings: ExportSettings): Promise<Exported> {
  const { extension, crs, tolerance, lenient } = settings;
  let features = await select(layer);
  const onProgress = beginStep(`Writing ${layer.name}`, features.size());
  const notes = new Set<string>();
  const emptied = new Set<string>();
  const own = features.schema.crs;
  const target = crs === undefined ? own : parseMapCRS(crs);

  if (own && target && !equalsIgnoreMetadata(own, target)) {
    const onTransform = (transform: CRSTransform): void => {
      for (const note of describeShift(transform)) notes.add(note);
    };
    const noteEmpty = (geometry: Geometry, { id }: SimpleFeature): Geometry => {
      if (geometry.isEmpty()) emptied.add(id);
      return geometry;
    };
    const options = { clip: true, tolerance, lenient, onTransform };
    features = mapGeometries(reprojectFeatures(features, target, options), noteEmpty);
  }

  const stem = layer.name.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_");
  const keepCRS = !own || !target || !equalsIgnoreMetadata(target, "EPSG:4326");
  const options = { layer: stem, colorBy: layer.colorBy, keepCRS, onProgress };
  const { count, warnings, files } = await writeFeaturesToBytes(features, stem + extension, options);
  const offMap = `The geometry of ${countOf(emptied.size, "feature")} is empty, or lies off the map of ${target?.name}`;
  return {
    files: Object.entries(files)
      .map(([name, bytes]) => new File([bytes], name))
      .reverse(),
    count,
    notes: [...notes],
    warnings: emptied.size > 0 ? [...warnings, offMap] : warnings,
  };
}
