import type { Command } from "commander";
import { addDatumFlags, type DatumFlags } from "../flags/datum.js";
import { whole } from "../flags/values.js";
import { startHelpWith } from "../terminal/help.js";

export interface TransformFlags extends DatumFlags {
  readonly from: string;
  readonly to: string;
  readonly precision?: number;
}

const EXAMPLES = `
Points come on standard input, one a line, with longitude or easting first. Spaces, tabs, commas or semicolons part
the numbers. A header can name other columns (lon and lat, x and y); it is copied, as are comments (#) and further
columns. A point that cannot be transformed gives NaN, a message and exit status 1.

Examples:
  echo "-123.1 49.3" | geo transform --from EPSG:4326 --to EPSG:3005
  geo transform --from 27700 --to 4326 --shift-grids /usr/share/proj < points.csv`;

export function defineTransform(program: Command): void {
  const command = program
    .command("transform")
    .description("transform coordinates from standard input")
    .requiredOption("--from <crs>", "the CRS of the input")
    .requiredOption("--to <crs>", "the CRS of the output")
    .option("--precision <digits>", "decimal places; by default 10 for angles and 5 for lengths", whole);
  addDatumFlags(command)
    .addHelpText("after", EXAMPLES)
    .action(async (flags) => (await import("./run.js")).runTransform(flags));
  startHelpWith(command, "--from EPSG:4326 --to EPSG:3005 < points.csv", "--from --to");
}
