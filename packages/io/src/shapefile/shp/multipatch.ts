import { type Layout, MultiPolygon } from "@geo/feature";
import { RingList } from "./rings.js";

const TRIANGLE_STRIP = 0;
const TRIANGLE_FAN = 1;
const OUTER_RING = 2;
const INNER_RING = 3;
const FIRST_RING = 4;
const RING = 5;
/** Not in the 1998 description, but written by ArcGIS. */
const TRIANGLES = 6;

/** A MultiPatch as polygons, one for each triangle. Walls have no area from above, so only part types tell holes. */
export function assemblePatches(flat: number[], ends: number[], types: number[], layout: Layout): MultiPolygon {
  const stride = layout.length;
  const rings = new RingList(flat, stride);
  const polygonEnds: number[] = [];
  let shellType = RING;
  for (let part = 0, start = 0; part < ends.length; start = ends[part++]) {
    const type = types[part] ?? OUTER_RING;
    if (start === ends[part]) continue;
    if (type === TRIANGLE_STRIP || type === TRIANGLE_FAN || type === TRIANGLES) {
      for (let last = start + 2 * stride; last < ends[part]; last += type === TRIANGLES ? 3 * stride : stride) {
        rings.addTriangle(type === TRIANGLE_FAN ? start : last - 2 * stride, last - stride, last);
        polygonEnds.push(rings.ends.length);
      }
      shellType = type;
      continue;
    }
    const followsShell = shellType === OUTER_RING || shellType === FIRST_RING;
    if (followsShell && (type === INNER_RING || type === RING)) polygonEnds.pop();
    else shellType = type;
    rings.addRing(start, ends[part]);
    polygonEnds.push(rings.ends.length);
  }
  return new MultiPolygon(rings.flat, rings.ends, polygonEnds, layout);
}
