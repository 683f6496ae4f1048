import type { TaskOptions } from "@geo/feature";
import type { CRSLike } from "@geo/referencing";
import { checkOptionNames } from "@geo/referencing";
import { FormatError } from "../format-error.js";
import type { FormatReadOptions } from "../formats.js";

/** How to open files. Each format ignores the options of the others. */
export interface OpenOptions extends TaskOptions, FormatReadOptions {
  /**
   * A name from `listFormats()`. By default a file's extension decides, else its first bytes. For a folder it picks
   * the files to read and the format of new layers, which is otherwise Shapefile.
   */
  readonly format?: string;
  /** The text's encoding, whatever the file claims, such as "UTF-8", "cp850" or "GB18030". */
  readonly encoding?: string;
  /** The CRS that the coordinates are in, whatever the file claims. No coordinate changes. */
  readonly crs?: CRSLike;
  /** Gives a store without layers where the file does not exist, for `createSchema` to make it. */
  readonly create?: boolean;
  /** The most bytes to unzip. By default 200 times the zip's size, but at least 256 MB and at most 4 GB. */
  readonly maxUnzippedSize?: number;
}

// biome-ignore format: a list, grouped by format
const NAMES: Record<keyof OpenOptions, true> = {
  format: true, encoding: true, crs: true, create: true, maxUnzippedSize: true, signal: true, onProgress: true,
  delimiter: true, plainQuotes: true, decimal: true, headerLine: true, skipLines: true, nullValues: true,
  textColumns: true, dateOrder: true, inferDates: true, xColumn: true, yColumn: true, zColumn: true, wktColumn: true,
  unstitch: true,
};

export function checkOpenOptions(options: OpenOptions): void {
  checkOptionNames(options, Object.keys(NAMES), FormatError);
}
