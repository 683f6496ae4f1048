import type { SimpleFeatureSource } from "@geo/feature";
import { binPoints, type Grid, type PointTally, type Statistic } from "@geo/grid";
import type { Reprojection } from "../crs/datum-shifts.js";
import { countOf, warn } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";
import type { GridFlags } from "./command.js";

export function totalPoints(
  grid: Grid,
  source: SimpleFeatureSource,
  statistics: Record<string, Statistic>,
  { points: path, pointsWhere, dropEmpty }: GridFlags,
  reprojection: Reprojection,
): ReturnType<typeof binPoints> {
  const [own, wanted] = [source, grid].map((layer) => layer.getSchema().crs);
  if (own === undefined && wanted !== undefined && source.getSchema().geometryDescriptor) {
    warn(`${path} states no CRS, so it is taken to be in ${wanted}; --points-crs names another`);
  } else if (own !== undefined && wanted === undefined) {
    warn(`The grid has no CRS, so the points are taken as they are, in ${own}`);
  }
  const points = pointsWhere === undefined ? source : source.getFeatures(pointsWhere);
  return binPoints(grid, points, statistics, {
    dropEmpty,
    reprojection,
    onProgress: progressBar("Totalling", "point"),
  });
}

export function describeTally({ binned, leftOut, outsideGrid, outsideDomain, withoutGeometry }: PointTally): string {
  const reasons = [
    [outsideGrid, "outside the grid"],
    [outsideDomain, "outside the CRS's domain"],
    [withoutGeometry, "without usable coordinates"],
  ] as const;
  const list = reasons.filter(([count]) => count > 0).map(([count, reason]) => `${countOf(count, "point")} ${reason}`);
  return `Totalled ${countOf(binned, "point")}; ${leftOut === 0 ? "none left out" : `left out ${list.join(", ")}`}`;
}
