import type { BBox } from "@geo/referencing";

/**
 * Whether a box of vertices may be that of a shape that jumps the antimeridian or goes round a pole, and so lies outside
 * it. An index may not know its CRS, so any box whose numbers could be angles is taken to be in longitude and latitude.
 */
export function mayJump(minX: number, minY: number, maxX: number, maxY: number): boolean {
  return maxX - minX > 180 && Math.max(-minX, maxX) <= 540 && Math.max(-minY, maxY) <= 101;
}

/** Whether a box may meet the shapes whose vertices lie within some bounds, as those of an index's node do. */
export function mayReach(box: BBox, minX: number, minY: number, maxX: number, maxY: number): boolean {
  if (!(minX > box[2] || maxX < box[0] || minY > box[3] || maxY < box[1])) return true;
  // What jumps is meant to lie on the map, and so is not what a search for longitudes beyond it looks for.
  if (box[0] > 180 || box[2] < -180) return false;
  // A ring holds the nearer pole, which is never across the equator from all of it.
  return mayJump(minX, minY, maxX, maxY) && !(minY > Math.max(box[3], 0) || maxY < Math.min(box[1], 0));
}
