import type { SimpleFeatureCollection } from "@geo/feature";
import { type FittedGrid, fitGrid, fitGridToData, type Grid, type GridRequest, getCellSystem } from "@geo/grid";
import { MAX_CELLS } from "../model/limits.js";
import { type GridSettings, isSystem } from "../model/recipe.js";
import { beginStep } from "./progress.js";
import { emptyResult, RemarkList } from "./remarks.js";
import type { Made } from "./results.js";
import { type Totalled, totalData, totalPoints } from "./total-data.js";

type CellRequest = Parameters<typeof fitGridToData>[0];

export async function makeGrid(
  settings: GridSettings,
  mask: SimpleFeatureCollection | undefined,
  data: SimpleFeatureCollection | undefined,
): Promise<Made> {
  const { shape, size, resolution, orientation, mode, crs, bbox, totals, lenient } = settings;
  const remarks = new RemarkList();
  const reprojection = { lenient, onTransform: remarks.onTransform };
  const common = { size, mode, crs, bbox, mask, maxCells: MAX_CELLS, reprojection };
  const lattice = { ...common, shape, orientation, indices: true } as GridRequest;
  const system = isSystem(shape) ? await getCellSystem(shape) : undefined;
  const onProgress = beginStep("Laying out the grid");

  let preferredCRS: FittedGrid["preferredCRS"];
  function keep<Fitted extends Partial<FittedGrid>>(fitted: Fitted): Fitted {
    // The library's note of it spells out the whole definition.
    const projection = fitted.chosenCRS?.name.split(" / ").at(-1);
    const notes = projection ? [`Laid out in ${projection}, which keeps areas true`] : fitted.notes;
    remarks.add({ notes, warnings: fitted.warnings });
    preferredCRS = fitted.preferredCRS;
    return fitted;
  }
  async function fill(): Promise<Totalled> {
    if (totals && data && "points" in totals) {
      const { grid } = keep(fitGrid({ ...lattice, dataCRS: data.schema.crs }));
      return totalPoints(grid as Grid, data, totals, { reprojection, remarks });
    }
    if (totals && data && "data" in totals) {
      const fitting = system?.fitToData({ ...common, resolution }, data, { onProgress });
      const { zones } = keep(await (fitting ?? fitGridToData(lattice as CellRequest, data, { onProgress })));
      return totalData(zones, data, totals, { reprojection, remarks });
    }
    const grid = system ? keep(system.grid({ ...common, resolution })) : keep(fitGrid(lattice)).grid;
    if (grid.getCount() === 0) throw emptyResult("No cell fits the region", remarks);
    return { features: grid.getFeatures() };
  }

  const filled = await fill();
  return { ...filled, notes: remarks.notes, warnings: remarks.warnings, writing: { preferredCRS, overhang: true } };
}
