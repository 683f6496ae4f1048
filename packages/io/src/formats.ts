import type { Format } from "./format.js";

/** The options of the formats' readers, joined. */
export type FormatReadOptions = unknown;

/** The options of the formats' writers, joined. */
export type FormatWriteOptions = unknown;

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
    // entry("csv", "CSV", [".csv", ".tsv"], async () => (await import("./csv/format.js")).csv, { sidecars: [".prj"] }),
  ];
}
