export type { Classification, ClassifyOptions, ValueClass } from "@geo/render";
export type {
  AsyncDataset,
  AsyncFormatInput,
  BatchLayer,
  BatchWriter,
  Dataset,
  FileLayer,
  Format,
  FormatInput,
  FormatOutput,
  FormatWriter,
  ReadContext,
} from "./core/format.js";
export type { FormatEntry, FormatInfo } from "./core/format-entry.js";
export { FormatError, type FormatErrorCode } from "./core/format-error.js";
export { classify } from "./core/picture/classify.js";
export type { MapWriteOptions } from "./core/picture/options.js";
export { listFormats, registerFormat } from "./core/registry.js";
export type { WebOptions } from "./core/remote/options.js";
export type { InputStream } from "./core/remote/stream.js";
export type { ByteSink } from "./core/storage/byte-sink.js";
export type { AsyncByteSource, ByteSource } from "./core/storage/byte-source.js";
export type { DataInput } from "./core/store/data-input.js";
export type { Layers } from "./core/store/layers.js";
export { type Guess, inOnePass } from "./core/store/one-pass.js";
export { type FileDataStore, openDataStore } from "./core/store/open-data-store.js";
export { type FeatureInput, type InputOptions, openLayers } from "./core/store/open-layers.js";
export type { OpenOptions } from "./core/store/open-options.js";
export { type ReadOptions, readFeatures } from "./core/store/read-features.js";
export type { WriteResult } from "./core/write/encode-layer.js";
export {
  findReplacedFiles,
  type WriteFileResult,
  writeFeatures,
} from "./core/write/write-features.js";
export type { WriteFileOptions, WriteOptions } from "./core/write/write-options.js";
export { type WriteBytesResult, writeFeaturesToBytes } from "./core/write/write-to-bytes.js";
export { type OutputStream, writeFeaturesToStream } from "./core/write/write-to-stream.js";
export type { ArrowWriteOptions } from "./formats/arrow/options.js";
export type { CSVReadOptions, CSVWriteOptions } from "./formats/csv/options.js";
export type { FlatGeobufWriteOptions } from "./formats/flatgeobuf/options.js";
export type { GeoJSONReadOptions, GeoJSONWriteOptions } from "./formats/geojson/options.js";
export type { GeoPackageWriteOptions } from "./formats/geopackage/options.js";
export type { KMLReadOptions } from "./formats/kml/options.js";
export type { ParquetWriteOptions } from "./formats/parquet/options.js";
export type { PMTilesWriteOptions } from "./formats/pmtiles/options.js";
export type { PNGWriteOptions } from "./formats/png/options.js";
export type { ShapefileWriteOptions } from "./formats/shapefile/options.js";
export type { SVGWriteOptions } from "./formats/svg/options.js";
export type { TopoJSONReadOptions } from "./formats/topojson/options.js";
