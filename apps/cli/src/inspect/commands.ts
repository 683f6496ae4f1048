import type { Command } from "commander";
import { addInputFlags, type InputFlags } from "../flags/reading.js";
import { whole } from "../flags/values.js";
import { startHelpWith } from "../terminal/help.js";

export interface InspectFlags extends InputFlags {
  readonly json?: boolean;
}

export interface InfoFlags extends InspectFlags {
  readonly rows?: number;
  readonly stats?: boolean;
}

const FILE_HELP = "a file, a zip, a folder or an http(s) URL; - for standard input";

const INFO_EXAMPLES = `
Examples:
  geo info roads.shp
  geo info https://example.org/towns.parquet --rows 5 --stats
  geo info atlas.gpkg --layer rivers --json`;

const VALIDATE_EXAMPLES = `
Prints each invalid feature's id, the reason and the place. The exit status is 1 if there is one.

Examples:
  geo validate parcels.shp || geo convert parcels.shp mended.shp --make-valid`;

export function defineInfo(program: Command): void {
  const command = program
    .command("info")
    .description("list a file's layers, with their count, bounds, CRS and fields")
    .argument("<file>", FILE_HELP)
    .option("--rows <n>", "also show the first rows", whole)
    .option("--stats", "also show each field's nulls, and its least and greatest value")
    .option("--json", "print JSON");
  addInputFlags(command)
    .addHelpText("after", INFO_EXAMPLES)
    .action(async (file, flags) => (await import("./info.js")).runInfo(file, flags));
  startHelpWith(command, "roads.shp --rows 5", "--rows --stats --layer --json");
}

export function defineValidate(program: Command): void {
  const command = program
    .command("validate")
    .description("find invalid geometry")
    .argument("<file>", FILE_HELP)
    .option("--json", "print a line of JSON for each invalid feature");
  addInputFlags(command)
    .addHelpText("after", VALIDATE_EXAMPLES)
    .action(async (file, flags) => (await import("./validate.js")).runValidate(file, flags));
  startHelpWith(command, "parcels.shp", "--layer --json");
}

export function defineFormats(program: Command): void {
  program
    .command("formats")
    .description("list the file formats, and what can be done with each")
    .option("--json", "print JSON")
    .action(async (flags) => (await import("./formats.js")).runFormats(flags));
}
