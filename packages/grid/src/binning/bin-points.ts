import { AnalysisError, type ThreadOptions } from "@geo/analysis";
import { Aggregation } from "@geo/analysis/internal";
import {
  type AnyFeatures,
  ContentFeatureSource,
  type FeatureContent,
  type FeaturesLike,
  type SimpleFeatureType,
  type TaskOptions,
  toAsyncSource,
} from "@geo/feature";
import { checkTaskOptions } from "@geo/feature/internal";
import { checkOptionNames, type Remarks } from "@geo/referencing";
import { checkKind, suggestName } from "@geo/referencing/internal";
import { show } from "../arguments.js";
import { isFeaturesLike, schemaOf } from "../features-like.js";
import { Grid } from "../grid.js";
import { GridError } from "../grid-error.js";
import type { GridReprojection } from "../transform-onto.js";
import type { Statistic } from "./statistic.js";
import { advise, type Counts, type PointTally, remarkOnMultiPoints, summarize, toTally } from "./tally.js";

const OPTION_NAMES: readonly string[] = ["dropEmpty", "reprojection", "signal", "onProgress"];
const KINDS: readonly string[] = ["count", "sum", "mean", "min", "max", "distinct"];
/** Those that a value does not change by coming twice. */
const UNREPEATED: readonly string[] = ["min", "max", "distinct"];

/** How to total points. The work is synchronous, so `signal` is seen only if `onProgress` or a reducer aborts it. */
export interface BinOptions extends TaskOptions {
  /** Leaves out the cells without a point. Kept, they have counts and sums of 0, and null for the rest. */
  readonly dropEmpty?: boolean;
  /** How points in another CRS are transformed. The area of interest is by default the grid's. */
  readonly reprojection?: GridReprojection;
}

/** A grid's features, with the statistics of their points as further attributes. */
export class BinnedGrid extends ContentFeatureSource {
  readonly tally: PointTally;
  /** The tally as a sentence. */
  readonly summary: string;
  /** What the summary leaves unsaid, and the options that would change the tally. */
  readonly notes: readonly string[];
  /** What was assumed about the points, and where the totals may not be what was meant. */
  readonly warnings: readonly string[];

  /** @internal */
  constructor(content: FeatureContent, tally: PointTally, summary: string, { notes, warnings }: Remarks) {
    super(content);
    this.tally = tally;
    this.summary = summary;
    this.notes = notes;
    this.warnings = warnings;
  }
}

/**
 * Totals points for each cell of a grid. The points are read once, now, and may be in any CRS; without one they are
 * taken to be in the grid's, or in the region's if `fitGrid` chose the grid's. Each point of a MultiPoint counts as a
 * point with the feature's attributes. `aggregate` in @geo/analysis does more.
 *
 * @example
 * const totals = binPoints(grid, towns, { count: "count", people: { sum: "population" } });
 * console.log(`${totals.tally.leftOut} towns are not in the grid`);
 */
export function binPoints(
  grid: Grid,
  points: FeaturesLike,
  statistics: Readonly<Record<string, Statistic>> = { count: "count" },
  options: BinOptions = {},
): BinnedGrid {
  checkOptionNames(options, OPTION_NAMES, GridError);
  try {
    const aggregation = begin(grid, points, statistics, options);
    aggregation.addNow(points, options);
    return end(grid, aggregation, options);
  } catch (error) {
    throw asGridError(error);
  }
}

/** `binPoints` for a source of either kind. It gives way to the event loop, and reads a large file on threads. */
export async function binPointsAsync(
  grid: Grid,
  points: AnyFeatures,
  statistics: Readonly<Record<string, Statistic>> = { count: "count" },
  options: BinOptions & ThreadOptions = {},
): Promise<BinnedGrid> {
  checkOptionNames(options, [...OPTION_NAMES, "threads"], GridError);
  try {
    const aggregation = begin(grid, points as FeaturesLike, statistics, options);
    await aggregation.add(toAsyncSource(points), options);
    return end(grid, aggregation, options);
  } catch (error) {
    throw asGridError(error);
  }
}

function begin(
  grid: Grid,
  points: FeaturesLike,
  statistics: Readonly<Record<string, Statistic>>,
  options: BinOptions,
): Aggregation {
  checkTaskOptions(options);
  checkKind("statistics", statistics, "an object");
  if (options.reprojection !== undefined) checkKind("reprojection", options.reprojection, "an object");
  options.signal?.throwIfAborted();
  Grid.layoutOf(grid);
  if (!isFeaturesLike(points)) {
    throw new GridError("NOT_A_POINT", `The points must be a feature source or a collection, not ${show(points)}`);
  }
  for (const [name, statistic] of Object.entries(statistics)) checkStatistic(name, statistic, grid.getSchema());
  return new Aggregation(
    grid.toZones(),
    [schemaOf(points)],
    { ...statistics },
    { reprojection: options.reprojection, eachPoint: true },
  );
}

function checkStatistic(name: string, statistic: Statistic, cells: SimpleFeatureType): void {
  if (cells.indexOf(name) >= 0) throw new GridError("INVALID_STATISTIC", `The grid has an attribute "${name}" already`);
  const { reduce } = Object(statistic);
  if (statistic === "count" || typeof reduce === "function" || KINDS.includes(Object.keys(Object(statistic)).join()))
    return;
  const expected = `"count", a reducer, or { kind: attribute } for one of ${KINDS.join(", ")}`;
  const nearest =
    typeof statistic === "string"
      ? suggestName(statistic, ["count"])
      : suggestName(Object.keys(Object(statistic))[0], KINDS);
  throw new GridError(
    "INVALID_STATISTIC",
    `Statistic ${name}: ${JSON.stringify(statistic)} is not ${expected}${nearest}`,
  );
}

function end(grid: Grid, aggregation: Aggregation, { dropEmpty }: BinOptions): BinnedGrid {
  const layout = Grid.layoutOf(grid);
  const { content, warnings, counts: all } = aggregation.finish({ dropEmpty });
  const { counted, outside, outsideDomain, withoutGeometry, inDroppedCells, betweenCells, outsideRegion, extraPoints } =
    all;
  const counts: Counts = {
    ...{ binned: counted, outsideGrid: outside, outsideDomain, withoutGeometry },
    ...{ inDroppedCells, betweenCells, outsideRegion, extraPoints },
  };
  const repeating = aggregation.statistics.filter(
    ({ kind, field, reducer }) => reducer ?? (field && !UNREPEATED.includes(kind)),
  );
  const multi = remarkOnMultiPoints(
    counts,
    repeating.map(({ name }) => name),
  );
  return new BinnedGrid(content, toTally(counts), summarize(counts, layout), {
    notes: [...advise(counts, layout, 'set the "mode" option to clip to count'), ...multi.notes],
    warnings: [...warnings, ...multi.warnings],
  });
}

/** The errors of `binPoints` keep the class and the codes that they were released with. */
function asGridError(error: unknown): unknown {
  if (!(error instanceof AnalysisError)) return error;
  const code =
    error.code === "INVALID_DATA" ? "NOT_A_POINT" : error.code === "INVALID_STATISTIC" ? error.code : "INVALID_OPTION";
  return new GridError(code, error.message, { cause: error, option: error.option });
}
