import { checkKind } from "@geo/referencing/internal";
import { checkArgument } from "./checks.js";
import { closeRing, isClosed, joinPaths, splitPaths } from "./flat/path.js";
import { RingNest } from "./flat/ring-nest.js";
import type { Layout } from "./layout.js";
import { MultiPolygon } from "./shape/multi-polygon.js";

/** The `polygonEnds` of one polygon of one ring, shared since most shapes have it. */
const ONE_RING: readonly number[] = [1];

/**
 * The polygons that some rings make, whatever their order. Files often wind them wrongly, so nesting decides: a ring
 * directly in a shell is a hole. Winding only sets how much proof that takes. Open rings are closed.
 */
export function assembleRings(flat: readonly number[], ends: readonly number[], layout: Layout): MultiPolygon {
  checkKind("flat", flat, "an array");
  checkKind("ends", ends, "an array");
  checkArgument(/^XYZ?M?$/.test(layout), "layout", "XY, XYZ, XYM or XYZM", layout);
  checkArgument(
    ends.every((end) => end <= flat.length),
    "ends",
    "within the coordinates",
    ends,
  );
  const stride = layout.length;
  for (let ring = 0, start = 0; ring < ends.length; start = ends[ring++]) {
    if (isClosed(flat, start, ends[ring], stride)) continue;
    return nestRings(...joinPaths(splitPaths(flat, ends).map((path) => closeRing(path, stride))), layout);
  }
  return ends.length === 1 ? new MultiPolygon(flat, ends, ONE_RING, layout) : nestRings(flat, ends, layout);
}

function nestRings(flat: readonly number[], ends: readonly number[], layout: Layout): MultiPolygon {
  const nest = new RingNest(flat, ends, layout.length, true);
  const shells = Array.from(ends.keys());
  for (const ring of nest.outermostFirst()) {
    const parent = nest.parentOf(ring);
    if (parent !== undefined && shells[parent] === parent) shells[ring] = parent;
  }
  const isShell = (ring: number): boolean => shells[ring] === ring;
  const order = Array.from(ends.keys()).sort(
    (a, b) => shells[a] - shells[b] || Number(isShell(b)) - Number(isShell(a)),
  );
  const polygonEnds = order.flatMap((_, i) => (i + 1 === order.length || isShell(order[i + 1]) ? [i + 1] : []));
  if (order.every((ring, i) => ring === i)) return new MultiPolygon(flat, ends, polygonEnds, layout);
  const rings = splitPaths(flat, ends);
  return new MultiPolygon(...joinPaths(order.map((ring) => rings[ring])), polygonEnds, layout);
}
