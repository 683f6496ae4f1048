import { aggregate, type DatumOptions, type ZoneSource } from "@geo/analysis";
import { parseStatistics } from "@geo/analysis/internal";
import type { SimpleFeatureCollection } from "@geo/feature";
import { binPoints, type Grid, type Statistic } from "@geo/grid";
import { countOf } from "@geo/referencing/internal";
import { type DataTotals, type PointTotals, statOf, type ZonesSettings } from "../model/recipe.js";
import { beginStep } from "./progress.js";
import { emptyResult, RemarkList } from "./remarks.js";
import type { Made } from "./results.js";

export type Totalled = Pick<Made, "features" | "colorBy">;

interface Context {
  readonly reprojection: DatumOptions;
  readonly remarks: RemarkList;
}

export async function totalInZones(
  { totals, lenient }: ZonesSettings,
  zones: SimpleFeatureCollection,
  data: SimpleFeatureCollection,
): Promise<Made> {
  const remarks = new RemarkList();
  const reprojection = { lenient, onTransform: remarks.onTransform };
  const totalled = await totalData(zones, data, totals, { reprojection, remarks });
  return { ...totalled, notes: remarks.notes, warnings: remarks.warnings };
}

export async function totalData(
  zones: ZoneSource | SimpleFeatureCollection,
  data: SimpleFeatureCollection,
  settings: DataTotals,
  { reprojection, remarks }: Context,
): Promise<Totalled> {
  const { by, measure, insideMask, hotSpots, dropEmpty } = settings;
  const onProgress = beginStep(`Totalling ${settings.data.name}`, data.size());
  const options = { by, measure, insideMask, hotSpots, dropEmpty, reprojection, onProgress };
  const totals = await aggregate(zones, data, parseStatistics([statOf(settings)]), options);
  remarks.add({ notes: [totals.summary, ...totals.notes], warnings: totals.warnings });
  if (totals.tally.counted === 0) throw emptyResult(`No part of ${settings.data.name} lies in the region`, remarks);
  return { features: totals.getFeatures(), colorBy: totals.columns.at(-1) };
}

export function totalPoints(
  grid: Grid,
  points: SimpleFeatureCollection,
  settings: PointTotals,
  { reprojection, remarks }: Context,
): Totalled {
  const statistics = parseStatistics([statOf(settings)]) as Record<string, Statistic>;
  const onProgress = beginStep(`Totalling ${settings.points.name}`, points.size());
  const totals = binPoints(grid, points, statistics, { dropEmpty: settings.dropEmpty, reprojection, onProgress });
  const { binned, leftOut } = totals.tally;
  const summary = `Totalled ${countOf(binned, "point")}; ${countOf(leftOut, "is", "are")} in no cell`;
  remarks.add({ notes: [summary, ...totals.notes], warnings: totals.warnings });
  if (binned === 0) throw emptyResult(`No point of ${settings.points.name} lies in a cell`, remarks);
  return { features: totals.getFeatures(), colorBy: Object.keys(statistics)[0] };
}
