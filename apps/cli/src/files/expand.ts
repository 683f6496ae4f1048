import { existsSync, realpathSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { FormatError, listFormats } from "@geo/io";
import { globSync, isDynamicPattern } from "tinyglobby";
import { formatExtensionOf, stemOf } from "./names.js";

const IS_URL = /^[a-z][a-z\d+]+:\/\//i;

/**
 * The files that some paths, folders and patterns stand for, each once. A folder gives all that can be read in it, at
 * any depth, but for names that start with "." or "_", which programs give to files of their own. A table in
 * partitions stays whole, so that its keys are attributes.
 */
export function expandPaths(paths: readonly string[]): string[] {
  const found = new Map<string, string>();
  for (const file of paths.flatMap((path) => expand(path, true))) {
    const identity =
      !IS_URL.test(file) && statSync(file, { throwIfNoEntry: false })?.isFile() ? realpathSync(file) : file;
    if (!found.has(identity)) found.set(identity, file);
  }
  return [...found.values()];
}

/** Like `expandPaths` for one path, but a table in partitions gives its files too. */
export function expandToFiles(path: string): string[] {
  return expand(path, false);
}

function expand(path: string, keepsTables: boolean): string[] {
  if (IS_URL.test(path)) return [path];
  const stats = path === "-" ? undefined : statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    const names = globSync("**/*", { cwd: path, ignore: ["**/_*", "**/_*/**"] });
    const files = readable(names.map((name) => join(path, name)));
    if (keepsTables && isPartitioned(path, names, files)) return [path];
    if (files.length > 0) return files;
    throw new FormatError("FILE_NOT_FOUND", "the folder has no file of a format that can be read", { file: path });
  }
  if (stats || !isDynamicPattern(path)) return [path];
  const matches = globSync(process.platform === "win32" ? path.replaceAll("\\", "/") : path, {
    expandDirectories: false,
  });
  if (matches.length === 0) throw new FormatError("FILE_NOT_FOUND", "no file matches this pattern", { file: path });
  const files = readable(matches);
  return files.length > 0 ? files : matches.sort();
}

/** Whether all that can be read is Parquet or Arrow in folders such as year=2024. A Delta table is refused whole. */
function isPartitioned(folder: string, names: readonly string[], files: readonly string[]): boolean {
  const columnar = listFormats().flatMap(({ name, extensions }) =>
    ["parquet", "arrow"].includes(name) ? extensions : [],
  );
  const nested = names.filter((name) => name.includes("/"));
  const hasKeys = nested.length > 0 && nested.every((name) => /^([^/=]+=[^/]*\/)+[^/]+$/.test(name));
  return (
    existsSync(join(folder, "_delta_log")) ||
    (hasKeys && files.every((file) => columnar.includes(extname(file).toLowerCase())))
  );
}

/** In order, without those of unknown formats, and without those that belong to another, as a .dbf does to its .shp. */
function readable(files: readonly string[]): string[] {
  const formats = listFormats().filter(({ canRead }) => canRead);
  const companions = new Set<string>();
  const known = files.filter((file) => {
    const format = formats.find(({ extensions }) => extensions.includes(formatExtensionOf(file)));
    for (const sidecar of format?.sidecars ?? []) companions.add((stemOf(file) + sidecar).toLowerCase());
    return format !== undefined;
  });
  return known.filter((file) => !companions.has(file.toLowerCase())).sort();
}
