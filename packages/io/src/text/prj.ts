import { type CoordinateReferenceSystem, GeoError, parseCRS } from "@geo/referencing";
import type { FormatInput, FormatOutput } from "../format.js";
import { openText } from "./text-source.js";

/** The CRS in the .prj beside a file. One that cannot be understood gives a warning: the features are still good. */
export async function readPrj(input: FormatInput): Promise<CoordinateReferenceSystem | undefined> {
  const prj = input.sibling(".prj");
  if (!prj) return undefined;
  const text = (await openText(prj)).readAll().replaceAll("\0", "").replaceAll("\x1a", "").trim();
  if (text === "") return undefined;
  try {
    return parseCRS(text, { axisOrder: "xy" });
  } catch (error) {
    if (!(error instanceof GeoError)) throw error;
    input.warn(`${prj.name}: ${error.message}; the layer has no CRS until the "crs" option gives one`);
    return undefined;
  }
}

/** Writes a CRS, if there is one, beside a file, in the dialect that every GIS reads. */
export function writePrj(output: FormatOutput, crs: CoordinateReferenceSystem | undefined): void {
  if (crs) output.sibling(".prj").writeText(crs.toWKT({ flavor: "esri" }));
}
