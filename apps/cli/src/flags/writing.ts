import type { SVGWriteOptions } from "@geo/io";
import { type Command, Option } from "commander";
import { delimiter, numbers, whole } from "./values.js";

export interface WriteFlags extends Omit<SVGWriteOptions, "outlines"> {
  readonly toCrs?: string;
  readonly toFormat?: string;
  readonly toLayer?: string;
  readonly toDelimiter?: string;
  readonly idAttribute?: string;
  readonly overwrite?: boolean;
  readonly precision?: number;
  readonly spatialIndex?: boolean;
  readonly geometryAs?: "wkt" | "xy";
}

export const OUTPUT_HELP =
  "the file to write: .shp, .zip, .geojson, .geojsonl, .gpkg, .fgb, .csv, .tsv, .properties or .svg; - for GeoJSONSeq on standard output";

export function addWriteFlags(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("--to-crs <crs>", "reproject the output; without this, GeoJSON is WGS 84")
    .option("--to-format <name>", "the output's format, if its extension does not tell")
    .option("--to-layer <name>", "the layer's name; by default the file's")
    .option("--id-attribute <name>", "also write each feature's id, in a field of this name")
    .option("--overwrite", "replace the output if it exists")
    .option("--precision <digits>", "GeoJSON, CSV: decimal places of coordinates", whole)
    .option("--spatial-index", "Shapefile: write a .qix index")
    .option("--no-spatial-index", "FlatGeobuf, GeoPackage: write no index")
    .option("--to-delimiter <char>", 'CSV: the character between cells, or "tab"', delimiter)
    .addOption(new Option("--geometry-as <form>", "CSV: a WKT column, or x and y").choices(["wkt", "xy"]))
    .optionsGroup("Pictures (.svg):")
    .option("--color-by <field>", "the field that colours the features")
    .option("--classes <n>", "the most classes of colour", whole)
    .option("--breaks <n,…>", "the values at which the colour changes", numbers())
    .option("--title <text>", "the heading")
    .option("--subtitle <text>", "a line below it")
    .option("--legend-title <text>", "by default the field's name")
    .option("--caption <text>", "small print, such as the data's credits")
    .option("--width <pixels>", "960 by default", whole)
    .option("--height <pixels>", "by default what the map needs", whole);
}
