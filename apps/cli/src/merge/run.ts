import { type MergeOptions, mergePartials, mergeTotals, type PartialLike } from "@geo/analysis";
import { type RestoredCells, restoreCells } from "@geo/grid";
import { countOf } from "@geo/referencing/internal";
import { prepareShifts } from "../crs/datum-shifts.js";
import { expandToFiles } from "../files/expand.js";
import { Input } from "../files/input.js";
import { Output } from "../files/output.js";
import { note } from "../terminal/messages.js";
import { progressBar } from "../terminal/progress.js";
import { withoutSecrets } from "../terminal/secrets.js";
import { checkPartOutput, writePart } from "../total/part.js";
import { report } from "../total/total-data.js";
import type { MergeFlags } from "./command.js";

export async function runMerge(path: string, given: readonly string[], flags: MergeFlags): Promise<void> {
  const { long, dropEmpty, smooth, hotSpots, maxCells, partial } = flags;
  if (partial) checkPartOutput(path, flags);
  const output = new Output(path, flags);
  const reprojection = prepareShifts(flags);
  const files = given.flatMap(expandToFiles);
  await output.check(files);

  let cells: RestoredCells | undefined;
  const options: MergeOptions = {
    ...{ long, dropEmpty, smooth, hotSpots, onProgress: progressBar("Merging", "part", () => files.length) },
    async restoreCells(description): Promise<RestoredCells> {
      cells = await restoreCells(description, { maxCells });
      return cells;
    },
  };
  const merged = `Merged ${countOf(files.length, "part")}`;
  if (partial) {
    const part = await mergePartials(openEach(files), options);
    const message = report(part, 0, "--data");
    await writePart(part, output);
    return note(`${merged}. ${message}`);
  }
  const totals = await mergeTotals(openEach(files), options);
  const message = report(totals, 0, "--data");
  const features = totals.getFeatures();
  await output.write(features, {
    reprojection: cells ? { ...reprojection, overhang: true } : reprojection,
    noun: totals.isLong ? "row" : cells ? "cell" : "zone",
    ...{ preferredCRS: cells?.preferredCRS, colorBy: totals.columns.at(-1), total: () => features.size() },
  });
  note(`${merged}. ${message}`);
}

/** One is open at a time, however many there are. */
async function* openEach(files: readonly string[]): AsyncGenerator<PartialLike> {
  for (const file of files) {
    const input = await Input.open(file, {});
    try {
      yield [withoutSecrets(file), input.features()];
    } finally {
      input.close();
    }
  }
}
