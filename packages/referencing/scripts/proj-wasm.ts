import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The path of a file that the proj-wasm package ships but does not export. */
export function projWasmFile(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("proj-wasm")), name);
}
