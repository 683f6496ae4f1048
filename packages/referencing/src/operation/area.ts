import type { BBox } from "../envelope/bbox.js";
import { RADIANS_PER_DEGREE, wrapLongitude } from "../transform/angles.js";

/** A part of the globe, as boxes in degrees from Greenwich that neither overlap nor cross the antimeridian. */
export type Area = readonly BBox[];

export const WORLD: Area = [[-180, -90, 180, 90]];

/** A box crosses the antimeridian if its west is greater than its east, or if it runs on beyond ±180°. */
export function toArea(bbox: BBox | undefined): Area {
  if (!bbox) return WORLD;
  const [south, north] = [Math.max(bbox[1], -90), Math.min(bbox[3], 90)];
  if (bbox[2] - bbox[0] >= 360) return [[-180, south, 180, north]];
  const [west, east] = [wrapLongitude(bbox[0], 180), wrapLongitude(bbox[2], 180)];
  if (west <= east) return [[west, south, east, north]];
  return [
    [west, south, 180, north],
    [-180, south, east, north],
  ];
}

export function intersect(a: Area, b: Area): Area {
  const boxes: BBox[] = [];
  for (const p of a) {
    for (const q of b) {
      const box: BBox = [Math.max(p[0], q[0]), Math.max(p[1], q[1]), Math.min(p[2], q[2]), Math.min(p[3], q[3])];
      if (box[0] < box[2] && box[1] < box[3]) boxes.push(box);
    }
  }
  return boxes;
}

/** What is left of `a` outside `b` and a margin of degrees round it. */
export function subtract(a: Area, b: Area, margin: number = 0): Area {
  return grow(b, margin).reduce((rest, hole) => rest.flatMap((box) => around(box, hole)), a);
}

function around(box: BBox, hole: BBox): Area {
  const [cut] = intersect([box], [hole]);
  if (!cut) return [box];
  const sides: Area = [
    [box[0], box[1], box[2], cut[1]],
    [box[0], cut[3], box[2], box[3]],
    [box[0], cut[1], cut[0], cut[3]],
    [cut[2], cut[1], box[2], cut[3]],
  ];
  return sides.filter(([west, south, east, north]) => west < east && south < north);
}

export function grow(area: Area, margin: number): Area {
  return area.map(([west, south, east, north]) => [west - margin, south - margin, east + margin, north + margin]);
}

/** Proportional to the surface. */
export function sizeOf(area: Area): number {
  const sin = (latitude: number): number => Math.sin(latitude * RADIANS_PER_DEGREE);
  return area.reduce((sum, [west, south, east, north]) => sum + (east - west) * (sin(north) - sin(south)), 0);
}

/** Roughly the degrees between the nearest edges. */
export function gapBetween(a: Area, b: Area): number {
  const gap = (p: BBox, q: BBox): number => {
    const across = [-360, 0, 360].map((turn) => Math.max(0, p[0] - q[2] + turn, q[0] - p[2] - turn));
    return Math.hypot(Math.min(...across), Math.max(0, p[1] - q[3], q[1] - p[3]));
  };
  return Math.min(...a.flatMap((p) => b.map((q) => gap(p, q))));
}

export function holds(area: Area, longitude: number, latitude: number): boolean {
  const x = wrapLongitude(longitude, 180);
  for (let i = 0; i < area.length; i++) {
    const box = area[i];
    if (x >= box[0] && x <= box[2] && latitude >= box[1] && latitude <= box[3]) return true;
  }
  return false;
}
