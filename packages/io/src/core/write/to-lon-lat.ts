import type { SimpleFeature, SimpleFeatureCollection, SimpleFeatureType } from "@geo/feature";
import { cutAtAntimeridian, type Geometry, Reprojector } from "@geo/geometry";
import { GeoError } from "@geo/referencing";
import { FormatError } from "../format-error.js";
import { isWGS84, wgs84 } from "../json/crs-member.js";
import { createFinisher, type Finish } from "./finish-geometry.js";
import type { WriteOptions } from "./write-options.js";

/** What a lon/lat format's writer is given of the options of a write. */
export type LonLatOptions = Finish & Pick<WriteOptions, "reprojection"> & { readonly keepCRS?: boolean | undefined };

/**
 * For the writer of a lon/lat format: takes each geometry to WGS 84 with heights in metres, unless the CRS is kept, and
 * then rounds and mends it. Undefined if there is nothing to do. `report` is given the feature if only that is concerned.
 * `title` names a format that, unlike GeoJSON, can keep no other CRS.
 */
export function toLonLat(
  features: SimpleFeatureCollection,
  options: LonLatOptions,
  file: string,
  report: (problem: string, feature?: SimpleFeature) => void,
  title?: string,
): ((geometry: Geometry, feature: SimpleFeature) => Geometry) | undefined {
  const { crs } = features.schema;
  const { reprojection = {}, keepCRS, makeValid, precision } = options;
  let current: SimpleFeature | undefined;

  function explained<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      if (!(cause instanceof GeoError) || cause instanceof FormatError || cause.code === "INVALID_OPTION") throw cause;
      const rule = title ? `${title} is always in WGS 84` : 'GeoJSON is in WGS 84 unless the "keepCRS" option is set';
      const problem = `${rule}, and ${crs} does not convert: ${cause.message}`;
      const place = current && `feature ${current.id}`;
      throw new FormatError("CANNOT_HOLD", problem, { file, place, option: title ? undefined : "keepCRS", cause });
    }
  }

  function createMove(): ((geometry: Geometry) => Geometry) | undefined {
    const { clip, overhang, areaOfInterest = () => features.getBounds() } = reprojection;
    if (crs && isWGS84(crs)) return (clip ?? overhang) ? (geometry) => cutAtAntimeridian(geometry, crs) : undefined;
    if (!crs || keepCRS) return undefined;
    const onWarning = (problem: string, geometry?: Geometry): void => report(problem, geometry && current);
    const settings = { ...reprojection, clip: clip ?? true, metricHeights: true, areaOfInterest, onWarning };
    const reprojector = explained(() => new Reprojector(crs, wgs84(), settings));
    return (geometry) => explained(() => reprojector.apply(geometry));
  }

  const move = createMove();
  if (!move && !makeValid && precision === undefined) return undefined;
  const finish = createFinisher(options);
  return (geometry, feature) => {
    current = feature;
    const moved = move ? move(geometry) : geometry;
    return makeValid || precision !== undefined ? finish(moved, (problem) => report(problem, feature)) : moved;
  };
}

/** The datum shift to WGS 84 is chosen for the features' bounds, unless it is told where they are. */
export function needsNoBounds({ crs }: SimpleFeatureType, { keepCRS, reprojection }: LonLatOptions): boolean {
  return !crs || keepCRS === true || isWGS84(crs) || reprojection?.areaOfInterest !== undefined;
}
