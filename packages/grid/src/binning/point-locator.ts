import type { CellFeatures } from "../cell-features.js";

/**
 * The index of the cell that holds a point, or -1. In a lon/lat grid, 185° and -175° are the same place, so a point
 * that misses the grid is tried a whole turn away.
 */
export function createPointLocator(features: CellFeatures): (x: number, y: number) => number {
  const { crs } = features.cells;
  if (crs?.kind !== "geographic" || crs.axes[0].direction !== "east") return (x, y) => features.indexAt(x, y);

  const turn = Math.round((2 * Math.PI) / crs.axes[0].unit.factor);
  return (x, y) => {
    const index = features.indexAt(x, y);
    return index >= 0 || !(Math.abs(x) <= turn) ? index : features.indexAt(x < 0 ? x + turn : x - turn, y);
  };
}
