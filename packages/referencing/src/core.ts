// Projections that are imported by value, for pages that need one or two and no CRS database.

export { GeoError } from "./geo-error.js";
export { checkOptionNames } from "./option-names.js";
export { betweenProjections, mercator, transverseMercator, webMercator } from "./projection/by-value.js";
export type { MapProjection } from "./projection/map-projection.js";
export type { ProjectionParameters } from "./projection/method.js";
export type { MathTransform } from "./transform/math-transform.js";
