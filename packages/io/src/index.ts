export type { CSVReadOptions, CSVWriteOptions } from "./csv/options.js";
export type { FlatGeobufWriteOptions } from "./flatgeobuf/options.js";
export { FormatError, type FormatErrorCode } from "./format-error.js";
export { type FormatInfo, listFormats } from "./formats.js";
export type { GeoJSONReadOptions, GeoJSONWriteOptions } from "./geojson/options.js";
export type { GeoPackageWriteOptions } from "./geopackage/options.js";
export type { ShapefileWriteOptions } from "./shapefile/options.js";
export type { DataInput } from "./store/data-input.js";
export { type FileDataStore, openDataStore } from "./store/open-data-store.js";
export type { OpenOptions } from "./store/open-options.js";
export { type Classification, type ClassifyOptions, classify, type ValueClass } from "./svg/classify.js";
export type { SVGWriteOptions } from "./svg/options.js";
export type { TopoJSONReadOptions } from "./topojson/options.js";
export type { WriteResult } from "./write/encode-layer.js";
export {
  findReplacedFiles,
  type WriteFileResult,
  writeFeatures,
} from "./write/write-features.js";
export type { WriteFileOptions, WriteOptions } from "./write/write-options.js";
export { type WriteBytesResult, writeFeaturesToBytes } from "./write/write-to-bytes.js";
export { type OutputStream, writeFeaturesToStream } from "./write/write-to-stream.js";
