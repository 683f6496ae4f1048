/** Outside Node no file can be read synchronously, so the data must be imported. */
export function readInstalledFile(_name: string): unknown {
  return undefined;
}
