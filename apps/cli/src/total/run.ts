import { GeoError } from "@geo/referencing";
import { prepareShifts } from "../crs/datum-shifts.js";
import { Input } from "../files/input.js";
import { Output } from "../files/output.js";
import { UsageError } from "../terminal/failure.js";
import { note } from "../terminal/messages.js";
import type { ZoneFlags } from "./command.js";
import { checkPartOutput } from "./part.js";
import { readStatistics, totalData, totalPart } from "./total-data.js";

export async function runTotal(zonesPath: string, path: string, flags: ZoneFlags): Promise<void> {
  if (flags.data === undefined) throw new UsageError("give the --data to total");
  if (zonesPath === "-" && flags.data.includes("-")) throw new UsageError("only one input can be standard input");
  readStatistics(flags);
  if (flags.partial) checkPartOutput(path, flags);
  const output = new Output(path, flags);
  const reprojection = prepareShifts(flags);
  // The flags that name columns are the data's.
  const { encoding, maxUnzippedSize, layer, fromCrs, fromFormat, ...dataFlags } = flags;
  const input = await Input.open(zonesPath, { encoding, maxUnzippedSize, layer, fromCrs, fromFormat });
  try {
    await output.check(input.files);
    const zones = await input.features().getFeatures(flags.where).collect();
    if (flags.where !== undefined && zones.isEmpty())
      throw new GeoError("INVALID_ZONES", `${zonesPath} has no feature where ${flags.where}`);
    const request = [{ ...dataFlags, encoding, maxUnzippedSize }, output, async () => zones, { reprojection }] as const;
    if (flags.partial) return await totalPart(...request);
    const { totals, message } = await totalData(...request);
    await output.write(totals.getFeatures(), {
      reprojection,
      noun: flags.long ? "row" : "zone",
      colorBy: totals.columns.at(-1),
    });
    note(message);
  } finally {
    input.close();
  }
}
