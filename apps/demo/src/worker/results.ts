import type { SimpleFeatureCollection } from "@geo/feature";
import type { Recipe } from "../model/recipe.js";

/** What a recipe gives. */
export interface Made {
  readonly features: SimpleFeatureCollection;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

const results = new Map<number, Promise<unknown>>();

/** The result for the key of a recipe or a set of files, which is made once. */
export function remember<T>(key: number, make: () => Promise<T>): Promise<T> {
  if (!results.has(key)) results.set(key, make());
  return results.get(key) as Promise<T>;
}

/** Frees everything but the results of these recipes. */
export function keepOnly(recipes: readonly Recipe[]): void {
  const kept = new Set(recipes.map(({ key }) => key));
  for (const key of results.keys()) if (!kept.has(key)) results.delete(key);
}
