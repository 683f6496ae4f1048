import type { WriteFlags } from "../flags/writing.js";
import { withFlags } from "../terminal/failure.js";
import { warn } from "../terminal/messages.js";

const HEEDED_BY: readonly [flags: readonly (keyof WriteFlags)[], formats: readonly string[]][] = [
  [["precision"], ["geojson", "geojsonseq", "csv"]],
  [["spatialIndex"], ["shapefile", "flatgeobuf", "geopackage"]],
  [["toDelimiter", "geometryAs"], ["csv"]],
  [["colorBy", "classes", "breaks", "title", "subtitle", "legendTitle", "caption", "width", "height"], ["svg"]],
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
