import { MAX_FILE_MEGABYTES } from "../model/limits.js";
import { type FileSet, nextKey, originOf, type ReadingOptions } from "../model/recipe.js";
import type { Layer, LayerStyle } from "../model/state.js";
import { type MessageAction, showMessage } from "../page/messages.js";
import { selectTab } from "../page/tabs.js";
import { askReadingOptions } from "../panels/reading-options.js";
import { addLayers, createLayer } from "./layers.js";
import { runTask } from "./tasks.js";
import { call } from "./worker-client.js";

/** Opens what the user chose or dropped. Files whose names begin alike, as a shapefile's do, are opened together. */
export function openFiles(files: readonly File[]): void {
  const groups = new Map<string, File[]>();
  for (const file of files) {
    const stem = file.name.split(".")[0].toLowerCase();
    groups.set(stem, [...(groups.get(stem) ?? []), file]);
  }
  for (const group of groups.values()) openGroup(group, {});
}

/** Asks how to read some files, and opens them again in place of the layers that they gave before. */
export function reopen({ key, files, options }: FileSet): void {
  askReadingOptions(files[0].name, options, (chosen) => openGroup(files, chosen, key));
}

export async function readLayers(set: FileSet, style?: LayerStyle): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const entry of await call("listLayers", set)) {
    const recipe = { kind: "file", key: nextKey(), set, ...entry } as const;
    layers.push(await createLayer({ name: entry.typeName, recipe, filter: "" }, style));
  }
  if (layers.length === 0) throw new Error(`${set.files[0].name} has no layers`);
  return layers;
}

function openGroup(files: readonly File[], options: ReadingOptions, key: number = nextKey()): void {
  const action: MessageAction = { label: "Reading options…", run: () => reopen({ key, files, options }) };
  const open = async (): Promise<void> => {
    const set = { key: nextKey(), files: await Promise.all(files.map(copyToMemory)), options };
    const layers = await readLayers(set);
    addLayers(layers, ({ request }) => {
      const origin = originOf(request.recipe);
      return origin.kind === "file" && origin.set.key === key;
    });
    selectTab("layer");
    for (const warning of new Set(layers.flatMap(({ drawing }) => drawing.warnings))) {
      showMessage("warning", warning, { ...action, run: () => reopen(set) });
    }
  };
  runTask(`Opening ${files[0].name}`, open, ({ message }) => showMessage("error", message, action));
}

/** A layer may be read again long after it was opened, when its file has changed or gone. */
async function copyToMemory(file: File): Promise<File> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) {
    throw new Error(
      `${file.name} is over the ${MAX_FILE_MEGABYTES} MB that this page opens; the geo command has no limit`,
    );
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop the files in it.`);
  });
  return new File([bytes], file.name);
}
