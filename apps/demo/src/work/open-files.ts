import { MAX_FILE_MEGABYTES, tooLarge } from "../model/limits.js";
import { type FileSet, nextKey, originOf, type ReadingOptions } from "../model/recipe.js";
import { changeLayer, type Layer, layerByKey } from "../model/state.js";
import { find } from "../page/dom.js";
import { showMessage } from "../page/messages.js";
import { withLabels } from "../page/option-labels.js";
import { selectTab } from "../page/tabs.js";
import { askReadingOptions } from "../panels/reading-options.js";
import { explain, showFileMessage } from "./file-messages.js";
import { addLayers } from "./layers.js";
import { readLayers, rereadLayer, withOptions } from "./read-layers.js";
import { revealLayer } from "./reveal-layer.js";
import { runTask } from "./tasks.js";
import { Cancelled, call } from "./worker-client.js";

/** Opens what the user chose or dropped. Files whose names begin alike, as a shapefile's do, are opened together. */
export function openFiles(files: readonly File[]): void {
  const groups = new Map<string, File[]>();
  for (const file of files) {
    const stem = file.name.split(".")[0].toLowerCase();
    groups.set(stem, [...(groups.get(stem) ?? []), file]);
  }
  for (const group of groups.values()) {
    const { name } = group[0];
    const load = async (): Promise<FileSet> => {
      return { key: nextKey(), name, files: await Promise.all(group.map(copyToMemory)), options: {} };
    };
    runTask(`Opening ${name}`, async () => read(await load(), {}, addAll));
  }
}

export function openURL(url: string): void {
  const { hostname, pathname } = new URL(url);
  const name = pathname.split("/").at(-1) || hostname;
  runTask(`Opening ${name}`, () => read({ key: nextKey(), name, files: url, options: {} }, {}, addAll));
}

/** Asks how to read a layer's file, and reads that one layer again. */
export function reopenLayer(key: number): void {
  const layer = layerByKey(key);
  const origin = layer && originOf(layer.request.recipe);
  if (layer && origin?.kind === "file") ask(layer.request.name, origin.set, (set) => replaceLayer(key, set));
}

function ask(name: string, set: FileSet, use: (set: FileSet) => Promise<void>): void {
  askReadingOptions(name, set.options, (options) => runTask(`Reading ${name}`, () => read(set, options, use)));
}

/** Does something with files and their options. If that fails, the user may try others. */
async function read(set: FileSet, options: ReadingOptions, use: (set: FileSet) => Promise<void>): Promise<void> {
  try {
    await use(await withOptions(set, options));
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    showFileMessage("error", explain(error as Error, set), () => ask(set.name, { ...set, options }, use));
  }
}

async function addAll(set: FileSet, isReplaced?: (layer: Layer) => boolean): Promise<void> {
  const { layers, failures } = await readLayers(set);
  addLayers(layers, isReplaced);
  // The samples alone have nothing to join.
  find("join-tab").hidden = false;
  selectTab("layer");
  for (const failure of failures) showMessage("warning", `A layer was left out. ${withLabels(explain(failure, set))}`);
  showWarnings(layers);
  await revealLayer(layers.findLast(({ drawing }) => drawing.shapes.extent)?.key);
}

/** The layer keeps its place in the list and in the forms. Options that change which layers there are replace them all. */
async function replaceLayer(key: number, set: FileSet): Promise<void> {
  const before = layerByKey(key);
  const former = before && originOf(before.request.recipe);
  if (!before || former?.kind !== "file") return;
  const entry = (await call("listLayers", set)).find(({ typeName }) => typeName === former.typeName);
  if (!entry || set.options.folders !== former.set.options.folders) return addAll(set, (layer) => isOf(layer, set));
  const read = await rereadLayer(before.request, { kind: "file", key: nextKey(), set, ...entry });
  changeLayer(key, { ...read, isVisible: true });
  showWarnings([{ ...before, ...read }]);
  await revealLayer(key);
}

function showWarnings(layers: readonly Layer[]): void {
  const shown = new Set<string>();
  for (const { key, drawing } of layers) {
    for (const warning of drawing.warnings) {
      if (!shown.has(warning)) showFileMessage("warning", warning, () => reopenLayer(key));
      shown.add(warning);
    }
  }
}

function isOf({ request }: Layer, { files }: FileSet): boolean {
  const origin = originOf(request.recipe);
  return origin.kind === "file" && origin.set.files === files;
}

/** A layer may be read again long after it was opened, when its file has changed or gone. */
async function copyToMemory(file: File): Promise<File> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) throw tooLarge(file.name);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop the files in it.`);
  });
  return new File([bytes], file.name);
}
