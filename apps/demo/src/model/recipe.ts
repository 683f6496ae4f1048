import type { MeasureKind, RepeatedMatches } from "@geo/analysis";
import type { CellSystemName, GridMode, GridShape, Orientation } from "@geo/grid";
import type { OpenOptions } from "@geo/io";
import type { BBox } from "@geo/referencing";

/**
 * How to make a layer's features. The page keeps recipes and the worker only remembers their results, so the worker can
 * be ended at any moment without the loss of a layer.
 */
export type Recipe = Origin | EditRecipe;
export type Origin = FileRecipe | ResultRecipe;
/** What is made of other layers. */
export type ResultRecipe = GridRecipe | ZonesRecipe | JoinRecipe;

export type ReadingOptions = Omit<OpenOptions, "crs" | "signal" | "onProgress"> & { readonly crs?: string };

/** Files that belong together, such as a shapefile's parts, and how to read them. */
export interface FileSet {
  readonly key: number;
  /** What messages call them. */
  readonly name: string;
  /** Or a URL. */
  readonly files: readonly File[] | string;
  readonly options: ReadingOptions;
}

/** A layer in a set of files. */
export interface FileEntry {
  readonly typeName: string;
  readonly fileName: string;
  readonly format: string;
  /** Whether the file has other layers too. */
  readonly needsName: boolean;
}

export interface FileRecipe extends FileEntry {
  readonly kind: "file";
  readonly key: number;
  readonly set: FileSet;
}

/** With neither a box nor a mask, the region is the data's. */
export interface GridSettings {
  readonly shape: GridShape | CellSystemName;
  readonly size?: string;
  readonly resolution?: number;
  readonly orientation?: Orientation;
  readonly mode?: GridMode;
  readonly crs?: string;
  readonly bbox?: BBox;
  readonly mask?: Selection;
  readonly totals?: PointTotals | DataTotals;
  readonly lenient?: boolean;
}

export interface ZonesSettings {
  readonly zones: Selection;
  readonly totals: DataTotals;
  readonly lenient?: boolean;
}

interface Summary {
  readonly statistic: string;
  /** Absent for a count, a length, an area or a cover. */
  readonly field?: string;
  readonly dropEmpty: boolean;
}

/** The command's `--points`. */
export interface PointTotals extends Summary {
  readonly points: Selection;
}

/** The command's `--data`. */
export interface DataTotals extends Summary {
  readonly data: Selection;
  readonly by?: string;
  readonly measure?: MeasureKind;
  readonly insideMask?: boolean;
  readonly hotSpots?: boolean;
}

export interface JoinSettings {
  readonly left: Selection;
  readonly right: Selection;
  readonly on: readonly [left: string, right: string];
  readonly looseKeys?: boolean;
  readonly inner?: boolean;
  readonly prefix?: string;
  readonly repeated?: RepeatedMatches;
}

export type GridRecipe = GridSettings & { readonly kind: "grid"; readonly key: number };
export type ZonesRecipe = ZonesSettings & { readonly kind: "zones"; readonly key: number };
export type JoinRecipe = JoinSettings & { readonly kind: "join"; readonly key: number };

export type Edit = { readonly kind: "fix" } | { readonly kind: "simplify"; readonly tolerance: number };
/** It changes only the features that pass its filter. */
export type EditRecipe = Edit & { readonly key: number; readonly of: Recipe; readonly filter: string };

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
export function originOf(recipe: Recipe): Origin {
  return "of" in recipe ? originOf(recipe.of) : recipe;
}

/** The edits in the order in which they were made. */
export function editsOf(recipe: Recipe): EditRecipe[] {
  return "of" in recipe ? [...editsOf(recipe.of), recipe] : [];
}

/** The same edits, made to other features. */
export function withOrigin(recipe: Recipe, origin: Origin): Recipe {
  return "of" in recipe ? { ...recipe, key: nextKey(), of: withOrigin(recipe.of, origin) } : origin;
}

/** Whether an edit was made to every feature of a selection. */
export function covers(edit: EditRecipe, { filter }: Selection): boolean {
  return edit.filter === "" || edit.filter === filter;
}

export function isSystem(shape: string): shape is CellSystemName {
  return ["inspire", "bng", "h3", "quadkey"].includes(shape);
}

export function dataOf(totals: PointTotals | DataTotals): Selection {
  return "points" in totals ? totals.points : totals.data;
}

/** As `--stat` takes it. */
export function statOf({ statistic, field }: Summary): string {
  return field === undefined ? statistic : `${statistic}:${field}`;
}

/** Whether a file's format has columns among which the reading options choose. */
export function isTable({ format }: FileEntry): boolean {
  return ["csv", "xlsx", "parquet", "arrow"].includes(format);
}
