import type { SimpleFeatureCollection } from "@geo/feature";
import { binPoints, fitGrid, type Grid, type Statistic } from "@geo/grid";
import { countOf } from "../model/count-of.js";
import { MAX_CELLS } from "../model/limits.js";
import { attributeOf, type GridSettings } from "../model/recipe.js";
import { beginStep } from "./progress.js";
import type { Made } from "./results.js";

export function makeGrid(
  { shape, size, orientation, mode, crs, bbox, totals }: GridSettings,
  mask: SimpleFeatureCollection | undefined,
  points: SimpleFeatureCollection | undefined,
): Made {
  if (mask?.isEmpty()) throw new Error("No feature of the mask passes its filter");
  beginStep("Laying out the grid");
  const request = { shape, size, orientation, mode, crs, bbox, mask, indices: true, maxCells: MAX_CELLS };
  const { grid, chosenCRS } = fitGrid(request);
  if (grid.getCount() === 0) throw new Error("No cell fits the region; try a smaller size, or cells that intersect it");
  const notes = chosenCRS ? [`Cells of equal area, laid out in ${chosenCRS.name.split(" / ").at(-1)}`] : [];
  if (!totals || !points) return { features: grid.getFeatures(), notes, warnings: grid.warnings };

  const statistic = (totals.field === undefined ? "count" : { [totals.statistic]: totals.field }) as Statistic;
  const options = { dropEmpty: totals.dropEmpty, onProgress: beginStep("Totalling points", points.size()) };
  const binned = binPoints(grid as Grid, points, { [attributeOf(totals)]: statistic }, options);
  const { binned: inside, leftOut } = binned.tally;
  notes.push(`Totalled ${countOf(inside, "point")}; ${countOf(leftOut, "is", "are")} in no cell`);
  return { features: binned.getFeatures(), notes, warnings: grid.warnings };
}
