import type { AsyncFeatureSource, SimpleFeatureSource } from "@geo/feature";
import {
  type FittedGrid,
  type FittedZones,
  fitGrid,
  fitGridToData,
  type Grid,
  GridError,
  type GridRequest,
} from "@geo/grid";
import { prepareShifts, type Reprojection } from "../crs/datum-shifts.js";
import { readCRS } from "../crs/read-crs.js";
import { Input } from "../files/input.js";
import { Output } from "../files/output.js";
import { withFlags } from "../terminal/failure.js";
import { note, warn } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";
import { checkPartOutput } from "../total/part.js";
import { readStatistics, totalData, totalPart } from "../total/total-data.js";
import { checkFlags } from "./check-flags.js";
import type { GridFlags } from "./command.js";
import { explain, toRequest } from "./request.js";
import { systemCells } from "./system-cells.js";
import { readPointStatistics, totalPoints } from "./total-points.js";

/** What there is to write, and to say. */
interface Filled {
  /** Undefined for a part, which is written by then. */
  readonly cells: SimpleFeatureSource | undefined;
  readonly fitted: (Pick<FittedGrid, "notes" | "warnings"> & Partial<Pick<FittedGrid, "preferredCRS">>) | undefined;
  readonly colorBy: string | undefined;
  readonly message?: string;
}

export async function runGrid(path: string, flags: GridFlags): Promise<void> {
  checkFlags(flags);
  (flags.points === undefined ? readStatistics : readPointStatistics)(flags);
  if (flags.partial) checkPartOutput(path, flags);
  const output = new Output(path, flags);
  const reprojection = prepareShifts(flags);
  // With something to total, the flags that name columns are for that.
  const { encoding, maxUnzippedSize, layer, maskCrs: fromCrs } = flags;
  const maskFlags = { ...((flags.points ?? flags.data) ? { encoding, maxUnzippedSize } : flags), layer, fromCrs };
  const input = flags.mask === undefined ? undefined : await Input.open(flags.mask, maskFlags, { crs: "--mask-crs" });

  try {
    const layer = input?.features().getFeatures(flags.where);
    const mask = layer?.synchronous ?? (await layer?.collect());
    await output.check(input?.files ?? []);
    const { cells, fitted, colorBy, message } = await fill(
      toRequest(flags, mask, reprojection),
      flags,
      output,
      reprojection,
    );
    for (const each of fitted?.notes ?? []) note(each);
    for (const warning of fitted?.warnings ?? []) warn(withFlags(warning));
    if (cells === undefined) return;

    const noun = flags.shape === "lines" ? "line" : flags.long ? "row" : "cell";
    const features = cells.getFeatures();
    await output.write(features, {
      ...{ reprojection: { ...reprojection, overhang: true }, flagNames: { assumeCRS: "--crs" } },
      ...{ preferredCRS: fitted?.preferredCRS, noun, colorBy, outlines: mask && [mask], total: () => features.size() },
    });
    if (message) note(message);
  } catch (error) {
    throw error instanceof GridError ? explain(error, flags) : error;
  } finally {
    input?.close();
  }
}

async function fill(
  request: GridRequest,
  flags: GridFlags,
  output: Output,
  reprojection: Reprojection,
): Promise<Filled> {
  let fitted: Filled["fitted"];
  const keep = <F extends Filled["fitted"]>(each: F): F => {
    fitted = each;
    return each;
  };
  const system = flags.system && (await systemCells(flags.system, flags.resolution, request));
  if (flags.data !== undefined) {
    const { partial, insideMask, smooth, hotSpots } = flags;
    const options = { partial, onProgress: progressBar("Finding the region", "feature") };
    const asked = { ...request, dataCRS: readCRS(flags.dataCrs) } as Parameters<typeof fitGridToData>[0];
    const zonesFor = async (data: readonly AsyncFeatureSource[]): Promise<FittedZones["zones"]> =>
      keep(await (system?.fitToData(data, options) ?? fitGridToData(asked, data, options))).zones;
    const totalling = [flags, output, zonesFor, { insideMask, smooth, hotSpots, reprojection }] as const;
    if (partial) {
      await totalPart(...totalling);
      return { cells: undefined, fitted, colorBy: undefined };
    }
    const { totals, message } = await totalData(...totalling);
    return { cells: totals, fitted, colorBy: totals.columns.at(-1), message };
  }
  if (flags.points !== undefined) {
    const gridFor = (dataCRS: GridRequest["dataCRS"]): Grid => keep(fitGrid({ ...request, dataCRS })).grid as Grid;
    const { totals, message } = await totalPoints(flags.points, flags, output, gridFor, reprojection);
    return { cells: totals, fitted, colorBy: Object.keys(readPointStatistics(flags)).at(-1), message };
  }
  const grid = system ? keep(system.grid()) : keep(fitGrid(request)).grid;
  return { cells: grid, fitted, colorBy: flags.levels && "level" };
}
