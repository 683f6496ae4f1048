import type { CSVReadOptions, CSVWriteOptions } from "./csv/options.js";
import type { Format } from "./format.js";
import type { GeoJSONReadOptions, GeoJSONWriteOptions } from "./geojson/options.js";
import type { SVGWriteOptions } from "./svg/options.js";
import type { TopoJSONReadOptions } from "./topojson/options.js";

/** The options of the formats' readers, joined. */
export type FormatReadOptions = CSVReadOptions & GeoJSONReadOptions & TopoJSONReadOptions;

/** The options of the formats' writers, joined. */
export type FormatWriteOptions = CSVWriteOptions & GeoJSONWriteOptions & SVGWriteOptions;

/** A file format, and what can be done with it. */
export interface FormatInfo {
  /** What the `format` option takes. */
  readonly name: string;
  readonly title: string;
  /** In lower case, with the dot; the usual one first. */
  readonly extensions: readonly string[];
  /** The extensions of companion files, which are read, replaced and removed with the main one. */
  readonly sidecars: readonly string[];
  readonly canRead: boolean;
  readonly canWrite: boolean;
  /** Whether it is written from start to end, and so can go to a stream. */
  readonly canStream: boolean;
  /** Whether one file holds several layers. */
  readonly hasLayers: boolean;
}

export interface FormatEntry extends FormatInfo {
  /** Formats are loaded on first use, to keep start-up and bundles small. */
  load(): Promise<Format<FormatReadOptions, FormatWriteOptions>>;
}

/** Unless its line says otherwise, a format is read and written, as one file of one layer, and not streamed. */
export function entry(
  name: string,
  title: string,
  extensions: readonly string[],
  load: FormatEntry["load"],
  traits: Partial<FormatInfo> = {},
): FormatEntry {
  const usual = { sidecars: [], canRead: true, canWrite: true, canStream: false, hasLayers: false };
  return { name, title, extensions, ...usual, ...traits, load };
}

/** Every format. */
export function formatTable(): FormatEntry[] {
  return [
    entry("geojson", "GeoJSON", [".geojson", ".json"], async () => (await import("./geojson/format.js")).geojson, {
      canStream: true,
    }),
    entry(
      "geojsonseq",
      "GeoJSONSeq",
      [".geojsonl", ".geojsons", ".geojsonseq", ".ndjson", ".jsonl"],
      async () => (await import("./geojson/format.js")).geojsonSeq,
      { canStream: true },
    ),
    entry("topojson", "TopoJSON", [".topojson"], async () => (await import("./topojson/format.js")).topojson, {
      canWrite: false,
      hasLayers: true,
    }),
    entry("csv", "CSV", [".csv", ".tsv"], async () => (await import("./csv/format.js")).csv, {
      sidecars: [".prj", ".csvt"],
      canStream: true,
    }),
    entry(
      "properties",
      "GeoTools property file",
      [".properties"],
      async () => (await import("./properties/format.js")).properties,
      { canStream: true },
    ),
    entry("svg", "SVG", [".svg"], async () => (await import("./svg/format.js")).svg, {
      canRead: false,
      canStream: true,
    }),
  ];
}
