import type { MeasureKind } from "@geo/analysis";
import { type Command, Option } from "commander";
import { addCellsFlag } from "./cells.js";
import { repeated, whole } from "./values.js";

/** The flags of a command that totals data in zones. */
export interface TotalFlags {
  readonly data?: readonly string[];
  readonly dataLayer?: string;
  readonly dataWhere?: string;
  readonly dataCrs?: string;
  readonly stat?: readonly string[];
  readonly by?: string;
  readonly long?: boolean;
  readonly measure?: MeasureKind;
  readonly dropEmpty?: boolean;
  readonly partial?: boolean;
}

export const MAX_CELLS = 50_000_000;

export const STATISTICS_HELP = `
Statistics, and the columns that they give (count, sum_FIELD and so on):
  count                        the points, or the lines and polygons that have some part there
  sum:F                        a line's or a polygon's value is shared out by length or area
  mean:F  stddev:F  median:F   weighted by length or area, as are p90:F, or any other percentile, and majority:F
  min:F  max:F  distinct:F     of the features that count; count:F counts those that have a value
  length  area  cover          metres, square metres, and the part of the zone that is covered`;

/** `zones` is what the command calls them. */
export function addTotalFlags(command: Command, zones: string): Command {
  command
    .optionsGroup("Totals:")
    .option("--data <file...>", "points, lines or polygons to total: files, folders, patterns or URLs; may be repeated")
    .option("--stat <statistic>", "what to work out, as listed below; may be repeated (default: count)", repeated)
    .option("--by <field>", 'a column for each value of a field, or of CQL such as "year(time)"');
  addLayoutFlags(command, zones)
    .addOption(
      new Option("--measure <way>", "how to weigh and measure lines and polygons").choices(["planar", "ellipsoid"]),
    )
    .option("--partial", "write a .parquet of totals that geo merge joins with those of other data")
    .option("--data-layer <name>", "the data's layer")
    .option("--data-where <cql>", "a filter on the data")
    .option("--data-crs <crs>", "the data's CRS, if it states none or a wrong one");
  return addCellsFlag(command, "the data");
}

export function addLayoutFlags(command: Command, zones: string): Command {
  return command
    .option("--long", "with --by, a row for each value instead")
    .option("--drop-empty", `leave out the ${zones} that nothing lies in`);
}

export function addNeighborhoodFlags(command: Command): Command {
  return command
    .option("--smooth <k>", "add each statistic's mean over the cells within k steps", whole)
    .option("--hot-spots", "add gi_z, gi_p and gi_class: Getis-Ord Gi* of the last statistic");
}
