import { type Command, Option } from "commander";
import { whole } from "../flags/values.js";
import { startHelpWith } from "../terminal/help.js";

export interface CRSFlags {
  readonly wkt?: true | "wkt2" | "ogc" | "esri";
  readonly proj?: boolean;
  readonly layer?: string;
  readonly search?: boolean;
  readonly limit: number;
}

const EXAMPLES = `
Examples:
  geo crs 3005                 describe a CRS
  geo crs roads.prj            identify the CRS of a file
  geo crs british grid         search by words
  geo crs 3005 --wkt esri      print a .prj
  geo crs 3005 --proj          print a string for PROJ, proj4 and OpenLayers`;

export function defineCRS(program: Command): void {
  const command = program
    .command("crs")
    .description("describe, identify or search for a coordinate reference system")
    .argument("<query...>", "a code, a definition, a file, or words to search for")
    .addOption(
      new Option("--wkt [flavor]", "print it as WKT, by default wkt2")
        .choices(["wkt2", "ogc", "esri"])
        .conflicts("proj"),
    )
    .option("--proj", "print it as a PROJ string")
    .addOption(new Option("--search", "search, even for what looks like a code").conflicts(["wkt", "proj"]))
    .option("--layer <name>", "the layer, in a file that has several")
    .option("--limit <n>", "the most results of a search", whole, 15)
    .addHelpText("after", EXAMPLES)
    .action(async (query, flags) => (await import("./run.js")).runCRS(query.join(" "), flags));
  startHelpWith(command, "british national grid", "--wkt --proj");
}
