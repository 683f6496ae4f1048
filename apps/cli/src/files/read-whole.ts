import { readFileSync } from "node:fs";
import { GeoError } from "@geo/referencing";

const REASONS: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "no permission to read it",
};

export function readWhole(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new GeoError("IO_FAILED", `${path}: ${REASONS[code] ?? message}`, { cause });
  }
}

/** The name of the encoding that a byte order mark announces. Windows PowerShell saves and pipes UTF-16. */
export function encodingOf([first, second]: Uint8Array): string {
  return first === 0xff && second === 0xfe ? "utf-16le" : first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}
