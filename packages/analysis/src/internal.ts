// For the other @geo packages only. Anything here may change or go in any release.

export { Aggregation } from "./aggregation.js";
export { MAX_STEPS } from "./neighborhood/neighborhood.js";
export { Outline } from "./share/outline.js";
export { ON_MAP, overlapOf } from "./share/overlap.js";
export type { Pieces } from "./share/pieces.js";
export type { Ruler } from "./share/ruler.js";
export { parseStatistics } from "./statistics/plan-statistics.js";
export type { Conclusion } from "./totals/conclude.js";
export type { PartialTotals } from "./totals/running-totals.js";
export { withDecodedShapes } from "./view/decoded-shapes.js";
export { createPointTest } from "./zones/polygon-finder.js";
export { fromPlainArea, type PlainArea, toPlainArea } from "./zones/polygon-zones.js";
export type { ZoneAddressing, ZoneFinder, ZoneList, Zones } from "./zones/zones.js";
