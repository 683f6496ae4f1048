import type { TaskOptions } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { type CRSLike, checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { FormatReadOptions } from "../../formats/table.js";
import { FormatError } from "../format-error.js";
import { formatTable } from "../registry.js";
import type { Guess } from "./one-pass.js";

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
  /**
   * The most bytes to unpack from a zip, a .gz, or one block of Parquet or Arrow. By default 200 times the packed size,
   * but at least 256 MB, and for a zip at most 4 GB.
   */
  readonly maxUnzippedSize?: number;
  /** From `inOnePass`: leave to guess the types in a large CSV, which is then read-only. */
  readonly guess?: Guess;
}

// biome-ignore format: a list of words
const COMMON: readonly (keyof OpenOptions)[] = [
  "format", "encoding", "crs", "create", "maxUnzippedSize", "guess", "signal", "onProgress",
];

export function checkOpenOptions(options: OpenOptions, others: readonly string[] = []): void {
  const own = formatTable().flatMap(({ readOptions }) => readOptions);
  checkOptionNames(options, [...new Set([...COMMON, ...others, ...own])], FormatError);
  checkTaskOptions(options);
  if (options.encoding !== undefined) checkKind("encoding", options.encoding, "text");
}
