import type { BBox } from "@geo/referencing";
import type { LayerStyle } from "@geo/render";
import type { Command } from "commander";
import { addCellsFlag } from "../flags/cells.js";
import { addPageFlags, type PictureFlags, STYLE_FLAGS } from "../flags/picture.js";
import { addReadFlags, type ReadFlags } from "../flags/reading.js";
import { numbers, repeated } from "../flags/values.js";

/** The flags that may be given once for each layer, as their texts. */
export type LayerFlags = {
  readonly [Name in Exclude<keyof LayerStyle, "reverse"> | "where" | "fromCrs"]?: readonly string[];
};

import { startHelpWith } from "../terminal/help.js";

export interface MapFlags extends LayerFlags, Omit<PictureFlags, keyof LayerFlags>, ReadFlags {
  readonly toCrs?: string;
  readonly toFormat?: string;
  readonly bbox?: BBox;
  readonly overwrite?: boolean;
}

const EXAMPLES = `
A layer's flag may be repeated, with a layer's name or number and a colon before its value. Without one, --color-by goes
to the lowest layer that has the field, --size-by and --label to the highest, and the others to the layer that is
coloured, or else sized, or else highest.

Examples:
  geo map rates.png counties.gpkg states.gpkg cities.csv --color-by rate --label name --stroke states:white
  geo map world.svg countries.geojson --color-by density --method log --palette YlOrRd --graticule
  geo map towns.html regions.gpkg#coast towns.csv --size-by population --where "towns:population > 1e4"
  geo map roads.pmtiles roads.shp`;

export function defineMap(program: Command): void {
  const command = program
    .command("map")
    .description("draw layers as a picture, a web page or vector tiles")
    .argument("<out>", "the file to write: .svg, .png, .html or .pmtiles; - for SVG on standard output")
    .argument(
      "<layer...>",
      "the files or URLs to draw, from the bottom up; FILE#NAME is one layer of a file that has several",
    )
    .optionsGroup("Each layer:")
    .option("--where <cql>", "draw the features that pass a filter", repeated)
    .option("--from-crs <crs>", "the CRS of a layer, or of all that state none", repeated);
  for (const [, spelling, help] of STYLE_FLAGS) {
    if (spelling.includes("<")) command.option(spelling, help, repeated);
    else command.option(spelling, help);
  }
  command
    .optionsGroup("The map:")
    .option("--to-crs <crs>", 'its projection, or "usa" for one with insets; by default one that fits the data')
    .option(
      "--bbox <minX,minY,maxX,maxY>",
      "the part to show, in the first layer's CRS",
      numbers("minX,minY,maxX,maxY"),
    );
  addPageFlags(command)
    .option("--to-format <name>", "the output's format, if its extension does not tell")
    .option("--overwrite", "replace the output if it exists");
  addReadFlags(addCellsFlag(command.optionsGroup("Input:"), "each layer that has it"))
    .addHelpText("after", EXAMPLES)
    .action(async (output, layers, flags) => (await import("./run.js")).runMap(output, layers, flags));
  startHelpWith(
    command,
    "rates.png counties.gpkg --color-by rate --title Unemployment",
    "--color-by --palette --size-by --label --title --to-crs --overwrite",
  );
}
