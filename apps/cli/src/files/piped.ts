import { createReadStream, statSync } from "node:fs";
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import type { DataInput } from "@geo/io";

/** Readers go over a file more than once, so standard input ("-") or a pipe is taken into memory. */
export async function readIfPiped(path: string): Promise<DataInput> {
  if (path === "-") return { input: await buffer(process.stdin) };
  return isPipe(path) ? { [basename(path)]: await buffer(createReadStream(path)) } : path;
}

function isPipe(path: string): boolean {
  try {
    return statSync(path).isFIFO();
  } catch {
    // Opening the path will say what is wrong with it.
    return false;
  }
}
