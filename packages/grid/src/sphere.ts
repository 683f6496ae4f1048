import type { Position } from "./lattice/tiling.js";

export type Vector = readonly [x: number, y: number, z: number];

export const RADIANS: number = Math.PI / 180;

/** A longitude and a latitude in degrees, as a point on the unit sphere. */
export function toVector([lon, lat]: Position): Vector {
  const cos = Math.cos(lat * RADIANS);
  return [cos * Math.cos(lon * RADIANS), cos * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)];
}

export function toLonLat([x, y, z]: Vector): Position {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** a + k b. */
export function add(a: Vector, b: Vector, k = 1): Vector {
  return [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
}

export function normalize(a: Vector): Vector {
  return add([0, 0, 0], a, 1 / Math.hypot(...a));
}
