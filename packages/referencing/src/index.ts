export * from "./crs/index.js";
export { GeoError, type GeoErrorOptions } from "./geo-error.js";
export * from "./projection/index.js";
export * from "./transform/index.js";
