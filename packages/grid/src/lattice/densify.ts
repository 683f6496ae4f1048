import { show, showCount } from "../arguments.js";
import { GridError } from "../grid-error.js";

const MAX_PARTS = 1_000_000;

/** GeoTools' rule: a spacing that is not positive, or is at least half of the shortest side, is ignored. */
export function effectiveSpacing(vertexSpacing: number | undefined, shortestSide: number): number {
  if (vertexSpacing === undefined) return Infinity;
  if (typeof vertexSpacing !== "number" || Number.isNaN(vertexSpacing)) {
    throw new GridError("INVALID_OPTION", `The vertex spacing must be a number, not ${show(vertexSpacing)}`);
  }
  return vertexSpacing > 0 && vertexSpacing < shortestSide / 2 ? vertexSpacing : Infinity;
}

/** The fewest equal parts of an edge that are no longer than the spacing, give or take rounding. */
export function countParts(length: number, spacing: number): number {
  const parts = Math.max(1, Math.ceil((length / spacing) * (1 - 1e-12)));
  if (parts <= MAX_PARTS) return parts;
  throw new GridError(
    "LIMIT_EXCEEDED",
    `A vertex spacing of ${spacing} cuts an edge into ${showCount(parts)} parts; the limit is ${showCount(MAX_PARTS)}`,
  );
}
