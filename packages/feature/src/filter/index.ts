export { ContentFeatureSource } from "../data/content-feature-source.js";
export { DataError, type DataErrorCode } from "../data/data-error.js";
export type { DataStore } from "../data/data-store.js";
export { createFeatureReader, type FeatureReader } from "../data/feature-reader.js";
export type { FeatureContent, ScanHints, SimpleFeatureSource } from "../data/feature-source.js";
export type {
  AddedFeatures,
  AddFeaturesOptions,
  FeatureLock,
  Modification,
  SimpleFeatureStore,
} from "../data/feature-store.js";
export { findTransformFor } from "../data/query/find-transform.js";
export { type MapGeometriesOptions, mapGeometries } from "../data/query/map-geometries.js";
export { reprojectFeatures } from "../data/query/reproject.js";
export { type Query, type QueryLike, type ReprojectionOptions, toQuery } from "../data/query.js";
export type { DataStoreBackend, LayerChange, LayerEdit, Scratch } from "../data/store/backend.js";
export { ContentDataStore } from "../data/store/content-data-store.js";
export type { FeatureWriter } from "../data/store/feature-writer.js";
export { MemoryDataStore } from "../data/store/memory-data-store.js";
export { Transaction } from "../data/store/transaction.js";
export { compileExpression, compileFilter } from "./compile.js";
export { parseCQL, parseExpression, toFilter } from "./cql/parse.js";
export { toCQL } from "./cql/print.js";
export type { Expression, Literal, LiteralValue, PropertyName } from "./expression.js";
export { extractBBox } from "./extract-bbox.js";
export * as ff from "./factory.js";
export type { DistanceUnits, Filter, FilterLike } from "./filter.js";
export { FilterError, type FilterErrorCode } from "./filter-error.js";
export { extractPropertyNames, renameProperties } from "./properties.js";
export { simplifyFilter } from "./simplify.js";
export { compileSort } from "./sort.js";
export { type SortBy, type SortByLike, toSortBy } from "./sort-by.js";
