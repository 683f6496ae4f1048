import type { CSVReadOptions, KMLReadOptions } from "@geo/io";
import { type Command, Option } from "commander";
import type { CellField } from "./cells.js";
import { delimiter, numbers, whole, words } from "./values.js";

export interface ReadFlags extends CSVReadOptions, KMLReadOptions {
  readonly encoding?: string;
  readonly maxUnzippedSize?: number;
  readonly fromCells?: CellField;
}

/** The flags of a command that reads one file. */
export interface InputFlags extends ReadFlags {
  readonly layer?: string;
  readonly fromCrs?: string;
  readonly fromFormat?: string;
  /** A layer without the field of --from-cells is read as it is. */
  readonly mayLackCells?: boolean;
}

export function addInputFlags(command: Command): Command {
  command
    .optionsGroup("Input:")
    .option("--layer <name>", "the layer, in a file that has several")
    .option("--from-crs <crs>", "the input's CRS, if it states none or a wrong one")
    .option("--from-format <name>", "the input's format, if its extension does not tell");
  return addReadFlags(command);
}

export function addReadFlags(command: Command): Command {
  return command
    .option("--max-unzipped-size <bytes>", "let a zip, a .gz or a block of a file expand to this size", whole)
    .addOption(
      new Option("--folders <as>", "KML: folders as a field (the default) or as layers").choices(["field", "layers"]),
    )
    .optionsGroup("Text in the input (found from the file unless given):")
    .option("--encoding <name>", "such as utf-8, windows-1251 or cp437")
    .option("--no-infer-dates", "keep dates as text")
    .option("--delimiter <char>", 'CSV: the character between cells, or "tab"', delimiter)
    .option("--plain-quotes", "CSV: quotes are ordinary text, and enclose nothing")
    .option("--header-line <n>", "CSV, xlsx: the line that names the columns; 0 for none", whole)
    .option("--skip-lines <n,…>", "CSV, xlsx: lines that are not data", numbers())
    .option("--x-column <name>", "CSV, xlsx: the column of x or longitude")
    .option("--y-column <name>", "CSV, xlsx: the column of y or latitude")
    .option("--z-column <name>", "CSV, xlsx: the column of z")
    .option("--wkt-column <name>", "CSV, xlsx: the column of WKT geometry")
    .addOption(new Option("--decimal <mark>", "CSV, xlsx: the decimal mark").choices([".", ","]))
    .addOption(new Option("--date-order <order>", "CSV, xlsx: how to read 01/02/2024").choices(["dmy", "mdy"]))
    .option("--text-columns <a,b>", "CSV, xlsx, PostGIS: columns that stay text", words)
    .option("--null-values <a,b>", "CSV, xlsx: texts that mean no value", words);
}

export function readOptions(flags: ReadFlags): ReadFlags {
  const { encoding, inferDates, delimiter, headerLine, skipLines, decimal, dateOrder, textColumns, nullValues } = flags;
  const { xColumn, yColumn, zColumn, wktColumn, plainQuotes, maxUnzippedSize } = flags;
  const columns = { xColumn, yColumn, zColumn, wktColumn, textColumns, plainQuotes };
  return {
    encoding,
    inferDates,
    delimiter,
    headerLine,
    skipLines,
    decimal,
    dateOrder,
    nullValues,
    maxUnzippedSize,
    folders: flags.folders,
    ...columns,
  };
}
