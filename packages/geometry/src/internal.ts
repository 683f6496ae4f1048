// For the other @geo packages only. Anything here may change or go in any release.

export { assembleRings } from "./assemble-rings.js";
export { boxesMeet, boxOf, emptyBox, extendBox, type GrowingBox, unionOfBoxes } from "./flat/box.js";
export { GeodesicOutline } from "./geodesic/geodesic-outline.js";
export { type ParsedMeasure, parseMeasure } from "./measure.js";
export { assembleGeometry } from "./parts.js";
export { hasStreak } from "./transform/streak.js";
export { turnOf } from "./world/lon-lat.js";
export { mayJump, mayReach } from "./world/reach.js";
