import type { CoordinateReferenceSystem } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { metresPerUnit } from "../view/flatness.js";

/** Whether lengths and areas are those on the zones' map, or those on the ground. */
export type MeasureKind = "planar" | "ellipsoid";

/** Measures shapes whose edges are straight in the zones' CRS: in metres, if the CRS has a unit of length or a globe. */
export interface Ruler {
  /** What a unit of area on the map measures, if that is the same everywhere. */
  readonly areaScale: number | undefined;
  /** The part of a measure by which it may differ from the sum of its pieces. */
  readonly precision: number;
  length(ax: number, ay: number, bx: number, by: number): number;
  /** The area between two levels, from the line `left0`–`left1` to `right0`–`right1`. It is negative if they are swapped. */
  band(y0: number, y1: number, left0: number, left1: number, right0: number, right1: number): number;
}

export function planarRuler(crs: CoordinateReferenceSystem | undefined): Ruler {
  const scale = metresPerUnit(crs);
  return {
    areaScale: scale * scale,
    precision: 1e-11,
    length: (ax, ay, bx, by) => scale * Math.sqrt((bx - ax) ** 2 + (by - ay) ** 2),
    band: (y0, y1, left0, left1, right0, right1) =>
      (scale * scale * (y1 - y0) * (right0 - left0 + (right1 - left1))) / 2,
  };
}

export function checkRuler(ruler: Ruler): void {
  if (typeof ruler?.band !== "function") checkKind("ruler.band", ruler?.band, "a function");
  if (ruler.areaScale !== undefined) checkKind("ruler.areaScale", ruler.areaScale, "a number");
}
