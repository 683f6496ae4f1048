import {
  type AggregateOptions,
  AnalysisError,
  aggregate,
  aggregatePartial,
  type PartialTable,
  type Statistics,
  type Totals,
} from "@geo/analysis";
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
import { note, warn } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";
import { identify, writePart } from "./part.js";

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

/** It may be called twice, so it must say nothing. */
type ZonesFor = (data: readonly AsyncFeatureSource[]) => Promise<Parameters<typeof aggregate>[0]>;
type Options = Pick<AggregateOptions, "insideMask" | "reprojection" | "smooth" | "hotSpots">;
type Total<T> = (request: Required<Parameters<typeof aggregate>>, inputs: readonly [string, Input][]) => Promise<T>;

/** Totals --data. */
export function totalData(
  flags: TotalFlags & ReadFlags,
  output: Output,
  zonesFor: ZonesFor,
  options: Options,
): Promise<Totalled> {
  return totalWith((request) => aggregate(...request), flags, output, zonesFor, options);
}

/** Totals --data as a part, and writes it. */
export async function totalPart(
  flags: TotalFlags & ReadFlags,
  output: Output,
  zonesFor: ZonesFor,
  options: Options,
): Promise<void> {
  const total: Total<PartialTable> = ([zones, data, statistics, settings], opened) => {
    const inputs = opened.map(([path, { files }]) => identify(path, files, flags));
    return aggregatePartial(zones, data, statistics, { ...settings, inputs });
  };
  const { totals, message } = await totalWith(total, flags, output, zonesFor, options);
  await writePart(totals, output);
  note(message);
}

async function totalWith<T extends Totals | PartialTable>(
  total: Total<T>,
  flags: TotalFlags & ReadFlags,
  output: Output,
  zonesFor: ZonesFor,
  options: Options,
): Promise<Totalled<T>> {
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
      total(
        [zones, data, statistics, { ...settings, onProgress }],
        inputs.map((input, i) => [files[i], input]),
      ),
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
export function report(
  totals: Pick<Totals, "summary" | "warnings"> & Partial<Pick<Totals, "notes">>,
  refused: number,
  flag: string,
): string {
  for (const warning of totals.warnings) warn(withFlags(warning, { assumeCRS: `${flag}-crs` }));
  const filtered = refused > 0 ? [`${countOf(refused, "other feature")} did not pass ${flag}-where`] : [];
  return [totals.summary, ...(totals.notes ?? []).map((each) => withFlags(each)), ...filtered].join(". ");
}
