import type { SimpleFeatureCollection } from "@geo/feature";
import type { Recipe, Selection } from "../model/recipe.js";
import { editFeatures } from "./edit-features.js";
import { makeGrid } from "./make-grid.js";
import { readLayer } from "./read-files.js";
import { type Made, remember } from "./results.js";

export function make(recipe: Recipe): Promise<Made> {
  return remember(recipe.key, async () => {
    if (recipe.kind === "file") return readLayer(recipe);
    if (recipe.kind !== "grid") return editFeatures(await make(recipe.of), recipe);
    const { mask, totals } = recipe;
    return makeGrid(recipe, mask && (await select(mask)), totals && (await select(totals.points)));
  });
}

export async function select({ recipe, filter }: Selection): Promise<SimpleFeatureCollection> {
  const { features } = await make(recipe);
  return filter === "" ? features : features.subCollection(filter);
}
