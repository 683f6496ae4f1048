import { type AggregateOptions, AnalysisError, aggregate, type Statistics, type Totals } from "@geo/analysis";
import { parseStatistics } from "@geo/analysis/internal";
import type { AsyncFeatureSource } from "@geo/feature";
import { countOf } from "@geo/referencing/internal";
import { expandPaths } from "../files/expand.js";
import { Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import type { ReadFlags } from "../flags/reading.js";
import { prepareThreads } from "../flags/threads.js";
import type { TotalFlags } from "../flags/totalling.js";
import { type FlagNames, naming, UsageError, withFlags } from "../terminal/failure.js";
import { warn } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";

const DATA_FLAGS: FlagNames = { crs: "--data-crs", layer: "--data-layer" };

/** Totals, with the closing message that accounts for every feature. */
export interface Totalled<T = Totals> {
  readonly totals: T;
  readonly message: string;
}

/** Refuses what makes no sense, before any file is read. */
export function readStatistics({ stat = ["count"], by, long }: TotalFlags): Statistics {
  if (long && by === undefined) throw new UsageError("--long needs --by");
  try {
    return parseStatistics(stat);
  } catch (error) {
    throw error instanceof AnalysisError ? new UsageError(`--stat ${error.message}`, { cause: error }) : error;
  }
}

/** Totals --data. `zonesFor` may be called twice, so it must say nothing. */
export async function totalData(
  flags: TotalFlags & ReadFlags,
  output: Output,
  zonesFor: (data: readonly AsyncFeatureSource[]) => Promise<Parameters<typeof aggregate>[0]>,
  options: Pick<AggregateOptions, "insideMask" | "reprojection" | "smooth" | "hotSpots">,
): Promise<Totalled> {
  const { data: paths = [], dataWhere: where, by, long, measure, dropEmpty } = flags;
  const statistics = readStatistics(flags);
  const files = expandPaths(paths);
  const settings = { ...options, by, long, measure, dropEmpty, threads: await prepareThreads() };
  const { totals, refused } = await Input.inOnePass(async (open) => {
    const inputs: Input[] = [];
    for (const file of files)
      inputs.push(await open(file, { ...flags, layer: flags.dataLayer, fromCrs: flags.dataCrs }, DATA_FLAGS));
    await output.check(inputs.flatMap((input) => input.files));
    const whole = inputs.map((input) => input.features());
    const data = whole.map((source) => (where === undefined ? source : source.getFeatures(where)));
    const zones = await zonesFor(data);
    const onProgress = progressBar("Totalling", "feature");
    const totals = await naming({ assumeCRS: "--data-crs" }, () =>
      aggregate(zones, data, statistics, { ...settings, onProgress }),
    );
    return { totals, refused: where === undefined ? 0 : await countRefused(whole, totals.tally.features) };
  });
  return { totals, message: report(totals, refused, "--data") };
}

/** How many features a filter kept out, if `taken` passed it. What can be read only once cannot tell. */
export async function countRefused(sources: readonly AsyncFeatureSource[], taken: number): Promise<number> {
  if (sources.some(({ isReadOnce }) => isReadOnce)) return 0;
  let count = 0;
  for (const source of sources) count += await source.getCount();
  return count - taken;
}

/** Shows the warnings, and gives the closing message. `flag` is the one that named the data. */
export function report(totals: Pick<Totals, "summary" | "notes" | "warnings">, refused: number, flag: string): string {
  for (const warning of totals.warnings) warn(withFlags(warning, { assumeCRS: `${flag}-crs` }));
  const filtered = refused > 0 ? [`${countOf(refused, "other feature")} did not pass ${flag}-where`] : [];
  return [totals.summary, ...totals.notes.map((each) => withFlags(each)), ...filtered].join(". ");
}
