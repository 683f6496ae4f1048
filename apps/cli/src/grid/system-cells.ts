import type { AsyncFeatureSource } from "@geo/feature";
import {
  type CellSystemName,
  type FitOptions,
  type GridRequest,
  getCellSystem,
  type SystemGrid,
  type SystemZones,
} from "@geo/grid";

/** The two ways to lay out cells: over a region alone, and for data. */
export interface SystemCells {
  grid(): SystemGrid;
  fitToData(data: readonly AsyncFeatureSource[], options: FitOptions): Promise<SystemZones>;
}

/** The cells of --system, from as much of a grid's request as applies to them. */
export async function systemCells(
  name: CellSystemName,
  resolution: number | undefined,
  { size, cells, bbox, crs, mask, mode, geometry, maxCells, reprojection }: GridRequest,
): Promise<SystemCells> {
  const system = await getCellSystem(name);
  const request = { size, resolution, cells, bbox, crs, mask, mode, geometry, maxCells, reprojection };
  return { grid: () => system.grid(request), fitToData: (data, options) => system.fitToData(request, data, options) };
}
