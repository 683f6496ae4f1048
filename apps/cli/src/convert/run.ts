import {
  densify,
  makeValid,
  mapGeometries,
  reprojectFeatures,
  type SimpleFeatureCollection,
  simplify,
} from "@geo/feature";
import { prepareShifts } from "../crs/datum-shifts.js";
import { Input } from "../files/input.js";
import { Output } from "../files/output.js";
import { UsageError } from "../terminal/failure.js";
import { note } from "../terminal/messages.js";
import type { ConvertFlags } from "./command.js";
import { queryFor } from "./query.js";

export async function runConvert(from: string, to: string, flags: ConvertFlags): Promise<void> {
  const output = new Output(to, flags);
  const { tolerance, clip } = flags;
  if ((clip || tolerance) && output.crs === undefined && !output.isLonLat) {
    throw new UsageError(`${clip ? "--clip" : "--tolerance"} needs --to-crs`);
  }
  const reprojection = { ...prepareShifts(flags), tolerance, clip };
  await Input.use(from, flags, async (input) => {
    await output.check(input.files);
    const source = input.source();
    if (!source.getSchema().geometryDescriptor) note(`${from} has no geometry${hintFor(input.format)}`);
    let features = reshape(source.getFeatures(queryFor(flags, source.getSchema())), flags);
    const { crs } = output;
    if (crs !== undefined && !output.isLonLat) {
      features = reprojectFeatures(features, crs, reprojection);
      // Straight edges between transformed vertices can cross where the true curves do not.
      if (flags.makeValid) features = repair(features);
    }
    const total = (flags.where ?? flags.bbox) === undefined ? (): number => features.size() : undefined;
    await output.write(features, { reprojection, noun: "feature", total, keepOrder: flags.sort !== undefined });
  });
}

function hintFor(format: string): string {
  return format === "csv" ? "; --x-column and --y-column, or --wkt-column, name the columns that hold it" : "";
}

function reshape(input: SimpleFeatureCollection, flags: ConvertFlags): SimpleFeatureCollection {
  const { simplify: tolerance, densify: spacing } = flags;
  let features = flags.makeValid ? repair(input) : input;
  if (tolerance) features = mapGeometries(features, (geometry) => simplify(geometry, tolerance));
  if (spacing) features = mapGeometries(features, (geometry) => densify(geometry, spacing));
  return features;
}

/** Only a polygon can fall into parts. */
function repair(features: SimpleFeatureCollection): SimpleFeatureCollection {
  const binding = features.schema.geometryDescriptor?.binding === "Polygon" ? "multi" : "same";
  return mapGeometries(features, (geometry) => makeValid(geometry), { binding });
}
