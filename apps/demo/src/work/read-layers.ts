import { isCRSDefinition } from "@geo/referencing/internal";
import type { LayerRequest } from "../model/drawing.js";
import { type FileRecipe, type FileSet, nextKey, type ReadingOptions, withOrigin } from "../model/recipe.js";
import type { Layer, Tint } from "../model/state.js";
import { showMessage } from "../page/messages.js";
import { withLabels } from "../page/option-labels.js";
import { createLayer, draw } from "./layers.js";
import { call, JobError } from "./worker-client.js";

/** The layers of some files, and why each of the others could not be read. With none, it fails. */
export async function readLayers(set: FileSet, tint?: Tint): Promise<{ layers: Layer[]; failures: JobError[] }> {
  const layers: Layer[] = [];
  const failures: JobError[] = [];
  for (const entry of await call("listLayers", set)) {
    const recipe = { kind: "file", key: nextKey(), set, ...entry } as const;
    try {
      layers.push(await createLayer({ name: entry.typeName, recipe, filter: "", style: {} }, tint));
    } catch (error) {
      if (!(error instanceof JobError)) throw error;
      failures.push(error);
    }
  }
  if (layers.length === 0) throw failures[0] ?? new Error(`${set.name} has no layers`);
  return { layers, failures };
}

/** A layer from another reading of its file, with its filter, edits and style if they still apply. */
export async function rereadLayer(
  before: LayerRequest,
  origin: FileRecipe,
): Promise<Pick<Layer, "request" | "drawing">> {
  const request = { ...before, recipe: withOrigin(before.recipe, origin) };
  try {
    return { request, drawing: await draw(request) };
  } catch (error) {
    if (!(error instanceof JobError)) throw error;
    const plain = { name: before.name, recipe: origin, filter: "", style: {} };
    const drawing = await draw(plain);
    showMessage("warning", `The filter, edits and style of ${before.name} were dropped. ${withLabels(error.message)}`);
    return { request: plain, drawing };
  }
}

/** The same files with other options. A CRS that is given by its name is looked up. */
export async function withOptions(set: FileSet, options: ReadingOptions): Promise<FileSet> {
  const { crs } = options;
  if (crs === undefined || isCRSDefinition(crs)) return { ...set, key: nextKey(), options };
  const [best] = await call("findSystems", crs);
  if (!best) throw new Error(`No coordinate system matches “${crs}”; change the "crs" option`);
  showMessage("note", `“${crs}” is taken as ${best.name} (${best.crs})`);
  return { ...set, key: nextKey(), options: { ...options, crs: best.crs } };
}
