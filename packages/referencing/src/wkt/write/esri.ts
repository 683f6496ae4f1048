import { mapDirections, toXYOrder } from "../../crs/axes.js";
import type { CoordinateReferenceSystem } from "../../crs/crs.js";
import type { Axis, Datum, Unit } from "../../crs/model.js";
import { findMethod } from "../../projection/registry.js";
import { node, type WKTNode } from "../node.js";
import { formatShortest } from "../print-tree.js";
import {
  axisElements,
  gridsElement,
  horizontalUnit,
  parameterElements,
  refusePlanetocentric,
  underscored,
} from "./elements.js";
import { esriCRSName, esriDatumName, esriEllipsoidName, esriUnitName } from "./esri-names.js";
import { toOGCTree } from "./ogc.js";
import { spellInWKT1 } from "./wkt1-method.js";

/** ESRI's WKT1, for coordinates in x/y order. A vertical CRS follows the horizontal one as a second element. */
export function toESRITrees(crs: CoordinateReferenceSystem): WKTNode[] {
  const { datum, verticalDatum, axes } = crs;
  if (crs.components) return crs.components.flatMap(toESRITrees);
  if (verticalDatum) {
    const element = node("VDATUM", esriDatumName(verticalDatum), gridsElement(verticalDatum.grids));
    return [vertical(esriCRSName(crs), element, axes[0])];
  }
  // ESRI has neither, and GDAL reads these from a .prj.
  if (!datum || crs.kind === "geocentric") return [toOGCTree(crs)];
  if (crs.kind === "geographic") return [geographic(crs, datum, axes[2]?.unit)];
  const height = axes
    .slice(2)
    .map((axis) => vertical(esriDatumName(datum).replace(/^D_/, ""), datumElement(datum), axis));
  return [projected(crs, datum), ...height];
}

/** Whole numbers end in ".0". */
export function formatESRINumber(value: number): string {
  return Number.isInteger(value) ? value.toFixed(1) : formatShortest(value);
}

function projected(crs: CoordinateReferenceSystem, datum: Datum): WKTNode {
  const { baseCRS = crs, conversion = { method: "", parameters: {} } } = crs;
  const { name, parameters } = spellInWKT1(conversion, "esri", datum.ellipsoid);
  return node(
    "PROJCS",
    esriCRSName(crs),
    geographic(baseCRS, datum),
    node("PROJECTION", name),
    ...parameterElements(crs, parameters),
    unit("UNIT", horizontalUnit(crs)),
    ...unusualAxes(crs, findMethod(conversion.method)?.axes),
  );
}

function geographic(crs: CoordinateReferenceSystem, datum: Datum, heightUnit?: Unit): WKTNode {
  refusePlanetocentric(crs);
  return node(
    "GEOGCS",
    esriCRSName(crs),
    datumElement(datum),
    node("PRIMEM", underscored(datum.primeMeridian.name), datum.primeMeridian.longitude),
    unit("UNIT", horizontalUnit(crs)),
    heightUnit && unit("LINUNIT", heightUnit),
    ...unusualAxes(crs),
  );
}

/** A registered datum is known by its name. Any other would lose its place on the Earth without its shift. */
function datumElement(datum: Datum): WKTNode {
  const { ellipsoid, toWGS84, grids } = datum;
  const spheroid = node("SPHEROID", esriEllipsoidName(ellipsoid), ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening);
  const shift = datum.id && !datum.anonymous ? [] : [toWGS84 && node("TOWGS84", ...toWGS84), gridsElement(grids)];
  return node("DATUM", esriDatumName(datum), spheroid, ...shift);
}

function vertical(name: string, datum: WKTNode, axis: Axis): WKTNode {
  const direction = node("PARAMETER", "Direction", axis.direction === "down" ? -1 : 1);
  return node("VERTCS", name, datum, node("PARAMETER", "Vertical_Shift", 0), direction, unit("UNIT", axis.unit));
}

/** ESRI states no axes. Where a reader would then assume the wrong ones, OGC's elements say which they are. */
function unusualAxes(crs: CoordinateReferenceSystem, implied: readonly string[] = ["east", "north"]): WKTNode[] {
  const axes = toXYOrder(crs.axes).slice(0, 2);
  return mapDirections(axes).join() === implied.join() ? [] : axisElements(axes);
}

/** The factor of the degree has the 15 digits that programs look for. */
function unit(keyword: string, unit: Unit): WKTNode {
  return node(keyword, esriUnitName(unit), unit.kind === "angle" ? Number(unit.factor.toPrecision(15)) : unit.factor);
}
