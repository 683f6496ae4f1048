import { type Crossing, cutAtAntimeridian, findCrossing, MultiPolygon } from "@geo/geometry";
import { turnOf } from "@geo/geometry/internal";
import type { CoordinateReferenceSystem, ReferencedEnvelope } from "@geo/referencing";
import { areaOf } from "./areas.js";
import type { Area } from "./region.js";

/** In degrees: an area that overhangs the map by less than this does so by rounding. */
const ROUNDING = 1e-9;

/** The area, and its copies a whole turn away that reach into bounds of at most one turn. */
export function copiesIn(bounds: ReferencedEnvelope, area: Area): Area[] {
  const turn = turnOf(bounds.crs);
  if (turn === undefined || bounds.width > turn + ROUNDING || area.isEmpty()) return [area];
  const { minX, maxX } = area.getBounds();
  const reaches = (shift: number): boolean =>
    Math.min(maxX + shift, bounds.maxX) - Math.max(minX + shift, bounds.minX) > ROUNDING;
  return [area, ...[-turn, turn].filter(reaches).map((shift) => movedEast(areaOf(area), shift))];
}

function movedEast({ flatCoordinates, ends, polygonEnds }: MultiPolygon, shift: number): MultiPolygon {
  const moved = flatCoordinates.map((ordinate, i) => (i % 2 === 0 ? ordinate + shift : ordinate));
  return new MultiPolygon(moved, ends, polygonEnds);
}

const REMARKS: Record<Crossing, string> = {
  antimeridian: "was read as crossing the antimeridian",
  pole: "was read as enclosing the pole that it goes round",
  ambiguous:
    "has an edge of over 180° of longitude, which was read the long way round; to cross the antimeridian, run on past 180°, as in 170 to 190",
};

/** An area cut at 180° if its edges jump across the map, and what to say of such edges. */
export function readCrossing(
  area: MultiPolygon,
  crs: CoordinateReferenceSystem | undefined,
): { cut?: MultiPolygon | undefined; remark?: string | undefined } {
  const crossing = findCrossing(area, crs);
  const cut = crossing && crossing !== "ambiguous" ? areaOf(cutAtAntimeridian(area, crs)) : undefined;
  return { cut, remark: crossing && REMARKS[crossing] };
}
