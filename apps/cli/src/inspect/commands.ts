import type { Command } from "commander";
import { addInputFlags, type InputFlags } from "../flags/reading.js";

export interface InspectFlags extends InputFlags {
  readonly json?: boolean;
}

const INFO_EXAMPLES = `
Examples:
  geo info roads.shp
  geo info atlas.gpkg --layer rivers --json`;

const VALIDATE_EXAMPLES = `
Prints each invalid feature's id, the reason and the place. The exit status is 1 if there is one.

Examples:
  geo validate parcels.shp
  geo validate parcels.shp || geo convert parcels.shp mended.shp --make-valid`;

export function defineInfo(program: Command): void {
  const command = program
    .command("info")
    .description("list a file's layers, with their count, bounds, CRS and fields")
    .argument("<file>", "a file, a zip or a folder")
    .option("--json", "print JSON");
  addInputFlags(command)
    .addHelpText("after", INFO_EXAMPLES)
    .action(async (file, flags) => (await import("./info.js")).runInfo(file, flags));
}

export function defineValidate(program: Command): void {
  const command = program
    .command("validate")
    .description("find invalid geometry")
    .argument("<file>", "a file, a zip or a folder")
    .option("--json", "print a line of JSON for each invalid feature");
  addInputFlags(command)
    .addHelpText("after", VALIDATE_EXAMPLES)
    .action(async (file, flags) => (await import("./validate.js")).runValidate(file, flags));
}
