// The functions on flat coordinates as they are exported. Inside the package, loops call the bare ones.

import { checkArgument } from "../checks.js";
import * as rings from "./ring.js";
import type { PointLocation } from "./winding.js";

/** Where a point lies relative to a closed ring of either orientation. It is inside if the ring winds round it. */
export function locateInRing(
  flat: ArrayLike<number>,
  start: number,
  end: number,
  stride: number,
  x: number,
  y: number,
): PointLocation {
  checkRange(flat, start, end, stride);
  checkArgument(typeof x === "number", "x", "a number", x);
  checkArgument(typeof y === "number", "y", "a number", y);
  return rings.locateInRing(flat, start, end, stride, x, y);
}

/**
 * The area of a ring: positive if it runs counter-clockwise, negative if clockwise.
 * It is summed relative to the first vertex, so a small ring far from the origin loses no digits.
 */
export function signedRingArea(flat: ArrayLike<number>, start: number, end: number, stride: number): number {
  checkRange(flat, start, end, stride);
  return rings.signedRingArea(flat, start, end, stride);
}

function checkRange(flat: ArrayLike<number>, start: number, end: number, stride: number): void {
  checkArgument(typeof flat === "object" && flat?.length >= 0, "flat", "an array of numbers", flat);
  checkArgument(Number.isInteger(start) && start >= 0, "start", "an index of the coordinates", start);
  checkArgument(Number.isInteger(end) && end <= flat.length, "end", "within the coordinates", end);
  checkArgument(Number.isInteger(stride) && stride >= 2, "stride", "a whole number from 2", stride);
}
