import type { BBox } from "@geo/referencing";
import type { Command } from "commander";
import { addCellsFlag } from "../flags/cells.js";
import { addDatumFlags, type DatumFlags } from "../flags/datum.js";
import { addInputFlags, type InputFlags } from "../flags/reading.js";
import { distance, numbers, repeated, signedDistance, whole, words } from "../flags/values.js";
import { addWriteFlags, OUTPUT_HELP, type WriteFlags } from "../flags/writing.js";
import { startHelpWith } from "../terminal/help.js";

export interface ConvertFlags extends InputFlags, WriteFlags, DatumFlags {
  readonly where?: string;
  readonly bbox?: BBox;
  readonly select?: readonly string[];
  readonly sort?: readonly string[];
  readonly offset?: number;
  readonly limit?: number;
  readonly makeValid?: boolean;
  readonly replaceFields?: boolean;
  readonly maskLayer?: string;
  readonly maskWhere?: string;
  readonly maskCrs?: string;
  readonly stat?: readonly string[];
  readonly gapWidth?: number | string;
  readonly simplify?: number | string;
  readonly keepBorders?: boolean;
  readonly densify?: number | string;
  readonly tolerance?: number | string;
  readonly clip?: boolean;
}

const STEP_FLAGS = ["field", "buffer", "clip-to", "erase", "dissolve"] as const;

/** A flag that runs where it was typed, with its text. */
export interface Step {
  readonly flag: (typeof STEP_FLAGS)[number];
  readonly value: string;
}

const EXAMPLES = `
The groups run in the order above; --where, --sort and --select may also name fields that the steps make.
A distance is in the coordinates' units, or has a unit: m, km, ft, mi, deg. A CRS is a code, WKT, a PROJ string or a .prj file.

Examples:
  geo convert roads.shp roads.geojson
  geo convert towns.csv towns.gpkg --where "population > 1e5" --sort population:desc --limit 100
  geo convert old.shp new.shp --from-crs EPSG:27700 --to-crs EPSG:4326
  geo convert world.shp world.svg --to-crs ESRI:54042 --clip --tolerance 5km
  geo convert districts.gpkg dense.gpkg --field "density=pop / (geodesicArea(geom) / 1e6)"
  geo convert districts.gpkg regions.gpkg --dissolve region --stat sum:pop --simplify 1km --keep-borders
  geo convert rail.shp corridor.gpkg --buffer 500m --dissolve --clip-to city.gpkg`;

export function defineConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("convert, filter, compute, dissolve, repair and reproject a file")
    .argument("<in>", 'the file or http(s) URL to read ("geo formats" lists the formats); - for standard input')
    .argument("<out>", OUTPUT_HELP)
    .optionsGroup("Features:")
    .option("--where <cql>", "keep the features that pass a filter, such as \"name = 'Oslo'\"")
    .option(
      "--bbox <minX,minY,maxX,maxY>",
      "keep those that meet a box, in the input's CRS",
      numbers("minX,minY,maxX,maxY"),
    )
    .option(
      "--sort <a,b:desc>",
      'sort by fields, or with "hilbert" by place, which lets a box skip most of a GeoParquet file',
      words,
    )
    .option("--offset <n>", "skip the first features", whole)
    .option("--limit <n>", "keep at most so many", whole)
    .option("--select <a,b>", "keep these fields, and the geometry", words)
    .optionsGroup("Steps (in the order in which they are typed; each may be repeated):")
    .option("--field <name=cql>", 'add a field, such as "density=pop / km2"')
    .option("--replace-fields", "let --field take the place of a field of its name")
    .option("--buffer <distance>", "grow each shape, such as by 500m, or shrink it", signedDistance)
    .option("--clip-to <file>", "keep what lies in this file's polygons")
    .option("--erase <file>", "keep what lies outside this file's polygons")
    .option("--mask-layer <name>", "the layer of the file of --clip-to or --erase")
    .option("--mask-where <cql>", "use only its features that pass a filter")
    .option("--mask-crs <crs>", "its CRS, if it states none or a wrong one")
    .option("--dissolve [a,b]", "merge the features that agree in these fields, or all of them")
    .option(
      "--stat <statistic>",
      "with --dissolve: count, area, length, sum:FIELD, mean:FIELD, median:FIELD and so on",
      repeated,
    )
    .option("--gap-width <distance>", "with --dissolve: fill gaps thinner than this; 10cm unless given", signedDistance)
    .optionsGroup("Geometry:")
    .option("--make-valid", "repair invalid geometry, keeping all its area")
    .option("--simplify <distance>", "drop vertices, moving no edge further than this, such as 1km", distance)
    .option("--keep-borders", "with --simplify: simplify shared borders once, so that neighbours stay joined")
    .option("--densify <distance>", "add vertices until none are further apart than this", distance)
    .option(
      "--tolerance <distance>",
      "follow reprojected curves this closely; a bare number is in the output's units",
      distance,
    )
    .option("--clip", "cut at the edges of the output's map, and drop what it cannot show");
  addCellsFlag(command.optionsGroup("Input:"), "the input");
  const steps: Step[] = [];
  for (const flag of STEP_FLAGS) command.on(`option:${flag}`, (value) => steps.push({ flag, value: value ?? "" }));
  addDatumFlags(addWriteFlags(addInputFlags(command)))
    .addHelpText("after", EXAMPLES)
    .action(async (input, output, flags) => (await import("./run.js")).runConvert(input, output, flags, steps));
  startHelpWith(
    command,
    "roads.shp roads.gpkg --to-crs EPSG:3577",
    "--to-crs --where --select --field --layer --from-crs --overwrite",
  );
}
