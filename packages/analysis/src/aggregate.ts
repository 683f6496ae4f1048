import { type AnyFeatures, type AsyncFeatureSource, toAsyncSource } from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { Aggregation, type SharingOptions, type ThreadOptions } from "./aggregation.js";
import { AnalysisError } from "./analysis-error.js";
import { settleBlanks } from "./blank-data.js";
import { checkNeighborhood } from "./neighborhood/neighborhood.js";
import { REPROJECTION_OPTIONS } from "./route.js";
import type { Statistics } from "./statistics/statistic.js";
import type { TableOptions } from "./totals/conclude.js";
import { Totals } from "./totals/totals.js";
import { readPolygonZones } from "./zones/polygon-zones.js";
import type { ZoneSource, Zones } from "./zones/zones.js";

/** How to total. */
export interface AggregateOptions extends SharingOptions, TableOptions, ThreadOptions {
  /** Keeps a grid's cells whole, but totals only what lies in its mask or box. */
  readonly insideMask?: boolean | undefined;
}

// biome-ignore format: a list of words
const OPTION_NAMES: readonly (keyof AggregateOptions)[] = [
  "by", "long", "dropEmpty", "insideMask", "measure", "threads", "reprojection", "signal", "onProgress",
  "smooth", "hotSpots",
];

/**
 * Totals points, lines or polygons in zones: a grid, or features with polygons. The data may be in any CRS, and may be
 * a list of sources. A line or a polygon is shared out by its length or area, and the tally says what fell outside.
 *
 * @example
 * const totals = await aggregate(hexagons, counties, { people: { sum: "pop" }, land: "area" });
 * console.log(totals.summary);
 */
export async function aggregate(
  zones: ZoneSource | AnyFeatures,
  data: AnyFeatures | readonly AnyFeatures[],
  statistics: Statistics = { count: "count" },
  options: AggregateOptions = {},
): Promise<Totals> {
  const given = checkRequest(zones, data, options);
  const sources = (await settleBlanks(given, statistics, options)).filter((source) => source !== undefined);
  const types = sources.map(({ schema }) => schema);
  const aggregation = new Aggregation(await openZones(zones, options), types, statistics, options);
  for (const source of sources) await aggregation.add(source, options);
  const conclusion = aggregation.finish(options);
  return new Totals(conclusion.content, conclusion);
}

/** Zones of either kind. */
export async function openZones(
  zones: ZoneSource | AnyFeatures,
  { insideMask, signal }: AggregateOptions,
): Promise<Zones> {
  if (isZoneSource(zones)) {
    const opened = await zones.toZones({ insideMask });
    checkKind("zones", opened, ["a grid, a system of cells or features", "finder"]);
    return opened;
  }
  if (insideMask)
    throw new AnalysisError("INVALID_OPTION", 'The "insideMask" option is for grids', { option: "insideMask" });
  return readPolygonZones(toAsyncSource(zones), { signal });
}

function isZoneSource(zones: ZoneSource | AnyFeatures): zones is ZoneSource {
  return typeof (zones as Partial<ZoneSource> | null)?.toZones === "function";
}

/** Refuses what makes no sense before any data is read, and gives the data's sources. `more` names further options. */
export function checkRequest(
  zones: ZoneSource | AnyFeatures,
  data: AnyFeatures | readonly AnyFeatures[],
  options: AggregateOptions,
  more: readonly string[] = [],
): AsyncFeatureSource[] {
  checkOptionNames(options, [...OPTION_NAMES, ...more], AnalysisError);
  checkTaskOptions(options);
  const { threads, reprojection, signal } = options;
  checkOptionNames(reprojection, REPROJECTION_OPTIONS, AnalysisError);
  checkLayout(options, isZoneSource(zones));
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    throw new AnalysisError("INVALID_OPTION", 'The "threads" option must be a whole number from 1', {
      option: "threads",
    });
  }
  signal?.throwIfAborted();
  const sources = (Array.isArray(data) ? data : [data]).map((each) => toAsyncSource(each));
  if (sources.length === 0) throw new AnalysisError("INVALID_DATA", "The list of data is empty");
  return sources;
}

export function checkLayout(options: TableOptions & Pick<SharingOptions, "by">, areCells: boolean): void {
  if (options.long && options.by === undefined) {
    throw new AnalysisError("INVALID_OPTION", 'The "long" option needs the "by" option', { option: "by" });
  }
  checkNeighborhood(options, areCells);
}
