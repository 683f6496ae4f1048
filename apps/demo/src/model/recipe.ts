import type { GridMode, GridShape, Orientation } from "@geo/grid";
import type { OpenOptions } from "@geo/io";
import type { BBox } from "@geo/referencing";

/**
 * How to make a layer's features. The page keeps recipes and the worker only remembers their results, so the worker can
 * be ended at any moment without the loss of a layer.
 */
export type Recipe = FileRecipe | GridRecipe | EditRecipe;

export type ReadingOptions = Omit<OpenOptions, "crs" | "signal" | "onProgress"> & { readonly crs?: string };

/** Files that belong together, such as a shapefile's parts. */
export interface FileSet {
  readonly key: number;
  readonly files: readonly File[];
  readonly options: ReadingOptions;
}

/** A layer in a set of files. */
export interface FileEntry {
  readonly typeName: string;
  readonly fileName: string;
  /** Whether the file has other layers too. */
  readonly needsName: boolean;
}

export interface FileRecipe extends FileEntry {
  readonly kind: "file";
  readonly key: number;
  readonly set: FileSet;
}

export interface GridSettings {
  readonly shape: GridShape;
  readonly size: string;
  readonly orientation?: Orientation;
  readonly mode: GridMode;
  readonly crs?: string;
  readonly bbox?: BBox;
  readonly mask?: Selection;
  readonly totals?: Totals;
}

export interface Totals {
  readonly points: Selection;
  readonly statistic: "count" | "sum" | "mean" | "min" | "max" | "distinct";
  /** Absent for a count. */
  readonly field?: string;
  readonly dropEmpty: boolean;
}

export interface GridRecipe extends GridSettings {
  readonly kind: "grid";
  readonly key: number;
}

export type Edit = { readonly kind: "fix" } | { readonly kind: "simplify"; readonly tolerance: number };
export type EditRecipe = Edit & { readonly key: number; readonly of: Recipe };

/** The features of a layer that pass a filter. */
export interface Selection {
  readonly name: string;
  readonly recipe: Recipe;
  /** CQL, or empty for all. */
  readonly filter: string;
}

let lastKey = 0;

/** A number that no other layer, recipe or set of files has. */
export function nextKey(): number {
  return ++lastKey;
}

/** The recipe before any edit. */
export function originOf(recipe: Recipe): FileRecipe | GridRecipe {
  return "of" in recipe ? originOf(recipe.of) : recipe;
}

/** The attribute that holds a statistic, as the `geo` command names it. */
export function attributeOf({ statistic, field }: Totals): string {
  return field === undefined ? statistic : `${statistic}_${field}`;
}
