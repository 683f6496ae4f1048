import { createReadStream, statSync } from "node:fs";
import { basename, extname } from "node:path";
import type { TaskOptions } from "@geo/feature";
import { type SpooledFile, spoolStream } from "@geo/io/internal";

/** A pipe gives its bytes only once, and work in one pass may have to start again. */
const taken = new Map<string, Promise<SpooledFile | string>>();

/**
 * Readers go over a file more than once, so standard input ("-") or a pipe goes to a temporary file, which lasts as long
 * as the process. Under a .txt name it is CSV unless its first bytes say otherwise.
 */
export function readIfPiped(path: string, options: TaskOptions): Promise<SpooledFile | string> {
  const input = taken.get(path) ?? take(path, options);
  taken.set(path, input);
  return input;
}

async function take(path: string, options: TaskOptions): Promise<SpooledFile | string> {
  if (path !== "-" && !isPipe(path)) return path;
  const name = extname(path) ? basename(path) : "input.txt";
  return spoolStream(path === "-" ? process.stdin : createReadStream(path), { ...options, name });
}

function isPipe(path: string): boolean {
  try {
    return statSync(path).isFIFO();
  } catch {
    // Opening the path will say what is wrong with it.
    return false;
  }
}
