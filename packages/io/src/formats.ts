import type { CSVReadOptions, CSVWriteOptions } from "./csv/options.js";
import type { FlatGeobufWriteOptions } from "./flatgeobuf/options.js";
import type { Format } from "./format.js";
import type { GeoJSONReadOptions, GeoJSONWriteOptions } from "./geojson/options.js";
import type { GeoPackageWriteOptions } from "./geopackage/options.js";
import type { ShapefileWriteOptions } from "./shapefile/options.js";
import { extensionOf } from "./storage/file-names.js";
import type { SVGWriteOptions } from "./svg/options.js";
import type { TopoJSONReadOptions } from "./topojson/options.js";

/** The options of the formats' readers, joined. */
export type FormatReadOptions = CSVReadOptions & GeoJSONReadOptions & TopoJSONReadOptions;

/** The options of the formats' writers, joined. */
export type FormatWriteOptions = CSVWriteOptions &
  FlatGeobufWriteOptions &
  GeoJSONWriteOptions &
  GeoPackageWriteOptions &
  ShapefileWriteOptions &
  SVGWriteOptions;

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
  /** How its files may begin, a character for each byte, to know one whose name does not tell. */
  readonly signatures: readonly string[];
  /** Whether its features come back numbered, whatever ids they had. */
  readonly losesIds: boolean;
  /** Formats are loaded on first use, to keep start-up and bundles small. */
  load(): Promise<Format<FormatReadOptions, FormatWriteOptions>>;
}

/** Unless its line says otherwise, a format is read and written, as one file of one layer, and not streamed. */
export function entry(
  name: string,
  title: string,
  extensions: readonly string[],
  load: FormatEntry["load"],
  traits: Partial<FormatEntry> = {},
): FormatEntry {
  const usual = { sidecars: [], signatures: [], canRead: true, canWrite: true, canStream: false, hasLayers: false };
  return { name, title, extensions, losesIds: true, ...usual, ...traits, load };
}

/** Every format. */
export function formatTable(): FormatEntry[] {
  return [
    entry("shapefile", "Shapefile", [".shp"], async () => (await import("./shapefile/format.js")).shapefile, {
      // The last four are other programs' indexes and CRS, which would be stale beside new shapes.
      sidecars: [".shx", ".dbf", ".prj", ".cpg", ".cst", ".dbt", ".fpt", ".qix", ".sbn", ".sbx", ".fix", ".qpj"],
      signatures: ["\0\0\x27\x0a"],
    }),
    entry("zip", "Zipped shapefile", [".zip", ".shz"], async () => (await import("./zip/format.js")).zipOf(formatOf), {
      signatures: ["PK\x03\x04"],
      canStream: true,
      hasLayers: true,
    }),
    entry("dbf", "dBASE table", [".dbf"], async () => (await import("./shapefile/format.js")).dbf, {
      sidecars: [".cpg", ".cst", ".dbt", ".fpt"],
    }),
    entry("flatgeobuf", "FlatGeobuf", [".fgb"], async () => (await import("./flatgeobuf/format.js")).flatgeobuf, {
      signatures: ["fgb\x03fgb"],
    }),
    entry("geopackage", "GeoPackage", [".gpkg"], async () => (await import("./geopackage/format.js")).geopackage, {
      // SQLite's own files, which would corrupt a new database if they were left beside it.
      sidecars: [".gpkg-wal", ".gpkg-shm", ".gpkg-journal"],
      signatures: ["SQLite format 3\0"],
      hasLayers: true,
    }),
    entry("geojson", "GeoJSON", [".geojson", ".json"], async () => (await import("./geojson/format.js")).geojson, {
      signatures: ["{"],
      losesIds: false,
      canStream: true,
    }),
    entry(
      "geojsonseq",
      "GeoJSONSeq",
      [".geojsonl", ".geojsons", ".geojsonseq", ".ndjson", ".jsonl"],
      async () => (await import("./geojson/format.js")).geojsonSeq,
      { signatures: ["\x1e"], losesIds: false, canStream: true },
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
      { losesIds: false, canStream: true },
    ),
    entry("svg", "SVG", [".svg"], async () => (await import("./svg/format.js")).svg, {
      canRead: false,
      losesIds: false,
      canStream: true,
    }),
  ];
}

/** The format that a file's extension stands for. */
export function formatOf(fileName: string): FormatEntry | undefined {
  const extension = extensionOf(fileName);
  return formatTable().find(({ extensions }: FormatEntry): boolean => extensions.includes(extension));
}

/** The formats that can be read or written. */
export function listFormats(): FormatInfo[] {
  return formatTable().map(
    ({ load: _load, signatures: _signatures, losesIds: _losesIds, ...info }: FormatEntry): FormatInfo => info,
  );
}
