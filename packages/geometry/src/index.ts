export { buffer } from "./buffer/buffer.js";
export type { BufferOptions } from "./buffer/pen.js";
export { castGeometry } from "./cast.js";
export {
  type CreateGeometryOptions,
  createLineString,
  createMultiLineString,
  createMultiPoint,
  createMultiPolygon,
  createPoint,
  createPolygon,
  createRectangle,
} from "./create.js";
export { locateInRing, signedRingArea } from "./flat/checked.js";
export type { PointLocation } from "./flat/winding.js";
export { fromGeoJSON } from "./format/geojson-reader.js";
export type { GeoJSONGeometry } from "./format/geojson-writer.js";
export { GEOMETRY_TYPES, type GeometryWithSRID } from "./format/structure.js";
export { type ParseWKBOptions, parseEWKB, parseWKB, type WKBInput } from "./format/wkb-reader.js";
export { toWKB, type WKBOptions } from "./format/wkb-writer.js";
export { type ParseWKTOptions, parseEWKT, parseWKT } from "./format/wkt-reader.js";
export { toWKT, type WKTOptions } from "./format/wkt-writer.js";
export { type GeodesicBufferOptions, geodesicBuffer } from "./geodesic/geodesic-buffer.js";
export { geodesicArea, geodesicLength } from "./geodesic/measures.js";
export { type Geometry, type GeometryTypeName, isGeometry } from "./geometry.js";
export { GeometryError, type GeometryErrorCode } from "./geometry-error.js";
export { fromJts, type JtsCoordinate, type JtsGeometry, toJts } from "./jsts/convert.js";
export type { Layout } from "./layout.js";
export { toCoordinateUnits } from "./measure.js";
export { getDimension, getParts, withLayout } from "./parts.js";
export { GeometryCollection } from "./shape/geometry-collection.js";
export { LineString } from "./shape/line-string.js";
export { MultiLineString } from "./shape/multi-line-string.js";
export { MultiPoint } from "./shape/multi-point.js";
export { MultiPolygon } from "./shape/multi-polygon.js";
export { Point } from "./shape/point.js";
export { Polygon } from "./shape/polygon.js";
export { simplifyCoverage } from "./simplify/coverage.js";
export { type SimplifyOptions, simplify } from "./simplify/simplify.js";
export { centroid } from "./topology/centroid.js";
export { convexHull } from "./topology/convex-hull.js";
export { interiorPoint } from "./topology/interior-point.js";
export type { IntersectionMatrix } from "./topology/intersection-matrix.js";
export { isSimple } from "./topology/is-simple.js";
export { makeValid } from "./topology/make-valid.js";
export { difference, intersection, type OverlayOptions, symDifference, union, unionAll } from "./topology/overlay.js";
export {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  distance,
  equalsTopo,
  intersects,
  isWithinDistance,
  overlaps,
  touches,
  within,
} from "./topology/predicates.js";
export { type PreparedGeometry, prepareGeometry } from "./topology/prepared-geometry.js";
export { relate } from "./topology/relate.js";
export { isValid, type ValidityProblem, validateGeometry } from "./topology/validate.js";
export type { ValidityReason } from "./topology/validity-reason.js";
export { densify } from "./transform/densify.js";
export { Reprojector, type ReprojectorOptions, type ShapeTraits } from "./transform/reprojector.js";
export { type TransformGeometryOptions, transformGeometry } from "./transform/transform-geometry.js";
export { cutAtAntimeridian, findCrossing } from "./world/antimeridian.js";
export {
  createDomainOutline,
  createGraticule,
  type DomainOutlineOptions,
  type GraticuleOptions,
} from "./world/domain-outline.js";
export type { Crossing } from "./world/jumps.js";
