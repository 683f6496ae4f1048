import { type Geometry, isValid } from "@geo/geometry";

/** So many vertices are all checked, and after them this share. To check one costs about as much as to convert it. */
const ALLOWANCE = 100_000;
const SHARE = 0.1;

/** Looks for the first polygon of a file that was valid until it was rounded. */
export class RoundingWatch {
  #allowance = ALLOWANCE;
  #hasFound = false;

  isFirstSpoiled(before: Geometry, after: Geometry): boolean {
    if (this.#hasFound || (after.type !== "Polygon" && after.type !== "MultiPolygon")) return false;
    const vertices = after.getNumPoints();
    this.#allowance += SHARE * vertices;
    if (this.#allowance <= 0 && !mergesVertices(before.flatCoordinates, after.flatCoordinates, after.stride))
      return false;
    this.#allowance -= vertices;
    this.#hasFound = !isValid(after) && isValid(before);
    return this.#hasFound;
  }
}

/** Whether two neighbours have become one, which shows that the rounding is as coarse as the shape's detail. */
function mergesVertices(before: readonly number[], after: readonly number[], stride: number): boolean {
  const isRepeat = (flat: readonly number[], i: number): boolean =>
    flat[i] === flat[i - stride] && flat[i + 1] === flat[i + 1 - stride];
  for (let i = stride; i < after.length; i += stride) if (isRepeat(after, i) && !isRepeat(before, i)) return true;
  return false;
}
