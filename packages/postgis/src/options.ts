import type { ReprojectionOptions, TaskOptions } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { type CRSLike, checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { PostGISError } from "./postgis-error.js";

interface ConnectOptions extends TaskOptions {
  /** In milliseconds, how long to wait for a connection, or for others to let go of a table. By default 30 s. */
  readonly timeout?: number;
}

/** How to open a database. */
export interface OpenOptions extends ConnectOptions {
  /** The CRS of every geometry, whatever its SRID says. */
  readonly crs?: CRSLike;
  /** Columns to read as text, whatever their type. */
  readonly textColumns?: readonly string[];
}

/** How to read a table or a view. */
export interface ReadOptions extends OpenOptions {
  /** The table, as `name` or `schema.name`, unless the URL has a `table`. */
  readonly layer?: string;
}

/** How to write a table. */
export interface WriteOptions extends ConnectOptions {
  /** The table, as `name` or `schema.name`, unless the URL has a `table`. */
  readonly layer?: string;
  /** Replaces a table that exists. */
  readonly overwrite?: boolean;
  /** Adds to a table that exists. */
  readonly append?: boolean;
  /** The name of a further column, which gets each feature's id. */
  readonly idAttribute?: string;
  /** The CRS to write in. By default the features' own. */
  readonly reprojectTo?: CRSLike;
  /** How features get to that CRS. */
  readonly reprojection?: ReprojectionOptions;
  /** A new table gets an index on each geometry, unless this is false. */
  readonly spatialIndex?: boolean;
}

/** What a write did. */
export interface WriteResult {
  /** How many features were written. */
  readonly count: number;
  /** A line for each thing that the table could not hold as it was. */
  readonly warnings: readonly string[];
}

/** The longest wait that both Node and PostgreSQL can count. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** `names` are the options besides those of every task. */
export function checkOptions(options: ReadOptions & WriteOptions, names: readonly (keyof typeof options)[]): void {
  checkOptionNames(options, [...names, "signal", "onProgress"], PostGISError);
  checkTaskOptions(options);
  const { timeout = 1, layer = "", idAttribute = "", textColumns = [] } = options;
  checkKind("layer", layer, "text");
  checkKind("idAttribute", idAttribute, "text");
  checkKind("textColumns", textColumns, "an array");
  if (typeof timeout !== "number" || !(timeout >= 1 && timeout <= MAX_TIMEOUT))
    throw invalidOption("timeout", `takes milliseconds from 1 to ${MAX_TIMEOUT}, not ${String(timeout)}`);
  for (const name of ["overwrite", "append", "spatialIndex"] as const)
    if (typeof (options[name] ?? false) !== "boolean") throw invalidOption(name, "takes true or false");
  if (options.overwrite && options.append) throw invalidOption("append", 'cannot go with the "overwrite" option');
}

export function invalidOption(option: string, problem: string): PostGISError {
  return new PostGISError("INVALID_OPTION", `the "${option}" option ${problem}`, { option });
}
