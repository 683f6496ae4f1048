import type { Command } from "commander";
import { addDatumFlags, type DatumFlags } from "../flags/datum.js";
import { addReadFlags, type ReadFlags } from "../flags/reading.js";
import { addTotalFlags, STATISTICS_HELP, type TotalFlags } from "../flags/totalling.js";
import { addWriteFlags, OUTPUT_HELP, type WriteFlags } from "../flags/writing.js";
import { startHelpWith } from "../terminal/help.js";

export interface ZoneFlags extends TotalFlags, ReadFlags, WriteFlags, DatumFlags {
  readonly layer?: string;
  readonly where?: string;
  readonly fromCrs?: string;
  readonly fromFormat?: string;
}

const EXAMPLES = `${STATISTICS_HELP}

The zones keep their attributes. They may have holes and may overlap, and the data may be in another CRS.

Examples:
  geo total districts.shp crimes.gpkg --data "crimes/*.csv" --by "year(time)"
  geo total districts.shp people.svg --data tracts.gpkg --stat sum:population
  geo total states.geojson roads.csv --data roads.fgb --stat length --by class --long`;

export function defineTotal(program: Command): void {
  const command = program
    .command("total")
    .description("total points, lines or polygons in zones, such as districts")
    .argument("<zones>", "a file or URL of polygons")
    .argument("<out>", OUTPUT_HELP)
    .optionsGroup("Zones:")
    .option("--layer <name>", "their layer")
    .option("--where <cql>", "a filter on them")
    .option("--from-crs <crs>", "their CRS, if they state none or a wrong one")
    .option("--from-format <name>", "their format, if the extension does not tell");
  addDatumFlags(addWriteFlags(addReadFlags(addTotalFlags(command, "zones").optionsGroup("Input:"))))
    .addHelpText("after", EXAMPLES)
    .action(async (zones, output, flags) => (await import("./run.js")).runTotal(zones, output, flags));
  startHelpWith(
    command,
    "districts.shp people.gpkg --data towns.csv --stat sum:pop",
    "--data --stat --by --title --overwrite",
  );
}
