/** A layer is drawn up to whichever of these it reaches first. Everything else still works on all of it. */
export const MAX_DRAWN_FEATURES = 250_000;
export const MAX_DRAWN_VERTICES = 5_000_000;
export const MAX_LABELS = 50_000;

export const MAX_CELLS = 2_000_000;
export const MAX_FILE_MEGABYTES = 500;

export function tooLarge(name: string): Error {
  return new Error(`${name} is over the ${MAX_FILE_MEGABYTES} MB that this page opens; the geo command has no limit`);
}
