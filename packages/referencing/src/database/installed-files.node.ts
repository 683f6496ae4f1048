import { createRequire } from "node:module";

/** A bundle may carry a copy of the folder `generated`. Otherwise the package is found by name, wherever this code is. */
const FOLDERS = ["./geo-database", "@geo/referencing/generated"];

let folder: string | undefined;

/** Reads a generated file, or gives undefined in a bundle that has neither the copy nor the package. */
export function readInstalledFile(name: string): unknown {
  // A bundle in CommonJS format has no import.meta.
  const require = createRequire(import.meta.url ?? __filename);
  for (const candidate of folder ? [folder] : FOLDERS) {
    try {
      const content = require(`${candidate}/${name}`);
      folder = candidate;
      return content;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}
