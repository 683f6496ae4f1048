import type { Command } from "commander";
import { addDatumFlags, type DatumFlags } from "../flags/datum.js";
import { addLayoutFlags, addNeighborhoodFlags, MAX_CELLS, type TotalFlags } from "../flags/totalling.js";
import { whole } from "../flags/values.js";
import { addWriteFlags, OUTPUT_HELP, type WriteFlags } from "../flags/writing.js";
import { startHelpWith } from "../terminal/help.js";

export interface MergeFlags extends Pick<TotalFlags, "long" | "dropEmpty" | "partial">, WriteFlags, DatumFlags {
  readonly smooth?: number;
  readonly hotSpots?: boolean;
  readonly maxCells: number;
}

const EXAMPLES = `
The parts hold their zones, statistics and layout, so the result is that of a single run over all their data. Parts
that differ in those are refused, and so are parts that have an input in common.

Examples:
  geo grid parts/june.parquet --system h3 --resolution 8 --data june.csv --stat mean:fare --partial
  geo merge fares.gpkg parts
  geo merge summer.parquet "parts/ju*.parquet" parts/august.parquet --partial`;

export function defineMerge(program: Command): void {
  const command = program
    .command("merge")
    .description("join the totals that grid and total wrote with --partial")
    .argument("<out>", OUTPUT_HELP)
    .argument("<part...>", "files of partial totals, or folders, patterns or URLs of them")
    .optionsGroup("Totals:");
  addNeighborhoodFlags(addLayoutFlags(command, "zones"))
    .option("--partial", "write a .parquet that is itself a part, to merge again")
    .option("--max-cells <n>", "refuse a larger grid", whole, MAX_CELLS);
  addDatumFlags(addWriteFlags(command))
    .addHelpText("after", EXAMPLES)
    .action(async (output, parts, flags) => (await import("./run.js")).runMerge(output, parts, flags));
  startHelpWith(command, "fares.gpkg june.parquet july.parquet", "--partial --drop-empty --title --overwrite");
}
