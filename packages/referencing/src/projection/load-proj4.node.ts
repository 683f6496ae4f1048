import { createRequire } from "node:module";

/** Loads proj4 on first use, so that it costs nothing at start-up. */
export function loadProj4(): unknown {
  return createRequire(import.meta.url)("proj4");
}
