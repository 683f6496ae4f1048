import { Outline } from "@geo/analysis/internal";
import { turnOf } from "@geo/geometry/internal";
import type { BBox, CoordinateReferenceSystem } from "@geo/referencing";
import { show, showCount } from "../arguments.js";
import { GridError } from "../grid-error.js";
import { type MaskAreas, reprojectAreas } from "../mask/read-mask.js";
import type { Area } from "../mask/region.js";
import { type GridShape, parseCellSize } from "./cell-size.js";
import { flatCRS } from "./choose-crs.js";
import type { GridRequest } from "./fit-grid.js";

/** Times a power of ten. The nearest of them gives a count within half as much again of the one that is wanted. */
const ROUND: readonly number[] = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
/** In metres, of the sphere that has the Earth's area. */
const RADIUS = 6_371_007;

/** The request with a round size in place of `cells`, and a note of it. */
export function chooseSize<Shape extends GridShape>(
  { cells, ...request }: GridRequest<Shape>,
  region: MaskAreas,
): { request: GridRequest<Shape>; note: string } {
  const { shape, crs: asked } = request;
  if ((request.size ?? request.area) !== undefined || shape === "oblong" || shape === "lines") {
    const message = 'The "cells" option takes the place of a size or an area, and is not for oblongs or lines';
    throw new GridError("INVALID_SIZE", message, { option: "cells" });
  }
  const named = asked === undefined || asked === "auto" ? undefined : flatCRS(asked);
  const isMoved = named !== undefined && named.kind !== "geographic";
  const crs = isMoved ? named : (region.crs ?? named);
  const reprojection = { ...request.reprojection, onTransform: undefined };
  const areas = isMoved ? reprojectAreas(region, crs, 1000, reprojection) : region.areas;
  const [{ value }] = parseCellSize(shape, undefined, areaOfEach(cells, areas, crs));
  const isMetric = crs !== undefined && (crs.kind === "geographic" || asked === "auto" || metresIn(crs) === 1);
  const side = isMetric ? value * metresIn(crs) : value;
  const power = 10 ** Math.floor(Math.log10(side));
  const round = Number((power * nearest(ROUND, (each) => (each * power) / side)).toPrecision(2));
  const size = isMetric ? showMetres(round) : round;
  return { request: { ...request, size }, note: `Using a size of ${size}, for about ${showCount(cells ?? 0)} cells` };
}

/** The area that each of so many cells would have, as `sizeOnGround` measures it. */
export function areaOfEach(cells: unknown, areas: readonly Area[], crs: CoordinateReferenceSystem | undefined): number {
  const refuse = (problem: string): Error =>
    new GridError("INVALID_SIZE", `The "cells" option ${problem}`, { option: "cells" });
  if (!Number.isSafeInteger(cells) || (cells as number) < 1)
    throw refuse(`is a whole number from 1, not ${show(cells)}`);
  const whole = areas.reduce((sum, area) => sum + sizeOnGround(new Outline(area), turnOf(crs)), 0);
  if (!(whole > 0)) throw refuse("needs a region that has some area; give a size");
  return whole / (cells as number);
}

/** About the area of an outline in the map's units. Degrees are taken at their size on the equator. */
export function sizeOnGround({ edges, areaOnMap }: Outline, turn: number | undefined): number {
  if (turn === undefined) return areaOnMap;
  const radians = (2 * Math.PI) / turn;
  let sum = 0;
  for (let i = 0; i < edges.length; i += 4)
    sum += (edges[i] - edges[i + 2]) * Math.sin((radians * (edges[i + 1] + edges[i + 3])) / 2);
  return Math.abs(sum) / radians;
}

/** The choice whose ratio is closest to 1. */
export function nearest<T>(choices: readonly T[], ratioOf: (choice: T) => number): T {
  const error = (choice: T): number => Math.abs(Math.log(ratioOf(choice)));
  return choices.reduce((best, each) => (error(each) < error(best) ? each : best));
}

/** In a unit of a CRS; for an angle, on the equator. */
export function metresIn(crs: CoordinateReferenceSystem): number {
  return crs.axes[0].unit.factor * (crs.kind === "geographic" ? RADIUS : 1);
}

export function showMetres(metres: number): string {
  return metres >= 1000 ? `${metres / 1000}km` : `${metres}m`;
}

/** Whether a box could be one of longitudes and latitudes. */
export function fitsDegrees([west, south, east, north]: BBox): boolean {
  return Math.max(-south, north) <= 90 && Math.max(Math.abs(west), Math.abs(east)) <= 360;
}
