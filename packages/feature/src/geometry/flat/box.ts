import type { BBox } from "@geo/referencing";

/** The least box round some coordinates. It is inside out, from +∞ to -∞, if there are none. */
export function boxOf(flat: readonly number[], stride: number): BBox {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 0; i < flat.length; i += stride) {
    const x = flat[i];
    const y = flat[i + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return [minX, minY, maxX, maxY];
}

export function boxesMeet(a: BBox, b: BBox): boolean {
  return a[0] <= b[2] && a[1] <= b[3] && a[2] >= b[0] && a[3] >= b[1];
}
