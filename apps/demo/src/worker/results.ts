import type { SimpleFeatureCollection } from "@geo/feature";
import type { Layers, WriteOptions } from "@geo/io";
import type { Recipe } from "../model/recipe.js";

/** What a recipe gives. */
export interface Made {
  readonly features: SimpleFeatureCollection;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** The attribute that a result is first coloured by. */
  readonly colorBy?: string;
  /** What writing them must heed, as the command that makes the same features does. */
  readonly writing?: Pick<WriteOptions, "preferredCRS"> & { readonly overhang?: boolean };
}

const results = new Map<number, Promise<Made | Layers>>();

/** The result for the key of a recipe or a set of files, which is made once. */
export function remember<T extends Made | Layers>(key: number, make: () => Promise<T>): Promise<T> {
  if (!results.has(key)) results.set(key, make());
  return results.get(key) as Promise<T>;
}

/** Frees everything but the results of these recipes. */
export function keepOnly(recipes: readonly Recipe[]): void {
  const kept = new Set(recipes.map(({ key }) => key));
  for (const [key, result] of results) {
    if (kept.has(key)) continue;
    results.delete(key);
    // A failure has been reported to whoever asked for the result.
    result.then(close, () => {});
  }
}

function close(result: Made | Layers): void {
  if ("close" in result) result.close();
}
