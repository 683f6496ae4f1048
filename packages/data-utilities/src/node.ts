import { accessSync, constants, type Stats, statSync } from "node:fs";
import { basename, normalize, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { GeoError } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";

/** A test of a file's name, which fits `readdirSync(folder).filter`. */
export type FilenameFilter = (name: string) => boolean;

/** Whether this is a regular file that can be read. `log` is told what was found. */
export function checkFileReadable(file: string | URL, log?: (message: string) => void): boolean {
  if (log !== undefined && log !== null) checkKind("log", log, "a function");
  const path = toPath(file);
  const isFile = statOf(path)?.isFile() ?? false;
  const readable = allows(path, constants.R_OK);
  const hidden = basename(path).startsWith(".");
  log?.(`${path}: file ${isFile}, readable ${readable}, writable ${allows(path, constants.W_OK)}, hidden ${hidden}`);
  return isFile && readable;
}

/** The path without `.` and `..` steps and with a separator at its end. Throws unless it is a readable directory. */
export function checkDirectory(directory: string | URL): string {
  const path = normalize(toPath(directory));
  if (statOf(path)?.isDirectory() && allows(path, constants.R_OK)) return path.endsWith(sep) ? path : path + sep;
  throw new GeoError("NOT_A_DIRECTORY", `${path} is not a directory that can be read`);
}

/** Passes the names that any of the filters passes. */
export function includeFilters(filter: FilenameFilter, ...others: FilenameFilter[]): FilenameFilter {
  return (name) => filter(name) || others.some((other) => other(name));
}

/** Passes the names that the first filter passes and none of the others does. */
export function excludeFilters(filter: FilenameFilter, ...others: FilenameFilter[]): FilenameFilter {
  return (name) => filter(name) && !others.some((other) => other(name));
}

function toPath(file: string | URL): string {
  if (!(file instanceof URL)) checkKind("path", file, "text");
  return file instanceof URL ? fileURLToPath(file) : file;
}

function statOf(path: string): Stats | undefined {
  return allows(path, constants.F_OK) ? statSync(path, { throwIfNoEntry: false }) : undefined;
}

function allows(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return true;
  } catch {
    return false;
  }
}
