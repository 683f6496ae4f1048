import { isGeometry } from "@geo/geometry";
import { type BBox, type CoordinateReferenceSystem, type Ellipsoid, ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { unionOf } from "../feature/feature.js";
import { SIMPLE_TYPE } from "../kinds.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { compileTest } from "./compile.js";
import { toFilter } from "./cql/parse.js";
import { type Probe, searchBoxOf } from "./evaluate/globe.js";
import { resolveProperty } from "./evaluate/property.js";
import { compileOperands, type GeometryFilter, resolveDistance } from "./evaluate/spatial.js";
import type { Expression } from "./expression.js";
import type { Filter, FilterLike } from "./filter.js";
import { operandsOf } from "./tree.js";

/**
 * A box that the default geometry of every matching feature meets, for a spatial index to search.
 * Undefined if the filter gives none, or if nothing can match. Given a `probe`, which tells whether the index
 * may hold anything in a box, it also finds longitudes that are stored a whole turn away, such as 185° for -175°.
 */
export function extractBBox(
  filter: FilterLike,
  schema: SimpleFeatureType,
  probe?: (box: BBox) => boolean,
): BBox | undefined {
  checkKind("schema", schema, SIMPLE_TYPE);
  if (probe !== undefined) checkKind("probe", probe, "a function");
  const box = extract(toFilter(filter), schema, probe);
  return box === undefined || box.isEmpty() ? undefined : box.toBBox();
}

/** Undefined stands for anywhere, and an empty box for nowhere. */
function extract(filter: Filter, schema: SimpleFeatureType, probe?: Probe): ReferencedEnvelope | undefined {
  switch (filter.type) {
    case "exclude":
      return ReferencedEnvelope.empty();
    case "and": {
      // Not their intersection: a line can meet two boxes and miss what they share.
      const boxes = operandsOf(filter).flatMap((operand) => extract(operand, schema, probe) ?? []);
      const size = (box: ReferencedEnvelope): number => (box.isEmpty() ? -1 : box.width * box.height);
      return boxes.length === 0 ? undefined : boxes.reduce((least, box) => (size(box) < size(least) ? box : least));
    }
    case "or": {
      const boxes = operandsOf(filter).map((operand) => extract(operand, schema, probe));
      return boxes.every((box) => box !== undefined) ? unionOf(boxes, undefined) : undefined;
    }
    case "bbox":
    case "spatial":
    case "relate":
    case "distance":
      return impliesNearness(filter) ? boxOfConstant(filter, schema, probe) : undefined;
    default:
      return undefined;
  }
}

function impliesNearness(filter: GeometryFilter): boolean {
  // These four cells of the matrix pair the interiors and boundaries of the two.
  if (filter.type === "relate") return [0, 1, 3, 4].some((cell) => /[T012]/i.test(filter.pattern[cell]));
  return filter.type === "bbox" || (filter.operator !== "DISJOINT" && filter.operator !== "BEYOND");
}

function boxOfConstant(
  filter: GeometryFilter,
  schema: SimpleFeatureType,
  probe?: Probe,
): ReferencedEnvelope | undefined {
  const isDefaultGeometry = (operand: Expression): boolean =>
    operand.type === "property" && resolveProperty(operand.name, schema)?.index === schema.geometryIndex;
  if (!(filter.type === "bbox" ? [filter.expression] : [filter.left, filter.right]).some(isDefaultGeometry)) {
    return undefined;
  }
  const { left, right, crs } = compileOperands(filter, schema, compileTest);
  const geometry = left.constant ?? right.constant;
  // Two empty geometries are equal, and no index holds either.
  if (!isGeometry(geometry) || geometry.isEmpty()) return undefined;
  const bounds = ReferencedEnvelope.fromBBox(searchBoxOf(geometry, crs, probe));
  if (filter.type !== "distance") return bounds;
  const { distance, ellipsoidal } = resolveDistance(filter, crs);
  if (!Number.isFinite(distance)) return undefined;
  // The margin is for rounding: the index must not drop what the exact test would keep.
  const margin = distance * (1 + 1e-9);
  return ellipsoidal ? bandOfLatitude(bounds, margin, ellipsoidal) : bounds.expandBy(margin);
}

/** Longitudes are left open, since they wrap round and data may run from 0° to 360°. */
function bandOfLatitude(box: ReferencedEnvelope, metres: number, crs: CoordinateReferenceSystem): ReferencedEnvelope {
  const { semiMajorAxis: a, semiMinorAxis: b } = (crs.datum as { ellipsoid: Ellipsoid }).ellipsoid;
  const [{ direction, unit }] = crs.axes;
  // A meridian curves most at the equator, where its radius is b²/a.
  const { minX, minY, maxX, maxY } = box.expandBy((metres * a) / b ** 2 / unit.factor);
  const far = (4 * Math.PI) / unit.factor;
  const isLatitudeFirst = direction === "north" || direction === "south";
  return ReferencedEnvelope.fromBBox(isLatitudeFirst ? [minX, -far, maxX, far] : [-far, minY, far, maxY]);
}
