import { STYLE_FLAGS } from "../flags/picture.js";
import type { WriteFlags } from "../flags/writing.js";
import { withFlags } from "../terminal/failure.js";
import { warn } from "../terminal/messages.js";

// biome-ignore format: a table
const HEEDED_BY: readonly [flags: readonly (keyof WriteFlags)[], formats: readonly string[]][] = [
  [["precision"], ["geojson", "geojsonseq", "csv", "xlsx", "kml", "kmz", "gpx"]],
  [["spatialIndex"], ["shapefile", "flatgeobuf", "geopackage", "postgis"]],
  [["toDelimiter"], ["csv"]],
  [["geometryAs"], ["csv", "xlsx"]],
  [[...STYLE_FLAGS.map(([name]) => name), "legend", "graticule"], ["svg", "png", "html"]],
  [["title", "subtitle", "caption"], ["svg", "png", "html", "pmtiles"]],
  [["width", "height"], ["svg", "png"]],
  [["scale"], ["png"]],
  [["minZoom", "maxZoom"], ["pmtiles"]],
];

/** The library passes over other formats' options, but whoever typed a flag expects something of it. */
export function warnOfIdleFlags(flags: WriteFlags, format: { name: string; title: string }): void {
  // A zip may hold any format.
  if (format.name === "zip") return;
  for (const [names, formats] of HEEDED_BY) {
    const idle = formats.includes(format.name) ? [] : names.filter((name) => flags[name] !== undefined);
    for (const name of idle) warn(withFlags(`the "${name}" option does nothing for ${format.title}`));
  }
}
