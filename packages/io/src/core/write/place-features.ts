import { mapGeometries, reprojectFeatures, type SimpleFeature, type SimpleFeatureCollection } from "@geo/feature";
import { reshapeCollection, withXFirst } from "@geo/feature/internal";
import { equalsIgnoreMetadata, parseCRS } from "@geo/referencing";
import type { FormatOutput } from "../format.js";
import type { KnownFormat } from "../format-entry.js";
import { createFinisher } from "./finish-geometry.js";
import { Losses } from "./losses.js";
import type { WriteOptions } from "./write-options.js";

export interface PlacedFeatures {
  /** In the CRS that the file is to have, unless its writer is to take them to lon/lat. */
  readonly features: SimpleFeatureCollection;
  /** Whether a format that is usually lon/lat must keep their CRS. */
  readonly keepCRS: boolean | undefined;
  /** Gives the warnings, once the features have been read. */
  report(output: FormatOutput): void;
}

export function placeFeatures(
  given: SimpleFeatureCollection,
  format: KnownFormat,
  options: WriteOptions,
): PlacedFeatures {
  const { reprojectTo, preferredCRS, reprojection, makeValid } = options;
  const general = new Set<string>();
  const losses = new Losses();
  const onWarning = (problem: string, feature?: SimpleFeature): void =>
    feature ? losses.add(problem, feature) : void general.add(problem);

  const asked = reprojectTo ?? (format.isLonLat ? undefined : preferredCRS);
  const target = asked === undefined ? undefined : parseCRS(asked, { axisOrder: "xy" });
  // A lon/lat format's own writer takes features there, and cuts them without changing their type.
  const isMoved = target !== undefined && !(format.isLonLat && equalsIgnoreMetadata(target, "EPSG:4326"));
  // Repair comes first, so that what goes wrong later is known to come from moving or rounding the vertices.
  const valid = reshapeCollection(given, { makeValid, onWarning });
  let features = isMoved ? reprojectFeatures(valid, target, { ...reprojection, onWarning }) : withXFirst(valid);
  const { crs } = features.schema;
  // Asking for the CRS that the features have moves nothing, but refuses what is not on the globe.
  if (target && !isMoved && crs && equalsIgnoreMetadata(crs, target) && !reprojection?.overhang) {
    features = reprojectFeatures(features, target, { clip: false });
  }

  const precision = format.writeOptions.includes("precision") ? options.precision : undefined;
  if (!format.isLonLat && ((makeValid && isMoved) || precision !== undefined)) {
    const finish = createFinisher({ makeValid, precision });
    features = mapGeometries(features, (geometry, feature) =>
      finish(geometry, (problem) => onWarning(problem, feature)),
    );
  }
  return {
    features,
    keepCRS: target === undefined ? options.keepCRS : isMoved,
    report(output: FormatOutput): void {
      for (const problem of general) output.warn(`${output.name}: ${problem}`);
      losses.report(output);
    },
  };
}
