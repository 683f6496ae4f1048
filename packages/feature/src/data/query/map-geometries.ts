import type { Geometry, ShapeTraits } from "@geo/geometry";
import { type BBox, type CRSTransform, checkOptionNames, GeoError } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { LazyFeatureCollection } from "../../collection/lazy-feature-collection.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { GeometryBinding } from "../../type/binding.js";
import { createDescriptor, type GeometryDescriptor, isGeometryDescriptor } from "../../type/descriptor.js";
import { GeometryType } from "../../type/property-type.js";
import { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { convertValue } from "../../value/convert-value.js";
import { DataError } from "../data-error.js";
import { checkCollection } from "../to-collection.js";
import { withOrigin } from "./origin.js";

/** How the mapped geometries are declared. */
export interface MapGeometriesOptions {
  /**
   * What the columns hold afterwards: `"same"` as before, which is the default; `"multi"`, the multi-geometry of that;
   * or a binding, such as `"Geometry"` for any. A result that does not fit is an error.
   */
  readonly binding?: "same" | "multi" | GeometryBinding;
}

/** A change to the geometries of one column. */
export type GeometryMapper = (geometry: Geometry, feature: SimpleFeature) => Geometry | null;

/**
 * A lazy view of features with every geometry, in every column, passed through a function. Null stays null.
 *
 * @example
 * mapGeometries(parcels, (geometry) => makeValid(geometry), { binding: "multi" });
 */
export function mapGeometries(
  features: SimpleFeatureCollection,
  map: GeometryMapper,
  options: MapGeometriesOptions = {},
): SimpleFeatureCollection {
  checkCollection("features", features);
  checkKind("map", map, "a function");
  checkOptionNames(options, ["binding"], DataError);
  const { binding = "same" } = options;
  const schema = retypeGeometries(features.schema, (column) => ({
    binding: binding === "same" ? column.binding : binding === "multi" ? multiOf(column.binding) : binding,
    crs: column.crs,
  }));
  return applyMapping(features, { schema, mapperFor: () => map, readsFeature: true });
}

export function multiOf(binding: GeometryBinding): GeometryBinding {
  return binding === "Point" || binding === "LineString" || binding === "Polygon" ? `Multi${binding}` : binding;
}

/** A copy of a type with another binding or CRS for each geometry column. */
export function retypeGeometries(
  schema: SimpleFeatureType,
  change: (column: GeometryDescriptor) => Pick<GeometryDescriptor, "binding" | "crs">,
): SimpleFeatureType {
  const descriptors = schema.attributeDescriptors.map((column) =>
    isGeometryDescriptor(column)
      ? createDescriptor(column.name, new GeometryType({ ...column.type, ...change(column) }), {
          ...column,
          defaultValue: null,
        })
      : column,
  );
  const defaultGeometry = schema.geometryDescriptor?.name;
  return new SimpleFeatureType({ ...schema, descriptors, defaultGeometry, crs: undefined });
}

/** A change to the geometries of features, whether those come one by one or in batches. */
export interface GeometryMapping {
  /** The type of the results. */
  readonly schema: SimpleFeatureType;
  /** Asked about each geometry column as a pass starts. It may leave one as it is. */
  mapperFor(index: number): (GeometryMapper & Pick<ColumnMapper, "transformFor">) | undefined;
  /** Whether the mappers look at the feature, and not only at its geometry. */
  readonly readsFeature?: boolean;
}

/** One column's mapper, whose results fit the column and whose errors name the feature. */
export interface ColumnMapper {
  readonly index: number;
  readonly map: GeometryMapper;
  /** The transform, if moving their vertices is all that the mapper does to geometries within a box. */
  readonly transformFor?: (box: BBox, traits: ShapeTraits) => CRSTransform | undefined;
}

export function mapColumns(
  features: SimpleFeatureCollection,
  schema: SimpleFeatureType,
  mapperFor: GeometryMapping["mapperFor"],
): SimpleFeatureCollection {
  return applyMapping(features, { schema, mapperFor });
}

export function applyMapping(features: SimpleFeatureCollection, mapping: GeometryMapping): SimpleFeatureCollection {
  const { schema } = mapping;
  function* read(): Generator<SimpleFeature> {
    const mappers = mappersOf(mapping);
    for (const feature of features) yield mapFeature(feature, schema, mappers);
  }
  return withOrigin(new LazyFeatureCollection(schema, read, { size: () => features.size() }), { features, mapping });
}

/** The mappers of the columns named, or of all. */
export function mappersOf({ schema, mapperFor }: GeometryMapping, names?: readonly string[]): ColumnMapper[] {
  return schema.attributeDescriptors.flatMap((column, index) => {
    const { binding, localName } = column;
    const mapper = isGeometryDescriptor(column) && (names?.includes(localName) ?? true) && mapperFor(index);
    if (!mapper) return [];
    const map: GeometryMapper = (geometry, feature) => {
      try {
        const result = mapper(geometry, feature);
        const fits = binding === "Geometry" || result?.type === binding;
        return fits ? (result ?? null) : (convertValue(result, binding) as Geometry | null);
      } catch (cause) {
        if (!(cause instanceof GeoError)) throw cause;
        const message = `Feature ${feature.id}, attribute ${localName}: ${cause.message}`;
        throw new DataError("GEOMETRY_FAILED", message, { cause, featureId: feature.id, option: cause.option });
      }
    };
    return [{ index, map, transformFor: mapper.transformFor }];
  });
}

export function mapFeature(
  feature: SimpleFeature,
  schema: SimpleFeatureType,
  mappers: readonly ColumnMapper[],
): SimpleFeature {
  const values = feature.getAttributes().slice();
  for (const { index, map } of mappers) {
    if (values[index] !== null) values[index] = map(values[index] as Geometry, feature);
  }
  return feature.derive(schema, values);
}
