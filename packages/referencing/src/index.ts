export * from "./crs/index.js";
export { GeoError } from "./geo-error.js";
export * from "./projection/index.js";
export * from "./transform/index.js";
