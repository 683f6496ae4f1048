import { createReadStream, statSync } from "node:fs";
import { basename, extname } from "node:path";
import { buffer } from "node:stream/consumers";
import type { DataInput } from "@geo/io";

/**
 * Readers go over a file more than once, so standard input ("-") or a pipe is taken into memory. Under a
 * .txt name it is CSV unless its first bytes say otherwise.
 */
export async function readIfPiped(path: string): Promise<DataInput> {
  if (path === "-") return { "input.txt": await buffer(process.stdin) };
  return isPipe(path) ? { [extname(path) ? basename(path) : "input.txt"]: await buffer(createReadStream(path)) } : path;
}

function isPipe(path: string): boolean {
  try {
    return statSync(path).isFIFO();
  } catch {
    // Opening the path will say what is wrong with it.
    return false;
  }
}
