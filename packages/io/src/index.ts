export type { CSVReadOptions, CSVWriteOptions } from "./csv/options.js";
export { FormatError, type FormatErrorCode } from "./format-error.js";
export type { GeoJSONReadOptions, GeoJSONWriteOptions } from "./geojson/options.js";
export { type Classification, type ClassifyOptions, classify, type ValueClass } from "./svg/classify.js";
export type { SVGWriteOptions } from "./svg/options.js";
export type { TopoJSONReadOptions } from "./topojson/options.js";
