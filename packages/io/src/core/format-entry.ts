import { checkKind } from "@geo/referencing/internal";
import type { Format } from "./format.js";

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
  /** Whether its writer takes features to longitude and latitude on WGS 84 unasked, as GeoJSON's does. */
  readonly isLonLat: boolean;
}

/**
 * A line of the table of formats. Unless it says otherwise, a format is one file of one layer that is not streamed,
 * and is read and written as far as its `Format` has the methods.
 */
export interface FormatEntry<Read = object, Write = object> extends Partial<FormatInfo> {
  readonly name: string;
  readonly extensions: readonly string[];
  /** The format, or a function that loads it on first use. */
  readonly format: Format<Read, Write> | (() => Promise<Format<Read, Write>>);
  /** The names of its own options. One that no format lists is refused as a misspelling. */
  readonly options?: { readonly read?: readonly (keyof Read)[]; readonly write?: readonly (keyof Write)[] };
  /** How its files may begin, a character for each byte, to know one whose name does not tell. */
  readonly signatures?: readonly string[];
  /** The extensions of other programs' indexes, which are never read, and are removed when the file is replaced. */
  readonly indexes?: readonly string[];
  /** Whether it stores the ids that features come with. */
  readonly keepsIds?: boolean;
  /** Whether it stores the integer keys of features that come from a table. */
  readonly keepsKeys?: boolean;
  /** For a format of several layers: whether its writer makes a file of one, and carries no others over. */
  readonly writesOneLayer?: boolean;
  /** Whether a folder of its files may be one table. Its layers then count their rows, and give batches and pages. */
  readonly canPartition?: boolean;
}

/** A line with nothing left out. */
export interface KnownFormat extends FormatInfo {
  readonly readOptions: readonly string[];
  readonly writeOptions: readonly string[];
  readonly signatures: readonly string[];
  readonly indexes: readonly string[];
  readonly keepsIds: boolean;
  readonly keepsKeys: boolean;
  /** Whether a store can change one of a file's layers and keep the others. */
  readonly keepsLayers: boolean;
  readonly canPartition: boolean;
  load(): Promise<Format<object, object>>;
}

export function completeEntry<Read, Write>(entry: FormatEntry<Read, Write>): KnownFormat {
  const { name, title = name, extensions, sidecars = [], signatures = [], format, options } = entry;
  checkKind("indexes", entry.indexes ?? [], "an array");
  for (const index of entry.indexes ?? []) checkKind("indexes[…]", index, "text");
  const isLazy = typeof format === "function";
  const lowerCase = (texts: readonly string[]): string[] => texts.map((text) => text.toLowerCase());
  return {
    name,
    title,
    extensions: lowerCase(extensions),
    sidecars: lowerCase(sidecars),
    canRead: entry.canRead ?? (isLazy || format.open !== undefined),
    canWrite: entry.canWrite ?? (isLazy || format.createWriter !== undefined),
    canStream: entry.canStream ?? false,
    hasLayers: entry.hasLayers ?? false,
    isLonLat: entry.isLonLat ?? false,
    readOptions: options?.read?.map(String) ?? [],
    writeOptions: options?.write?.map(String) ?? [],
    signatures,
    indexes: lowerCase(entry.indexes ?? []),
    keepsLayers: Boolean(entry.hasLayers && !entry.writesOneLayer),
    keepsKeys: entry.keepsKeys ?? false,
    canPartition: entry.canPartition ?? false,
    keepsIds: entry.keepsIds ?? false,
    load: async () => (isLazy ? await format() : format) as Format<object, object>,
  };
}
