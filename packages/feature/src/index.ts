/// <reference lib="esnext.disposable" preserve="true" />

// Released from here, and the same objects. New geometry is exported by @geo/geometry alone.
export {
  type BufferOptions,
  buffer,
  type CreateGeometryOptions,
  centroid,
  contains,
  convexHull,
  coveredBy,
  covers,
  createDomainOutline,
  createGraticule,
  createLineString,
  createMultiLineString,
  createMultiPoint,
  createMultiPolygon,
  createPoint,
  createPolygon,
  createRectangle,
  crosses,
  type DomainOutlineOptions,
  densify,
  difference,
  disjoint,
  distance,
  equalsTopo,
  fromGeoJSON,
  fromJts,
  GEOMETRY_TYPES,
  type GeoJSONGeometry,
  type Geometry,
  GeometryCollection,
  GeometryError,
  type GeometryErrorCode,
  type GeometryTypeName,
  type GeometryWithSRID,
  type GraticuleOptions,
  getDimension,
  getParts,
  type IntersectionMatrix,
  interiorPoint,
  intersection,
  intersects,
  isGeometry,
  isSimple,
  isValid,
  isWithinDistance,
  type JtsCoordinate,
  type JtsGeometry,
  type Layout,
  LineString,
  locateInRing,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  makeValid,
  overlaps,
  type ParseWKBOptions,
  type ParseWKTOptions,
  Point,
  type PointLocation,
  Polygon,
  type PreparedGeometry,
  parseEWKB,
  parseEWKT,
  parseWKB,
  parseWKT,
  prepareGeometry,
  relate,
  type SimplifyOptions,
  signedRingArea,
  simplify,
  symDifference,
  type TransformGeometryOptions,
  toJts,
  touches,
  toWKB,
  toWKT,
  transformGeometry,
  union,
  unionAll,
  type ValidityProblem,
  type ValidityReason,
  validateGeometry,
  type WKBInput,
  type WKBOptions,
  type WKTOptions,
  within,
  withLayout,
} from "@geo/geometry";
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
export {
  type AnyFeatures,
  AsyncFeatureSource,
  type BatchOptions,
  type SourceResources,
  toAsyncSource,
} from "./data/flow/async-feature-source.js";
export type { AsyncFeatureContent } from "./data/flow/content.js";
export { type FromGeoJSONOptions, fromGeoJSONFeatures, type GeoJSONFeaturesLike } from "./data/from-geojson.js";
export { type GeometryMapper, type MapGeometriesOptions, mapGeometries } from "./data/query/map-geometries.js";
export { reprojectFeatures } from "./data/query/reproject.js";
export type { ReshapeSteps } from "./data/query/reshape.js";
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
export type { GeoJSONCRS } from "./feature/geojson-crs.js";
export { findGeometryProblem } from "./feature/geometry-problem.js";
export type { ComplexValue, Property } from "./feature/property.js";
export { evaluatePath } from "./feature/property-path.js";
export { SimpleFeature } from "./feature/simple-feature.js";
export { SimpleFeatureBuilder } from "./feature/simple-feature-builder.js";
export { validateFeature } from "./feature/validate.js";
export { ValidationError, type Violation } from "./feature/violation.js";
export { compileExpression, compileFilter } from "./filter/compile.js";
export { parseCQL, parseCQLList, parseExpression, toFilter } from "./filter/cql/parse.js";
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
