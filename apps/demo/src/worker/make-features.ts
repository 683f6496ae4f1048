import type { SimpleFeatureCollection } from "@geo/feature";
import { dataOf, type Recipe, type Selection } from "../model/recipe.js";
import { editFeatures } from "./edit-features.js";
import { joinTable } from "./join-table.js";
import { makeGrid } from "./make-grid.js";
import { readLayer } from "./read-files.js";
import { type Made, remember } from "./results.js";
import { totalInZones } from "./total-data.js";

export function make(recipe: Recipe): Promise<Made> {
  return remember(recipe.key, async () => {
    switch (recipe.kind) {
      case "file":
        return readLayer(recipe);
      case "grid": {
        const { mask, totals } = recipe;
        return makeGrid(recipe, mask && (await selectSome(mask)), totals && (await selectSome(dataOf(totals))));
      }
      case "zones":
        return totalInZones(recipe, await selectSome(recipe.zones), await selectSome(recipe.totals.data));
      case "join":
        return joinTable(recipe, await selectSome(recipe.left), await selectSome(recipe.right));
      default:
        return editFeatures(await make(recipe.of), recipe);
    }
  });
}

export async function select({ recipe, filter }: Selection): Promise<SimpleFeatureCollection> {
  const { features } = await make(recipe);
  return filter === "" ? features : features.subCollection(filter);
}

/** Makes a result, and gives the attribute that it is about. */
export async function findTheme(recipe: Recipe): Promise<string | undefined> {
  return (await make(recipe)).colorBy;
}

async function selectSome(selection: Selection): Promise<SimpleFeatureCollection> {
  const { name, filter } = selection;
  const features = await select(selection);
  if (features.isEmpty()) throw new Error(`${name} has no feature${filter === "" ? "s" : ` where ${filter}`}`);
  return features;
}
