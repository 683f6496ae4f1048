import { type Geometry, GeometryError, Reprojector, type ReprojectorOptions } from "@geo/geometry";
import {
  type CoordinateReferenceSystem,
  type CRSLike,
  equalsIgnoreMetadata,
  GeoError,
  parseCRS,
  type ReferencedEnvelope,
  TransformError,
} from "@geo/referencing";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { unionOf } from "../../feature/feature.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { GeometryBinding } from "../../type/binding.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { horizontalOf } from "../../value/horizontal.js";
import { DataError } from "../data-error.js";
import { checkReprojectionOptions, type ReprojectionOptions } from "../query.js";
import { checkCollection } from "../to-collection.js";
import {
  applyMapping,
  type ColumnMapper,
  type GeometryMapper,
  type GeometryMapping,
  multiOf,
  retypeGeometries,
} from "./map-geometries.js";
import { type ColumnPreview, mayCross, splitsAny } from "./split-columns.js";

type MovingMapper = GeometryMapper & Pick<ColumnMapper, "transformFor">;

/**
 * A lazy view of features in another CRS. In longitude and latitude, shapes are cut at the antimeridian, and a
 * LineString or Polygon column in which one is split becomes a Geometry column. With `clip` it is a multi-geometry one.
 */
export function reprojectFeatures(
  features: SimpleFeatureCollection,
  crs: CRSLike,
  options: ReprojectionOptions = {},
): SimpleFeatureCollection {
  checkCollection("features", features);
  checkReprojectionOptions(options);
  return reproject(features, crs, options, features);
}

/** Features with longitude or easting first, as files and maps have it, whatever the order of their CRS's axes. */
export function withXFirst(features: SimpleFeatureCollection): SimpleFeatureCollection {
  const { crs } = features.schema;
  if (!crs) return features;
  const xFirst = parseCRS(crs, { axisOrder: "xy" });
  return xFirst === crs || equalsIgnoreMetadata(xFirst, crs) ? features : reprojectFeatures(features, xFirst);
}

/** `layer` holds the features that the datum operation is chosen for, of which `features` may be a part. */
export function reproject(
  features: SimpleFeatureCollection,
  crs: CRSLike,
  options: ReprojectionOptions,
  layer: SimpleFeatureCollection,
): SimpleFeatureCollection {
  const mapping = planReprojection(
    features.schema,
    crs,
    options,
    (name) => boundsOfColumn(layer, name),
    (name) => ({
      bounds: features === layer ? undefined : () => boundsOfColumn(features, name),
      geometries: () => geometriesOf(features, name),
    }),
  );
  return mapping ? applyMapping(features, mapping) : features;
}

/**
 * Undefined if there is nothing to do. `boundsOf` gives the bounds of a column of the layer, and is asked only where
 * they matter. Without `preview`, a column that may have to be cut is taken to be so.
 */
export function planReprojection(
  original: SimpleFeatureType,
  crs: CRSLike,
  options: ReprojectionOptions,
  boundsOf: (name: string) => ReferencedEnvelope,
  preview?: (name: string) => ColumnPreview,
): GeometryMapping | undefined {
  const target = parseCRS(crs);
  const { clip, overhang } = options;
  const { typeName, attributeDescriptors } = original;
  const known = new Map<string, ReferencedEnvelope>();
  const layerBounds = (name: string): ReferencedEnvelope => known.get(name) ?? remember(known, name, boundsOf(name));
  function createReprojector(name: string, source: CRSLike, settings: ReprojectorOptions): Reprojector {
    const { areaOfInterest = (): ReferencedEnvelope => layerBounds(name) } = options;
    return new Reprojector(source, target, { ...settings, areaOfInterest });
  }

  function bindingAfter(name: string, binding: GeometryBinding, source: CoordinateReferenceSystem): GeometryBinding {
    if (binding !== "LineString" && binding !== "Polygon") return binding;
    if (clip !== undefined && !(clip && overhang)) return clip ? multiOf(binding) : binding;
    if (!overhang && !mayCross(source, target)) return binding;
    const split = overhang ? multiOf(binding) : "Geometry";
    if (preview === undefined) return split;
    const { bounds = (): ReferencedEnvelope => layerBounds(name), geometries } = preview(name);
    const quiet = { ...options, onTransform: undefined, onWarning: undefined };
    return splitsAny(() => createReprojector(name, source, quiet), bounds, geometries) ? split : binding;
  }

  let isChanged = false;
  const schema = retypeGeometries(original, ({ localName, binding, crs: source }) => {
    if (source === undefined) {
      const message = `Cannot reproject ${typeName}: ${localName} has no CRS; give it one with the "assumeCRS" option`;
      throw new DataError("NO_CRS", message, { option: "assumeCRS" });
    }
    // Even where nothing moves, a latitude beyond the pole is refused.
    isChanged ||= source !== target || clip === true || overhang === true || horizontalOf(source).kind === "geographic";
    return { binding: bindingAfter(localName, binding, source), crs: target };
  });
  if (!isChanged) return undefined;

  const mappers = new Map<number, MovingMapper>();
  function createMapper(index: number): MovingMapper {
    const { localName, crs: source = target } = attributeDescriptors[index];
    const { binding } = schema.attributeDescriptors[index];
    let current: SimpleFeature | undefined;
    const onWarning =
      options.onWarning &&
      ((problem: string, geometry?: Geometry) => options.onWarning?.(problem, geometry && current));
    const reprojector = createReprojector(localName, source, { ...options, onWarning });
    const map: GeometryMapper = (geometry, feature) => {
      current = feature;
      let result: Geometry;
      try {
        result = reprojector.apply(geometry);
      } catch (error) {
        throw withRemedy(error, !clip && target.kind !== "geographic" && isOnGlobe(geometry, source));
      }
      if (result.type === geometry.type || binding !== geometry.type) return result;
      const message = `The ${binding} is split in ${target}; the "clip" option makes the column one that can hold the parts`;
      throw new GeometryError("INVALID_ARGUMENT", message, { option: "clip" });
    };
    const transformFor: ColumnMapper["transformFor"] = (box, traits) =>
      reprojector.movesOnly(box, traits) ? reprojector.transform : undefined;
    return Object.assign(map, { transformFor });
  }
  return { schema, mapperFor: (index) => mappers.get(index) ?? remember(mappers, index, createMapper(index)) };
}

function remember<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value): Value {
  cache.set(key, value);
  return value;
}

/** The error for a point without an image, with the option that is likeliest to help. */
function withRemedy(error: unknown, isOffMap: boolean): unknown {
  if (!(error instanceof GeoError) || error.code !== "POINT_NOT_TRANSFORMABLE" || error.option) return error;
  const [option, remedy] = isOffMap
    ? ["clip", "leaves out what the map cannot show"]
    : ["assumeCRS", "says which CRS the data is really in"];
  return new TransformError(error.code, `${error.message}; the "${option}" option ${remedy}`, { cause: error, option });
}

/** False for coordinates that are too large to be the angles that their CRS says they are. */
function isOnGlobe(geometry: Geometry, crs: CoordinateReferenceSystem): boolean {
  const [{ unit, direction }] = horizontalOf(crs).axes;
  if (unit.kind !== "angle") return true;
  const { minX, minY, maxX, maxY } = geometry.getBounds();
  const [x, y] = [Math.max(-minX, maxX), Math.max(-minY, maxY)].map((angle) => (angle * unit.factor) / Math.PI);
  const [longitude, latitude] = direction === "north" || direction === "south" ? [y, x] : [x, y];
  return longitude < 2.001 && latitude < 0.501;
}

function boundsOfColumn(features: SimpleFeatureCollection, name: string): ReferencedEnvelope {
  if (name === features.schema.geometryDescriptor?.localName) return features.getBounds();
  function* boxes(): Generator<ReferencedEnvelope> {
    for (const geometry of geometriesOf(features, name)) yield geometry.getBounds();
  }
  return unionOf(boxes(), undefined);
}

function* geometriesOf(features: SimpleFeatureCollection, name: string): Generator<Geometry> {
  for (const feature of features) {
    const geometry = feature.getAttribute(name) as Geometry | null;
    if (geometry) yield geometry;
  }
}
