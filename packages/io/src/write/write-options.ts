import type { TaskOptions } from "@geo/feature";
import { checkOptionNames } from "@geo/referencing";
import { FormatError } from "../format-error.js";
import type { FormatWriteOptions } from "../formats.js";

/** How to write features. Each format ignores the options of the others. */
export interface WriteOptions extends TaskOptions, FormatWriteOptions {
  /** A name from `listFormats()`. By default the file's extension decides. */
  readonly format?: string;
  /** The layer's name, in formats that store one. By default the features' type name. */
  readonly layer?: string;
  /** The name of a further attribute, which gets each feature's id. Most formats have no other place for it. */
  readonly idAttribute?: string;
}

/** How to write features to disk. */
export interface WriteFileOptions extends WriteOptions {
  /** Replaces a file that exists, with all its sidecars and layers. */
  readonly overwrite?: boolean;
  /** Paths that must not be replaced, under whatever name or link: a store's `files`, for example. */
  readonly protect?: readonly string[];
}

// biome-ignore format: a list, grouped by format
const NAMES: Record<keyof WriteFileOptions, true> = {
  format: true, layer: true, idAttribute: true, overwrite: true, protect: true, signal: true, onProgress: true,
  spatialIndex: true, longText: true, keepOrder: true,
  precision: true, keepCRS: true, reprojection: true, allIds: true, members: true,
  delimiter: true, geometryAs: true, xColumn: true, yColumn: true, zColumn: true,
  title: true, subtitle: true, caption: true, colorBy: true, legendTitle: true, classes: true, breaks: true,
  outlines: true, extent: true, width: true, height: true,
};

export function checkWriteOptions(options: WriteOptions): void {
  checkOptionNames(options, Object.keys(NAMES), FormatError);
}
