import { asPlanetocentric, ellipsoidalHeight, geocentricAxes, longitudeLatitude } from "../../crs/axes.js";
import { CoordinateReferenceSystem } from "../../crs/crs.js";
import type { Axis } from "../../crs/model.js";
import { DEGREE, METRE } from "../../crs/units.js";
import { child, type WKTNode } from "../node.js";
import { invalid, textAt } from "../values.js";
import { readArea, readIdentity, readUnit, unitOf } from "./metadata.js";
import { checkHorizontal, readAxes } from "./read-axes.js";
import { readDatum } from "./read-datum.js";

/** A geographic or geocentric CRS, alone or as the base of a projected one. */
export function readGeodetic(element: WKTNode): CoordinateReferenceSystem {
  const system = child(element, "CS");
  const type = system ? textAt(system, 0).toLowerCase() : element.keyword === "GEOCCS" ? "cartesian" : "ellipsoidal";
  const isGeocentric = type === "cartesian";
  const axes = isGeocentric ? readGeocentricAxes(element) : readGeographicAxes(element, type);
  return new CoordinateReferenceSystem({
    ...readIdentity(element),
    kind: isGeocentric ? "geocentric" : "geographic",
    axes,
    datum: readDatum(element, isGeocentric ? DEGREE : axes[0].unit),
    areaOfUse: readArea(element),
  });
}

/** WKT1 has no words for these directions, and writers fill in OTHER, EAST and NORTH as they please. */
function readGeocentricAxes(element: WKTNode): Axis[] {
  const unit = readUnit(element, "length") ?? METRE;
  return geocentricAxes(readAxes(element, "length", unit)[0]?.unit ?? unit);
}

function readGeographicAxes(element: WKTNode, type: string): readonly Axis[] {
  const unit = readUnit(element, "angle") ?? DEGREE;
  const declared = readAxes(element, "angle", unit);
  if (type !== "ellipsoidal" && !(type === "spherical" && declared.length === 2)) {
    throw invalid(element, `has a ${declared.length}D ${type} coordinate system, which is not supported`);
  }
  const axes = declared.length > 0 ? declared : longitudeLatitude(unit);
  const esriHeight = child(element, "LINUNIT");
  if (esriHeight) axes.push(ellipsoidalHeight(unitOf(esriHeight, "length")));
  return checkHorizontal(element, type === "spherical" ? axes.map(asPlanetocentric) : axes);
}
