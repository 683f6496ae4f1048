import { LazyFeatureCollection, type Progress, type SimpleFeatureCollection } from "@geo/feature";
import { FormatError, type Layers, listFormats, openLayers } from "@geo/io";
import { MAX_FILE_MEGABYTES, tooLarge } from "../model/limits.js";
import type { FileEntry, FileRecipe, FileSet } from "../model/recipe.js";
import { beginStep, counting } from "./progress.js";
import { type Made, remember } from "./results.js";

function open({ key, name, files, options }: FileSet): Promise<Layers> {
  return remember(key, () => {
    const report = beginStep(`Opening ${name}`);
    if (typeof files !== "string") return openLayers(files, { ...options, onProgress: report });
    const download = new AbortController();
    const onProgress = (progress: Progress): void => {
      if ((progress.total ?? progress.done) > MAX_FILE_MEGABYTES * 1e6) download.abort(tooLarge(name));
      report(progress);
    };
    // All of it will be drawn. A server that forbids the page looks like one that is down, and will not relent.
    return openLayers(files, { ...options, ranges: false, retries: 1, signal: download.signal, onProgress });
  });
}

export async function listLayers(set: FileSet): Promise<FileEntry[]> {
  const layers = await open(set);
  const entries = layers.names.map((typeName) => {
    const format = formatOf(layers, typeName);
    return { typeName, format, fileName: findFile(set, typeName, format) };
  });
  return entries.map((entry) => ({
    ...entry,
    needsName: entries.some((other) => other !== entry && other.fileName === entry.fileName),
  }));
}

export async function readLayer({ set, typeName }: FileRecipe): Promise<Made> {
  const layers = await open(set);
  const source = layers.read(typeName);
  const features = hold(`Reading ${typeName}`, source.synchronous ?? (await source.collect()));
  const isOwn = (warning: string): boolean =>
    isAbout(warning, typeName) || !layers.names.some((other) => isAbout(warning, other));
  return { features, notes: [], warnings: layers.warnings.filter(isOwn) };
}

/** Reads a lazy collection once, so that its errors come now and every later pass is quick. */
export function hold(label: string, features: SimpleFeatureCollection): SimpleFeatureCollection {
  const all = Array.from(counting(label, features, features.size()), ([feature]) => feature);
  // Unlike a list collection, this takes a file in which ids repeat.
  return new LazyFeatureCollection(features.schema, () => all, { size: () => all.length });
}

/** A layer that could not be opened has none, and reading it tells why. */
function formatOf(layers: Layers, typeName: string): string {
  try {
    return layers.getFormat(typeName);
  } catch (error) {
    if (error instanceof FormatError) return "";
    throw error;
  }
}

/** What the command opens to find a layer. */
function findFile({ files }: FileSet, typeName: string, format: string): string {
  if (typeof files === "string") return files;
  const names = files.map(({ name }) => name);
  const { extensions = [] } = listFormats().find(({ name }) => name === format) ?? {};
  const ofFormat = names.filter((name) => extensions.some((extension) => name.toLowerCase().endsWith(extension)));
  return ofFormat.find((name) => name.startsWith(`${typeName}.`)) ?? ofFormat[0] ?? names[0];
}

/** A warning begins with its place, as `all.zip/roads.prj: …` and `all.gpkg, layer roads: …` do. */
function isAbout(warning: string, layer: string): boolean {
  const [file, ...within] = warning.split(": ")[0].split(", ");
  const named = within.find((part) => part.startsWith("layer "));
  return named ? named === `layer ${layer}` : `/${file}`.replace(/\.\w+$/, "").endsWith(`/${layer}`);
}
