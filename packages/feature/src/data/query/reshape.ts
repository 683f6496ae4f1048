import {
  cutAtAntimeridian,
  densify,
  type Geometry,
  getDimension,
  isGeometry,
  isValid,
  makeValid,
  simplify,
  toCoordinateUnits,
} from "@geo/geometry";
import { checkOptionNames } from "@geo/referencing";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import { isGeometryDescriptor } from "../../type/descriptor.js";
import { jumpsAntimeridian } from "../../value/jumps.js";
import { DataError } from "../data-error.js";
import { checkCollection } from "../to-collection.js";
import { type GeometryMapper, mapColumns, retypeGeometries } from "./map-geometries.js";

/** What to do to every geometry, in this order. A distance has a unit, as `"1km"` does, or is in the features' units. */
export interface ReshapeSteps {
  /** Repairs invalid geometry. A Polygon column becomes a MultiPolygon one, since a polygon can fall into parts. */
  readonly makeValid?: boolean;
  /** Drops vertices, moving no edge further than this. A Polygon column changes only if one of its polygons splits. */
  readonly simplify?: number | string;
  /** Adds vertices until none are further apart than this. */
  readonly densify?: number | string;
  /** Told of a feature that may come out wrong, such as an upright wall that repair empties, each time it is read. */
  readonly onWarning?: (problem: string, feature: SimpleFeature) => void;
}

const LONG_WAY =
  'an edge that jumps the antimeridian is reshaped as if it went the long way round; first reproject with the "clip" option, which cuts it';

/** A lazy view of features that are repaired, simplified or densified. To simplify polygons, it first reads them once. */
export function reshapeCollection(features: SimpleFeatureCollection, options: ReshapeSteps): SimpleFeatureCollection {
  checkCollection("features", features);
  checkOptionNames(options, ["makeValid", "simplify", "densify", "onWarning"], DataError);
  const { onWarning } = options ?? {};
  const { crs } = features.schema;
  const [tolerance, spacing] = [options?.simplify, options?.densify].map((distance) =>
    typeof distance === "string" ? toCoordinateUnits(distance, crs) : distance,
  );
  const jumps = (geometry: Geometry): boolean => jumpsAntimeridian(geometry, crs);
  const repair: GeometryMapper = (geometry, feature) => {
    // On the plane, an area that jumps the antimeridian is a band round the world, and repair would make it one.
    const valid = makeValid(
      getDimension(geometry) === 2 && jumps(geometry) ? cutAtAntimeridian(geometry, crs) : geometry,
    );
    if (valid.isEmpty() && !geometry.isEmpty()) {
      onWarning?.("a shape with no area or length is left empty by the repair", feature);
    }
    return valid;
  };
  const planar =
    (change: (geometry: Geometry) => Geometry): GeometryMapper =>
    (geometry, feature) => {
      if (onWarning && jumps(geometry)) onWarning(LONG_WAY, feature);
      return change(geometry);
    };
  let result = options?.makeValid ? mapSplitting(features, repair, true) : features;
  if (tolerance !== undefined) {
    const change = (geometry: Geometry): Geometry => simplify(geometry, tolerance);
    result = mapSplitting(result, planar(change), splitsAny(result, change));
  }
  return spacing === undefined
    ? result
    : mapSplitting(
        result,
        planar((geometry) => densify(geometry, spacing)),
        false,
      );
}

function mapSplitting(
  features: SimpleFeatureCollection,
  change: GeometryMapper,
  maySplit: boolean,
): SimpleFeatureCollection {
  const schema = retypeGeometries(features.schema, ({ binding, crs }) => ({
    binding: maySplit && binding === "Polygon" ? "MultiPolygon" : binding,
    crs,
  }));
  return mapColumns(features, schema, () => change);
}

/** A valid polygon of one ring stays one polygon, so only the others are tried. */
function splitsAny(features: SimpleFeatureCollection, change: (geometry: Geometry) => Geometry): boolean {
  const columns = features.schema.attributeDescriptors.flatMap((column, index) =>
    isGeometryDescriptor(column) && column.binding === "Polygon" ? [index] : [],
  );
  const splits = (value: unknown): boolean => {
    if (!isGeometry(value) || value.type !== "Polygon" || (value.ends.length === 1 && isValid(value))) return false;
    // A coordinate that is not finite is reported, with its feature, when the features are read.
    return (
      value.flatCoordinates.every((each, i) => i % value.stride > 1 || Number.isFinite(each)) &&
      change(value).type !== "Polygon"
    );
  };
  if (columns.length === 0) return false;
  for (const feature of features) if (columns.some((index) => splits(feature.getAttribute(index)))) return true;
  return false;
}
