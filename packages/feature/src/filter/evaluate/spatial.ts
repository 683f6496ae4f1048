import { type Geometry, MultiPolygon, prepareGeometry, relate } from "@geo/geometry";
import { GeodesicOutline } from "@geo/geometry/internal";
import { type BBox, type CoordinateReferenceSystem, parseCRS } from "@geo/referencing";
import type { FeatureType } from "../../type/complex-type.js";
import { horizontalOf } from "../../value/horizontal.js";
import { boxToGeometry } from "../box.js";
import type { Expression } from "../expression.js";
import type { BBoxFilter, DistanceFilter, RelateFilter, SpatialFilter, SpatialOperator } from "../filter.js";
import { FilterError } from "../filter-error.js";
import { inOneCRS } from "./crs.js";
import { compileValue, type TestCompiler } from "./expression.js";
import { onGlobe } from "./globe.js";
import { coerce, constant, isConstant, type Test, testPair, type Value } from "./value.js";

export type GeometryFilter = BBoxFilter | SpatialFilter | RelateFilter | DistanceFilter;

/** Two geometries in one CRS. */
interface Operands {
  readonly left: Value;
  readonly right: Value;
  readonly crs: CoordinateReferenceSystem | undefined;
}

const METHODS = {
  EQUALS: "equalsTopo",
  DISJOINT: "disjoint",
  INTERSECTS: "intersects",
  TOUCHES: "touches",
  CROSSES: "crosses",
  WITHIN: "within",
  CONTAINS: "contains",
  OVERLAPS: "overlaps",
} as const satisfies Record<SpatialOperator, string>;

const METRES = { meters: 1, kilometers: 1000, feet: 0.3048, "statute miles": 1609.344, "nautical miles": 1852 };

export function compileSpatial(filter: GeometryFilter, schema: FeatureType, compileTest: TestCompiler): Test {
  const operands = compileOperands(filter, schema, compileTest);
  if (filter.type === "relate") {
    if (!/^[TF*012]{9}$/i.test(filter.pattern)) throw invalid(`"${filter.pattern}" is not a DE-9IM pattern`);
    const pattern = filter.pattern.toUpperCase();
    return testPair<Geometry>(
      operands.left,
      operands.right,
      onGlobe((a, b) => relate(a, b).matches(pattern), operands.crs),
    );
  }
  // The second operand is the one that is indexed, so a constant goes there.
  const isSwapped = isConstant(operands.left);
  const [varying, fixed] = isSwapped ? [operands.right, operands.left] : [operands.left, operands.right];
  const prepared = rememberLast(prepareGeometry);
  if (filter.type === "distance") {
    const { distance, ellipsoidal } = resolveDistance(filter, operands.crs);
    const near = filter.operator === "DWITHIN";
    const geodesic =
      ellipsoidal &&
      rememberLast((b) => {
        const outline = new GeodesicOutline(b, ellipsoidal);
        return (a: Geometry): boolean => new GeodesicOutline(a, ellipsoidal).isWithin(outline, distance);
      });
    const meets = onGlobe((a, b) => prepared(b).intersects(a), operands.crs);
    return testPair<Geometry>(varying, fixed, (a, b) => {
      if (a.isEmpty() || b.isEmpty()) return null;
      return near === (geodesic ? geodesic(b)(a) || meets(a, b) : prepared(b).isWithinDistance(a, distance));
    });
  }
  const operator = filter.type === "bbox" ? "INTERSECTS" : filter.operator;
  if (!Object.hasOwn(METHODS, operator)) throw invalid(`Unknown operator "${operator}"`);
  const converse = operator === "WITHIN" ? "CONTAINS" : operator === "CONTAINS" ? "WITHIN" : operator;
  const method = METHODS[isSwapped ? operator : converse];
  return testPair<Geometry>(
    varying,
    fixed,
    onGlobe((a, b) => prepared(b)[method](a), operands.crs),
  );
}

/** A query needs a filter's operands both for its test and for its box, and transforming one can be costly. */
const compiled = new WeakMap<GeometryFilter, { schema: FeatureType; operands: Operands }>();

export function compileOperands(filter: GeometryFilter, schema: FeatureType, compileTest: TestCompiler): Operands {
  const known = compiled.get(filter);
  if (known?.schema === schema) return known.operands;
  const name = "operator" in filter ? filter.operator : filter.type.toUpperCase();
  const compile = (operand: Expression): Value => coerce(compileValue(operand, schema, compileTest), "geometry", name);
  const left = compile(filter.type === "bbox" ? filter.expression : filter.left);
  const right = filter.type === "bbox" ? compileBox(filter, left.crs) : compile(filter.right);
  const { values, crs } = inOneCRS([left, right]);
  const operands = { left: values[0], right: values[1], crs };
  compiled.set(filter, { schema, operands });
  return operands;
}

/** The distance in the coordinates' units or, where it must be measured on the ellipsoid of a CRS, in metres. */
export function resolveDistance(
  { operator, distance, units }: DistanceFilter,
  dataCRS: CoordinateReferenceSystem | undefined,
): { distance: number; ellipsoidal?: CoordinateReferenceSystem } {
  if (!(distance >= 0)) throw invalid(`${operator} needs a distance of 0 or more, not ${distance}`);
  if (units === undefined) return { distance };
  if (units !== "degrees" && !Object.hasOwn(METRES, units)) throw invalid(`Unknown unit "${units}"`);
  const crs = dataCRS && horizontalOf(dataCRS);
  const unit = crs?.axes[0].unit;
  if (units === "degrees" && unit?.kind === "angle") return { distance: distance * (Math.PI / 180 / unit.factor) };
  if (units !== "degrees" && unit?.kind === "length") return { distance: distance * (METRES[units] / unit.factor) };
  if (units !== "degrees" && crs?.kind === "geographic")
    return { distance: distance * METRES[units], ellipsoidal: crs };
  const data = crs ? `in ${crs.name}` : "without a CRS";
  const remedy = `leave the unit out to use that of the coordinates${crs ? "" : ', or set the "assumeCRS" option'}`;
  throw new FilterError("CRS_MISMATCH", `${operator} cannot measure ${units} on data ${data}: ${remedy}`, {
    option: crs ? undefined : "assumeCRS",
  });
}

function compileBox({ bbox, crs: text }: BBoxFilter, dataCRS: CoordinateReferenceSystem | undefined): Value {
  const crs = text === undefined ? undefined : parseCRS(text);
  const label = `BBOX ${bbox.join(", ")}`;
  if (bbox.some((edge) => typeof edge !== "number" || Number.isNaN(edge)))
    throw invalid(`${label} is not four numbers`);
  // Larger numbers would overflow when the predicates multiply them.
  const [minX, minY, maxX, maxY] = bbox.map((edge) => Math.min(Math.max(edge, -1e100), 1e100));
  if (minX <= maxX && minY <= maxY) return { ...constant(boxToGeometry([minX, minY, maxX, maxY]), crs), label };
  const axis = (crs ?? dataCRS)?.axes[0];
  const half = axis?.unit.kind === "angle" && axis.direction === "east" ? Math.round(Math.PI / axis.unit.factor) : NaN;
  if (!(minY < maxY && minX < half && maxX > -half)) {
    throw invalid(`${label} is inside out: the order is minX, minY, maxX, maxY`);
  }
  // West of its own east edge, as in RFC 7946: the box crosses the antimeridian.
  const sides: BBox[] = [
    [minX, minY, half, maxY],
    [-half, minY, maxX, maxY],
  ];
  const flat = sides.flatMap((side) => boxToGeometry(side).flatCoordinates);
  return { ...constant(new MultiPolygon(flat, [10, 20], [1, 2]), crs), label };
}

/** Makes something from a geometry again only when the geometry is another, so once for a constant. */
function rememberLast<T>(make: (geometry: Geometry) => T): (geometry: Geometry) => T {
  let last: { geometry: Geometry; made: T } | undefined;
  return (geometry) => {
    if (last?.geometry !== geometry) last = { geometry, made: make(geometry) };
    return last.made;
  };
}

function invalid(message: string): FilterError {
  return new FilterError("INVALID_FILTER", message);
}
