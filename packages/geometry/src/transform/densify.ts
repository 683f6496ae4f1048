import { checkKind } from "@geo/referencing/internal";
import { checkArgument, checkGeometry } from "../checks.js";
import type { Geometry } from "../geometry.js";
import { GeometryError } from "../geometry-error.js";
import { mapPaths } from "../parts.js";

/** The most vertices that densifying or a tolerance may add to one geometry. */
export const MAX_ADDED_POINTS = 5_000_000;

export function tooManyPoints(name: string, value: number): GeometryError {
  return new GeometryError("LIMIT_EXCEEDED", `A ${name} of ${value} would add more than ${MAX_ADDED_POINTS} vertices`);
}

/**
 * Divides each edge into the fewest equal pieces no longer than `maxLength`, with Z and M in proportion. An edge gets
 * the same vertices whichever way it runs, so neighbours still fit exactly.
 */
export function densify<G extends Geometry>(geometry: G, maxLength: number): G {
  checkKind("maxLength", maxLength, "a number");
  checkGeometry(geometry);
  checkArgument(maxLength > 0, "maxLength", "more than 0", maxLength);
  if (geometry.getLength() / maxLength > MAX_ADDED_POINTS) throw tooManyPoints("maxLength", maxLength);
  return mapPaths(geometry, (path, layout) => densifyPath(path, layout.length, maxLength)) as G;
}

/** The same for one line or ring, leaving alone the edges that are no longer than `exempt`. */
export function densifyPath(path: readonly number[], stride: number, maxLength: number, exempt = 0): number[] {
  const dense = path.slice(0, stride);
  for (let b = stride; b < path.length; b += stride) {
    const a = b - stride;
    const length = Math.hypot(path[b] - path[a], path[b + 1] - path[a + 1]);
    const pieces = length > exempt ? Math.ceil(length / maxLength) : 1;
    const isForward = path[a] < path[b] || (path[a] === path[b] && path[a + 1] < path[b + 1]);
    const [from, to] = isForward ? [a, b] : [b, a];
    for (let i = 1; i < pieces; i++) {
      const steps = isForward ? i : pieces - i;
      for (let k = 0; k < stride; k++) dense.push(path[from + k] + ((path[to + k] - path[from + k]) * steps) / pieces);
    }
    for (let k = 0; k < stride; k++) dense.push(path[b + k]);
  }
  return dense;
}
