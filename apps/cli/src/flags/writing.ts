import { type Command, Option } from "commander";
import { addPageFlags, addStyleFlags, type PictureFlags } from "./picture.js";
import { delimiter, whole } from "./values.js";

export interface WriteFlags extends PictureFlags {
  readonly toCrs?: string;
  readonly toFormat?: string;
  readonly toLayer?: string;
  readonly toDelimiter?: string;
  readonly idAttribute?: string;
  readonly dropGeometry?: boolean;
  readonly overwrite?: boolean;
  readonly append?: boolean;
  readonly precision?: number;
  readonly spatialIndex?: boolean;
  readonly geometryAs?: "wkt" | "xy";
}

export const OUTPUT_HELP =
  'the file to write, such as .shp, .gpkg, .parquet, .geojson, .csv.gz or .png ("geo formats" lists them all); postgresql://…/db?table=name; or - for GeoJSONSeq on standard output';

export function addWriteFlags(command: Command): Command {
  command
    .optionsGroup("Output:")
    .option("--to-crs <crs>", "reproject the output; without this, GeoJSON is WGS 84")
    .option("--to-format <name>", "the output's format, if its extension does not tell")
    .option("--to-layer <name>", "the layer's name; by default the file's")
    .option("--id-attribute <name>", "also write each feature's id, in a field of this name")
    .addOption(
      new Option("--drop-geometry", "write the fields alone, such as for a spreadsheet").conflicts([
        "toCrs",
        "geometryAs",
      ]),
    )
    .option("--overwrite", "replace the output if it exists")
    .option("--append", "PostGIS: add to the table if it exists")
    .option("--precision <digits>", "GeoJSON, CSV, xlsx, KML, GPX: decimal places of coordinates", whole)
    .option("--spatial-index", "Shapefile: write a .qix index")
    .option("--no-spatial-index", "FlatGeobuf, GeoPackage, PostGIS: write no index")
    .option("--to-delimiter <char>", 'CSV: the character between cells, or "tab"', delimiter)
    .addOption(new Option("--geometry-as <form>", "CSV, xlsx: a WKT column, or x and y").choices(["wkt", "xy"]))
    .optionsGroup("Maps (.svg, .png, .html, .pmtiles):");
  return addPageFlags(addStyleFlags(command));
}
