/// <reference lib="esnext.disposable" preserve="true" />

export { type CloseableIterator, ResourceIterator } from "./collection/closeable-iterator.js";
export { DefaultFeatureCollection } from "./collection/default-feature-collection.js";
export type {
  CollectionEvent,
  CollectionListener,
  FeatureCollection,
  FeatureVisitor,
  GeoJSONFeatureCollection,
  MutableFeatureCollection,
  SimpleFeatureCollection,
} from "./collection/feature-collection.js";
export { type LazyCollectionOptions, LazyFeatureCollection } from "./collection/lazy-feature-collection.js";
export { ListFeatureCollection } from "./collection/list-feature-collection.js";
export type { ListIterator } from "./collection/list-iterator.js";
export type { CollectionOptions } from "./collection/memory-feature-collection.js";
export { AbstractResourceCollection, type RemovingIterator } from "./collection/resource-collection.js";
export { AbstractResourceList } from "./collection/resource-list.js";
export { SpatialIndexFeatureCollection } from "./collection/spatial-index-feature-collection.js";
export { ContentFeatureSource } from "./data/content-feature-source.js";
export { DataError, type DataErrorCode } from "./data/data-error.js";
export type { DataStore } from "./data/data-store.js";
export { createFeatureReader, type FeatureReader } from "./data/feature-reader.js";
export type { FeatureContent, FeaturesLike, ScanHints, SimpleFeatureSource } from "./data/feature-source.js";
export type {
  AddedFeatures,
  AddFeaturesOptions,
  FeatureLock,
  Modification,
  SimpleFeatureStore,
} from "./data/feature-store.js";
export { type GeometryMapper, type MapGeometriesOptions, mapGeometries } from "./data/query/map-geometries.js";
export { reprojectFeatures } from "./data/query/reproject.js";
export { type Query, type QueryLike, type ReprojectionOptions, toQuery } from "./data/query.js";
export type { DataStoreBackend, LayerChange, LayerEdit, Scratch } from "./data/store/backend.js";
export { ContentDataStore } from "./data/store/content-data-store.js";
export type { FeatureWriter } from "./data/store/feature-writer.js";
export { MemoryDataStore } from "./data/store/memory-data-store.js";
export { Transaction } from "./data/store/transaction.js";
export { ComplexAttribute, ComplexFeature } from "./feature/complex-feature.js";
export { ComplexFeatureBuilder } from "./feature/complex-feature-builder.js";
export { copyValue } from "./feature/copy.js";
export type { Feature, GeoJSONFeature } from "./feature/feature.js";
export type { ComplexValue, Property } from "./feature/property.js";
export { evaluatePath } from "./feature/property-path.js";
export { SimpleFeature } from "./feature/simple-feature.js";
export { SimpleFeatureBuilder } from "./feature/simple-feature-builder.js";
export { validateFeature } from "./feature/validate.js";
export { ValidationError, type Violation } from "./feature/violation.js";
export { compileExpression, compileFilter } from "./filter/compile.js";
export { parseCQL, parseExpression, toFilter } from "./filter/cql/parse.js";
export { toCQL } from "./filter/cql/print.js";
export type { Expression, Literal, LiteralValue, PropertyName } from "./filter/expression.js";
export { extractBBox } from "./filter/extract-bbox.js";
export * as ff from "./filter/factory.js";
export type { DistanceUnits, Filter, FilterLike } from "./filter/filter.js";
export { FilterError, type FilterErrorCode } from "./filter/filter-error.js";
export { extractPropertyNames, renameProperties } from "./filter/properties.js";
export { simplifyFilter } from "./filter/simplify.js";
export { compileSort, type FeatureComparator } from "./filter/sort.js";
export { type SortBy, type SortByLike, toSortBy } from "./filter/sort-by.js";
export {
  type CreateGeometryOptions,
  createLineString,
  createMultiLineString,
  createMultiPoint,
  createMultiPolygon,
  createPoint,
  createPolygon,
  createRectangle,
} from "./geometry/create.js";
export { locateInRing, type PointLocation, signedRingArea } from "./geometry/flat/ring.js";
export { fromGeoJSON } from "./geometry/format/geojson-reader.js";
export type { GeoJSONGeometry } from "./geometry/format/geojson-writer.js";
export { GEOMETRY_TYPES, type GeometryWithSRID } from "./geometry/format/structure.js";
export { type ParseWKBOptions, parseEWKB, parseWKB, type WKBInput } from "./geometry/format/wkb-reader.js";
export { toWKB, type WKBOptions } from "./geometry/format/wkb-writer.js";
export { parseEWKT, parseWKT } from "./geometry/format/wkt-reader.js";
export { toWKT, type WKTOptions } from "./geometry/format/wkt-writer.js";
export { type Geometry, type GeometryTypeName, isGeometry } from "./geometry/geometry.js";
export { GeometryError, type GeometryErrorCode } from "./geometry/geometry-error.js";
export { fromJts, type JtsCoordinate, type JtsGeometry, toJts } from "./geometry/jsts/convert.js";
export type { Layout } from "./geometry/layout.js";
export { getDimension, getParts, withLayout } from "./geometry/parts.js";
export { GeometryCollection } from "./geometry/shape/geometry-collection.js";
export { LineString } from "./geometry/shape/line-string.js";
export { MultiLineString } from "./geometry/shape/multi-line-string.js";
export { MultiPoint } from "./geometry/shape/multi-point.js";
export { MultiPolygon } from "./geometry/shape/multi-polygon.js";
export { Point } from "./geometry/shape/point.js";
export { Polygon } from "./geometry/shape/polygon.js";
export { type BufferOptions, buffer } from "./geometry/topology/buffer.js";
export { centroid, interiorPoint } from "./geometry/topology/centroid.js";
export { convexHull } from "./geometry/topology/convex-hull.js";
export type { IntersectionMatrix } from "./geometry/topology/intersection-matrix.js";
export { makeValid } from "./geometry/topology/make-valid.js";
export { difference, intersection, symDifference, union, unionAll } from "./geometry/topology/overlay.js";
export {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  distance,
  equalsTopo,
  intersects,
  isWithinDistance,
  overlaps,
  touches,
  within,
} from "./geometry/topology/predicates.js";
export { type PreparedGeometry, prepareGeometry } from "./geometry/topology/prepared-geometry.js";
export { relate } from "./geometry/topology/relate.js";
export { type SimplifyOptions, simplify } from "./geometry/topology/simplify.js";
export { isValid, type ValidityProblem, type ValidityReason, validateGeometry } from "./geometry/topology/validate.js";
export { densify } from "./geometry/transform/densify.js";
export { type TransformGeometryOptions, transformGeometry } from "./geometry/transform/transform-geometry.js";
export {
  createDomainOutline,
  createGraticule,
  type DomainOutlineOptions,
  type GraticuleOptions,
} from "./geometry/world/domain-outline.js";
export { createPacer, type Pacer, type Progress, type TaskOptions } from "./task.js";
export {
  type AttributeValues,
  type Binding,
  type BindingValues,
  type GeometryBinding,
  isBinding,
  isGeometryBinding,
  type JSONValue,
} from "./type/binding.js";
export {
  ComplexType,
  type ComplexTypeDefinition,
  FeatureType,
  type FeatureTypeDefinition,
} from "./type/complex-type.js";
export {
  type AssociationDescriptor,
  type AttributeDescriptor,
  type ComplexDescriptor,
  createDescriptor,
  type DescriptorOptions,
  type GeometryDescriptor,
  isGeometryDescriptor,
  type PropertyDescriptor,
} from "./type/descriptor.js";
export { FeatureError, type FeatureErrorCode } from "./type/feature-error.js";
export { Name, type NameLike } from "./type/name.js";
export {
  AssociationType,
  type AssociationTypeDefinition,
  AttributeType,
  type AttributeTypeDefinition,
  GeometryType,
  type GeometryTypeDefinition,
  PropertyType,
  type PropertyTypeDefinition,
  type Restriction,
  type UserData,
} from "./type/property-type.js";
export { SimpleFeatureType } from "./type/simple-feature-type.js";
export { type AttributeOptions, SimpleFeatureTypeBuilder } from "./type/simple-feature-type-builder.js";
export { TypeBuilder } from "./type/type-builder.js";
export type { TypeBuilderState } from "./type/type-builder-state.js";
export type { FeatureTypeFactory } from "./type/type-factory.js";
export { convertValue } from "./value/convert-value.js";
export { valuesEqual } from "./value/equality.js";
