/** A browser cannot load a library synchronously, so there it has to be supplied with `useProj4`. */
export function loadProj4(): unknown {
  return undefined;
}
