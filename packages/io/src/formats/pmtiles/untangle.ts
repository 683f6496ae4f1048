import { getParts, isValid, MultiPolygon, makeValid, type Polygon, signedRingArea, unionAll } from "@geo/geometry";

/** The rings of a feature in a tile, which close, as a MultiPolygon holds them. A shell's area is positive. */
export interface Rings {
  readonly flat: number[];
  readonly ends: number[];
  readonly polygonEnds: number[];
}

/**
 * Cutting, simplifying and rounding can each make a ring touch or cross itself or another, which the specification
 * forbids. Gives valid rings on the same grid, or the rings themselves if they are valid.
 */
export function untangle(rings: Rings, gridSize: number): Rings {
  const area = new MultiPolygon(rings.flat, rings.ends, rings.polygonEnds);
  if (isValid(area)) return rings;
  const valid = makeValid(area);
  // Where rings only touch, the repair makes no vertex, and so is on the grid already.
  const isOnGrid = valid.flatCoordinates.every((value) => value % gridSize === 0);
  const mended: Rings = { flat: [], ends: [], polygonEnds: [] };
  for (const part of getParts(isOnGrid ? valid : unionAll([valid], { gridSize }))) {
    if (part.type === "Polygon") addPolygon(part, mended);
  }
  return mended;
}

function addPolygon({ flatCoordinates: flat, ends }: Polygon, to: Rings): void {
  for (let ring = 0, start = 0; ring < ends.length; start = ends[ring++]) {
    const end = ends[ring];
    const isBackwards = signedRingArea(flat, start, end, 2) > 0 !== (ring === 0);
    for (let step = 0; step < end - start; step += 2) {
      const i = isBackwards ? end - 2 - step : start + step;
      to.flat.push(flat[i], flat[i + 1]);
    }
    to.ends.push(to.flat.length);
  }
  to.polygonEnds.push(to.ends.length);
}
