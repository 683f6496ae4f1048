// For the other @geo packages only. Anything here may change or go in any release.

export { assembleRings } from "./assemble-rings.js";
export { emptyBox, type GrowingBox } from "./flat/box.js";
export { boxesMeet, boxOf, extendBox, unionOfBoxes } from "./flat/checked.js";
export { GeodesicOutline } from "./geodesic/geodesic-outline.js";
export { type ParsedMeasure, parseMeasure } from "./measure.js";
export { assembleGeometry } from "./parts.js";
export { turnOf } from "./world/lon-lat.js";
