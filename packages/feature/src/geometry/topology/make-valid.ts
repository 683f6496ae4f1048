import { closeRing, joinPaths, splitPaths } from "../flat/path.js";
import { withoutSpikes } from "../flat/spikes.js";
import type { FlatGeometry, Geometry } from "../geometry.js";
import type { Layout } from "../layout.js";
import { collectParts, endsOf, getDimension, getParts, mapMembers, type Part, withCoordinates } from "../parts.js";
import { repairRings, toPolygons, toRegion } from "../planar/polygons.js";
import { uniteRegions } from "../planar/region.js";
import type { MultiPolygon } from "../shape/multi-polygon.js";
import { Polygon } from "../shape/polygon.js";
import { surveyRings } from "./ring-survey.js";
import { isValid } from "./validate.js";

/**
 * A valid geometry that covers all that this one does: both halves of a bow-tie, the union of overlapping parts, and
 * what a hole encloses outside its shell. Spikes, parts that have collapsed and vertices that are not finite go.
 * Z and M are kept. A valid geometry is returned as it is.
 */
export function makeValid(geometry: Geometry): Geometry {
  return isValid(geometry) ? geometry : mapMembers(geometry, (member) => (isValid(member) ? member : repair(member)));
}

function repair(geometry: FlatGeometry): Geometry {
  const { layout, stride } = geometry;
  const parts = getParts(geometry);
  if (getDimension(geometry) < 2) {
    const cleaned = parts.map((part) => withCoordinates(part, finitePaths(part)[0]) as Part);
    const kept = cleaned.filter((part) => !part.isEmpty() && isValid(part));
    return collectParts(kept, geometry);
  }
  const polygons = parts.map(finitePaths);
  // Rounded coordinates often leave no fault but spikes, and cutting those off is far less work than noding.
  const trimmed = collectParts(
    polygons.map((rings) => trim(rings, layout)),
    geometry,
  ) as Polygon | MultiPolygon;
  if (!trimmed.isEmpty() && surveyRings(trimmed) === "valid") return trimmed;
  const regions = polygons.map((rings) => repairRings(rings, stride));
  return collectParts(toPolygons(uniteRegions(regions, stride), layout), geometry);
}

/** A polygon of closed rings without spikes, which run the way that a full repair leaves them. */
function trim(rings: readonly number[][], layout: Layout): Polygon {
  const paths = rings.map((ring) => withoutSpikes(closeRing(ring, layout.length), layout.length));
  return new Polygon(...joinPaths(toRegion(new Polygon(...joinPaths(paths), layout))), layout);
}

function finitePaths(part: Part): number[][] {
  const { stride } = part;
  return splitPaths(part.flatCoordinates, endsOf(part)).map((path) =>
    path.filter((_, i) => Number.isFinite(path[i - (i % stride)] + path[i - (i % stride) + 1])),
  );
}
