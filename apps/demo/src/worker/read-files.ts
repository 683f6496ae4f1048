import { LazyFeatureCollection, type SimpleFeatureCollection } from "@geo/feature";
import { type FileDataStore, listFormats, openDataStore } from "@geo/io";
import type { FileEntry, FileRecipe, FileSet } from "../model/recipe.js";
import { beginStep, counting } from "./progress.js";
import { type Made, remember } from "./results.js";

function open({ key, files, options }: FileSet): Promise<FileDataStore> {
  return remember(key, () => openDataStore(files, { ...options, onProgress: beginStep(`Opening ${files[0].name}`) }));
}

export async function listLayers(set: FileSet): Promise<FileEntry[]> {
  const store = await open(set);
  const names = set.files.map(({ name }) => name);
  const entries = store.getTypeNames().map((typeName) => {
    const { extensions = [] } = listFormats().find(({ name }) => name === store.getFormat(typeName)) ?? {};
    const ofFormat = names.filter((name) => extensions.some((extension) => name.toLowerCase().endsWith(extension)));
    return { typeName, fileName: ofFormat.find((name) => name.startsWith(`${typeName}.`)) ?? ofFormat[0] ?? names[0] };
  });
  return entries.map((entry) => ({
    ...entry,
    needsName: entries.some((other) => other !== entry && other.fileName === entry.fileName),
  }));
}

export async function readLayer({ set, typeName }: FileRecipe): Promise<Made> {
  const store = await open(set);
  const features = hold(`Reading ${typeName}`, store.getFeatureSource(typeName).getFeatures());
  return { features, notes: [], warnings: store.warnings };
}

/** Reads a lazy collection once, so that its errors come now and every later pass is quick. */
export function hold(label: string, features: SimpleFeatureCollection): SimpleFeatureCollection {
  const all = Array.from(counting(label, features, features.size()), ([feature]) => feature);
  // Unlike a list collection, this takes a file in which ids repeat.
  return new LazyFeatureCollection(features.schema, () => all, { size: () => all.length });
}
