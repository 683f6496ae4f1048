import { createPacer, type SimpleFeature, type SimpleFeatureCollection } from "@geo/feature";
import { FreeNames, toRereadable } from "@geo/feature/internal";
import { checkKind } from "@geo/referencing/internal";
import type { Format, FormatOutput, FormatWriter } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import type { WriteOptions } from "../../core/write/write-options.js";
import { Archive } from "./archive.js";
import { metadataOf } from "./metadata.js";
import type { PMTilesWriteOptions } from "./options.js";
import { Pieces } from "./pieces.js";
import { cutTiles } from "./pyramid.js";
import { rankVertices } from "./rank-vertices.js";
import { TileEncoder } from "./tile-encoder.js";
import { TileLayer } from "./tile-layer.js";
import { tileId } from "./world.js";
import { checkZooms, chooseZooms, type ZoomRange } from "./zooms.js";

/** Vector tiles in one file. The features are gathered in compact lists, and cut once they are all known. */
export const pmtiles: Format<unknown, PMTilesWriteOptions> = { createWriter };

function createWriter(output: FormatOutput, features: SimpleFeatureCollection, options: WriteOptions): FormatWriter {
  const { name: file } = output;
  const { layers: others = [], reprojection, signal } = options;
  checkZooms(options, file);
  checkKind("layers", others, "an array");
  for (const name of ["title", "subtitle", "caption"] as const) checkKind(name, options[name] ?? "", "text");
  const pieces = new Pieces();
  const layers = [new TileLayer(output.layerName, features, { pieces, first: 0, file }, reprojection)];

  async function finish(): Promise<void> {
    const pacer = createPacer({ signal });
    const names = new FreeNames([output.layerName]);
    for (const other of others) {
      const more = await toRereadable(other?.features, { signal });
      const first = layers.reduce((sum, { count }) => sum + count, 0);
      const layer = new TileLayer(names.take(more.schema.typeName), more, { pieces, first, file }, reprojection);
      for (const feature of more) {
        layer.add(feature);
        if (pacer.isDue()) await pacer.pause(0);
      }
      layers.push(layer);
    }
    if (pieces.count === 0)
      throw new FormatError("CANNOT_HOLD", "there is nothing to put in tiles, and an archive needs at least one", {
        file,
      });
    const zooms = chooseZooms(pieces, options, file);
    await rankVertices(pieces, pacer);
    const encoder = new TileEncoder(pieces, layers, zooms, options.makeValid ?? false);
    const archive = new Archive(output.scratch());
    for (const [tile, members] of cutTiles(pieces, zooms.max)) {
      const bytes = tile.zoom >= zooms.min ? encoder.encode(tile, members) : undefined;
      if (bytes?.length) archive.add(tileId(tile), bytes);
      if (pacer.isDue()) await pacer.pause(0);
    }
    await archive.writeTo(output.file, zooms, metadataOf(layers, zooms, options), pacer);
    for (const { losses } of layers) losses.report(output);
    reportThinning(encoder.shown, zooms, output);
  }
  return { write: (feature: SimpleFeature): void => layers[0].add(feature), finish };
}

function reportThinning(shown: Uint32Array, { min, max }: ZoomRange, output: FormatOutput): void {
  const counts: string[] = [];
  for (let zoom = min; zoom <= max; zoom++) {
    const count = shown.reduce((sum, zooms) => sum + ((zooms >> zoom) & 1), 0);
    if (count < shown.length) counts.push(`${count} at zoom ${zoom}`);
  }
  if (counts.length === 0) return;
  output.warn(
    `${output.name}: of ${shown.length} features, those too small or too close to tell apart are left out, which leaves ${counts.join(", ")}; the highest zoom is ${max}`,
  );
}
