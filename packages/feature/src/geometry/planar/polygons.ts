import Flatbush from "flatbush";
import { boxOf } from "../flat/box.js";
import { closeRing, joinPaths, reversePath, splitPaths, toPositions } from "../flat/path.js";
import { locateInRing, signedRingArea } from "../flat/ring.js";
import type { Layout } from "../layout.js";
import { Polygon } from "../shape/polygon.js";
import { enclosedBy, type Region, toggleAll } from "./region.js";

/**
 * The area of a polygon, valid or not, from what each of its rings encloses. Each hole takes away what is area and
 * adds what is not, as in GEOS, so an island that is drawn as a hole in a hole is kept. A repeated ring counts once.
 */
export function combineRings(rings: readonly Region[], stride: number): Region {
  if (rings.length <= 1) return rings[0] ?? [];
  const vertices = (region: Region): string =>
    region
      .flatMap((ring) => toPositions(ring.slice(stride), stride).map(([x, y]) => `${x} ${y}`))
      .sort()
      .join();
  return toggleAll([...new Map(rings.map((region) => [vertices(region), region])).values()], stride);
}

/** The area that some rings, the shell first, stand for, however they cross themselves and each other. */
export function repairRings(rings: readonly (readonly number[])[], stride: number): Region {
  const enclosed = rings.map((ring) => enclosedBy([closeRing(ring, stride)], stride));
  return combineRings(enclosed, stride);
}

/** The rings of a valid polygon, each turned to have the polygon on its left. */
export function toRegion({ flatCoordinates, ends, stride }: Polygon): Region {
  return splitPaths(flatCoordinates, ends).map((ring, i) =>
    signedRingArea(ring, 0, ring.length, stride) > 0 === (i === 0) ? ring : reversePath(ring, stride),
  );
}

/** Gives each hole of a region to the smallest shell round it. */
export function toPolygons(region: Region, layout: Layout): Polygon[] {
  const stride = layout.length;
  const rings = region.map((flat) => ({ flat, area: signedRingArea(flat, 0, flat.length, stride) }));
  const shells = rings.filter(({ area }) => area > 0);
  const polygons = shells.map(({ flat }) => [flat]);
  if (shells.length === 0) return [];
  const index = new Flatbush(shells.length);
  for (const { flat } of shells) index.add(...boxOf(flat, stride));
  index.finish();
  for (const { flat, area } of rings) {
    if (area > 0) continue;
    // Rings touch only at vertices, so the middle of an edge is clear of every other ring.
    const x = (flat[0] + flat[stride]) / 2;
    const y = (flat[1] + flat[stride + 1]) / 2;
    const candidates = index.search(x, y, x, y).sort((i, j) => shells[i].area - shells[j].area);
    const surrounds = (i: number): boolean =>
      i === candidates.at(-1) || locateInRing(shells[i].flat, 0, shells[i].flat.length, stride, x, y) === "interior";
    polygons[candidates.find(surrounds) as number].push(flat);
  }
  return polygons.map((paths) => new Polygon(...joinPaths(paths), layout));
}
