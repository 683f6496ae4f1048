import type { ReprojectionOptions, TaskOptions } from "@geo/feature";
import { checkTaskOptions, checkThreads } from "@geo/feature/internal";
import { type CRSLike, checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { FormatWriteOptions } from "../../formats/table.js";
import { FormatError } from "../format-error.js";
import { formatTable } from "../registry.js";

/** How to write features. Each format ignores the options of the others. */
export interface WriteOptions extends TaskOptions, FormatWriteOptions {
  /** A name from `listFormats()`. By default the file's extension decides. */
  readonly format?: string;
  /** The layer's name, in formats that store one. By default the features' type name. */
  readonly layer?: string;
  /** The name of a further attribute, which gets each feature's id. Most formats have no other place for it. */
  readonly idAttribute?: string;
  /** The CRS to write in. By default the features' own, but WGS 84 for a lon/lat format such as GeoJSON. */
  readonly reprojectTo?: CRSLike;
  /** The same, except that a lon/lat format stays in WGS 84. A fitted grid has one. */
  readonly preferredCRS?: CRSLike;
  /** How features get to the file's CRS. In a lon/lat format they are cut at the antimeridian unless `clip` is false. */
  readonly reprojection?: ReprojectionOptions;
  /** Repairs invalid geometry, and keeps it valid through reprojection and rounding. */
  readonly makeValid?: boolean;
  /** Orders the features along a Hilbert curve, so that a box can skip most of a GeoParquet file. */
  readonly sort?: "hilbert";
  /** How many threads may work. By default a large reprojection gets a second one, and with 1 it does not. */
  readonly threads?: number;
}

/** How to write features to disk. */
export interface WriteFileOptions extends WriteOptions {
  /** Replaces a file that exists, with all its sidecars and layers. */
  readonly overwrite?: boolean;
  /** Paths that must not be replaced, under whatever name or link: a store's `files`, for example. */
  readonly protect?: readonly string[];
}

// biome-ignore format: a list of words
const COMMON: readonly (keyof WriteFileOptions)[] = [
  "format", "layer", "idAttribute", "reprojectTo", "preferredCRS", "reprojection", "makeValid", "overwrite", "protect",
  "sort", "threads", "signal", "onProgress",
];

export function checkWriteOptions(options: WriteOptions): void {
  const own = formatTable().flatMap(({ writeOptions }) => writeOptions);
  checkOptionNames(options, [...new Set([...COMMON, ...own])], FormatError);
  checkTaskOptions(options);
  checkThreads(options.threads);
  if (options.reprojection !== undefined) checkKind("reprojection", options.reprojection, "an object");
  if (options.sort !== undefined && options.sort !== "hilbert") {
    throw new FormatError("INVALID_OPTION", `the "sort" option takes "hilbert", not ${String(options.sort)}`, {
      option: "sort",
    });
  }
  checkKind("layer", options.layer ?? "", "text");
}
