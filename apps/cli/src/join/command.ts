import type { JoinPredicate, MeasureKind, RepeatedMatches } from "@geo/analysis";
import { type Command, Option } from "commander";
import { addDatumFlags, type DatumFlags } from "../flags/datum.js";
import { addInputFlags, type InputFlags } from "../flags/reading.js";
import { signedDistance, words } from "../flags/values.js";
import { addWriteFlags, OUTPUT_HELP, type WriteFlags } from "../flags/writing.js";
import { startHelpWith } from "../terminal/help.js";

export interface JoinFlags extends InputFlags, WriteFlags, DatumFlags {
  readonly on?: readonly string[];
  readonly looseKeys?: boolean;
  readonly predicate?: JoinPredicate;
  readonly maxDistance?: number | string;
  readonly distanceField?: string;
  readonly measure?: MeasureKind;
  readonly fields?: readonly string[];
  readonly prefix?: string;
  readonly inner?: boolean;
  readonly repeated?: RepeatedMatches;
  readonly where?: string;
  readonly otherLayer?: string;
  readonly otherWhere?: string;
  readonly otherCrs?: string;
  readonly otherFormat?: string;
}

const EXAMPLES = `
OTHER is held in memory. The flags for text apply to both files.

Examples:
  geo join districts.gpkg census.csv people.gpkg --on code=district --fields pop,income
  geo join schools.csv districts.gpkg placed.gpkg --predicate within --prefix district_
  geo join homes.fgb stations.csv near.fgb --predicate nearest --fields station --max-distance 5km`;

export function defineJoin(program: Command): void {
  const command = program
    .command("join")
    .description("add the fields of another file, by a key or by location")
    .argument("<in>", "the features to add fields to; - for standard input")
    .argument("<other>", "the file that has the fields; for --on it needs no geometry")
    .argument("<out>", OUTPUT_HELP)
    .optionsGroup("By key:")
    .option("--on <a=b,…>", "IN's field and OTHER's, or one name for both; id is the feature's own", words)
    .option("--loose-keys", 'ignore case, outer spaces and leading zeros, so that 1001 meets "01001"')
    .optionsGroup("By location:")
    .addOption(
      new Option("--predicate <name>", "how a feature of IN must lie to one of OTHER")
        .choices(["intersects", "within", "contains", "nearest"])
        .conflicts(["on", "looseKeys"]),
    )
    .option(
      "--max-distance <distance>",
      "nearest: look no further, such as 5km; a bare number is metres",
      signedDistance,
    )
    .option("--distance-field <name>", 'nearest: the field for the distance in metres; "distance" unless given')
    .addOption(
      new Option("--measure <way>", "nearest: by default planar where IN's map is true to 1%").choices([
        "planar",
        "ellipsoid",
      ]),
    )
    .optionsGroup("Result:")
    .option("--fields <a,b>", "OTHER's fields to add; by default all but its key and geometry", words)
    .option("--prefix <text>", "put this before their names")
    .option("--inner", "drop the features that have no match")
    .addOption(
      new Option(
        "--repeated <what>",
        "for several matches; by default refuse with --on, and else all, a row for each",
      ).choices(["refuse", "first", "last", "all"]),
    )
    .option("--where <cql>", "use only the features of IN that pass a filter")
    .optionsGroup("The other file:")
    .option("--other-layer <name>", "its layer, if it has several")
    .option("--other-where <cql>", "use only its features that pass a filter")
    .option("--other-crs <crs>", "its CRS, if it states none or a wrong one")
    .option("--other-format <name>", "its format, if its extension does not tell");
  addDatumFlags(addWriteFlags(addInputFlags(command)))
    .addHelpText("after", EXAMPLES)
    .action(async (input, other, output, flags) => (await import("./run.js")).runJoin(input, other, output, flags));
  startHelpWith(
    command,
    "districts.shp census.csv people.gpkg --on code=district",
    "--on --predicate --fields --inner --overwrite",
  );
}
