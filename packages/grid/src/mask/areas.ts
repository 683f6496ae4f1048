import { type Geometry, getParts, MultiPolygon, type Polygon } from "@geo/feature";

/** The polygons of a geometry, without the lines and points that an overlay or a repair can leave beside them. */
export function areaOf(geometry: Geometry): MultiPolygon {
  if (geometry.type === "MultiPolygon" && geometry.layout === "XY" && geometry.emptyMembers.length === 0)
    return geometry;
  const flat: number[] = [];
  const ends: number[] = [];
  const polygonEnds: number[] = [];
  for (const { flatCoordinates, ends: ringEnds, stride } of polygonsOf(geometry)) {
    for (const end of ringEnds) ends.push(flat.length + (2 * end) / stride);
    for (let i = 0; i < flatCoordinates.length; i += stride) flat.push(flatCoordinates[i], flatCoordinates[i + 1]);
    polygonEnds.push(ends.length);
  }
  return new MultiPolygon(flat, ends, polygonEnds);
}

function polygonsOf(geometry: Geometry): Polygon[] {
  if (geometry.type === "Polygon") return geometry.isEmpty() ? [] : [geometry];
  const hasParts = geometry.type === "MultiPolygon" || geometry.type === "GeometryCollection";
  return hasParts ? getParts(geometry).flatMap(polygonsOf) : [];
}
