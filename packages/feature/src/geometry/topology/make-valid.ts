import { splitPaths, toPositions } from "../flat/path.js";
import type { FlatGeometry, Geometry } from "../geometry.js";
import { collectParts, endsOf, getDimension, getParts, mapMembers, type Part, withCoordinates } from "../parts.js";
import { repairRings, toPolygons } from "../planar/polygons.js";
import { uniteRegions } from "../planar/region.js";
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
  const regions = parts.map((part) => repairRings(finitePaths(part), stride));
  return collectParts(toPolygons(uniteRegions(regions, stride), layout), geometry);
}

function finitePaths(part: Part): number[][] {
  return splitPaths(part.flatCoordinates, endsOf(part)).map((path) =>
    toPositions(path, part.stride)
      .filter(([x, y]) => Number.isFinite(x + y))
      .flat(),
  );
}
