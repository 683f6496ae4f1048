import { createRequire } from "node:module";

/**
 * Reads a generated file, or gives undefined in a bundle that runs without the package installed. The file is found
 * by the package's name, because a bundler moves this code away from it.
 */
export function readInstalledFile(name: string): unknown {
  // A bundle in CommonJS format has no import.meta.
  const require = createRequire(import.meta.url ?? __filename);
  try {
    return require(`@geo/referencing/generated/${name}`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
