import { Command } from "commander";
import manifest from "../package.json" with { type: "json" };
import { defineConvert } from "./convert/command.js";
import { defineCRS } from "./crs/command.js";
import { addThreadsFlag } from "./flags/threads.js";
import { addWebFlags } from "./flags/web.js";
import { defineGrid } from "./grid/command.js";
import { defineFormats, defineInfo, defineValidate } from "./inspect/commands.js";
import { defineJoin } from "./join/command.js";
import { defineMap } from "./map/command.js";
import { defineMerge } from "./merge/command.js";
import { HELP } from "./terminal/help.js";
import { beQuiet } from "./terminal/messages.js";
import { reportMisuse } from "./terminal/misuse.js";
import { defineTotal } from "./total/command.js";
import { defineTransform } from "./transform/command.js";

const EXAMPLES = `
Examples:
  geo grid hexagons.shp --shape hexagon --size 25km --mask norway.geojson --data towns.csv
  geo total districts.shp people.gpkg --data tracts.shp --stat sum:population
  geo convert roads.shp roads.gpkg --to-crs EPSG:3577
  geo map people.png hexagons.shp --color-by count
  geo info roads.gpkg
  geo crs bc albers

"geo COMMAND --help" has more. Exit status: 0, 1 for a failure or invalid geometry, 2 for wrong usage.`;

/** Each command loads the libraries that it needs only when it runs. */
export function createProgram(): Command {
  const program = new Command("geo")
    .description("Total any data in any zones and draw the map. Also join, convert and check GIS files.")
    .version(manifest.version)
    .option("-q, --quiet", "print only warnings and errors on standard error")
    .option("--debug", "print a stack trace with an error")
    .on("option:quiet", beQuiet)
    .exitOverride()
    .configureHelp(HELP)
    .addHelpText("after", EXAMPLES);
  addThreadsFlag(program);
  addWebFlags(program);
  for (const define of [
    defineGrid,
    defineTotal,
    defineMerge,
    defineJoin,
    defineConvert,
    defineMap,
    defineInfo,
    defineValidate,
    defineFormats,
    defineCRS,
    defineTransform,
  ])
    define(program);
  for (const command of [program, ...program.commands]) reportMisuse(command);
  return program;
}
