import { recognizeDatum, recognizeOtherDatum } from "../../crs/datum.js";
import { flattenedEllipsoid } from "../../crs/ellipsoid.js";
import { GREENWICH, meridianAt } from "../../crs/meridians.js";
import type { Datum, PrimeMeridian, ToWGS84, Unit, VerticalDatum } from "../../crs/model.js";
import { convertUnit, DEGREE } from "../../crs/units.js";
import { child, children, type WKTNode } from "../node.js";
import { invalid, numberAt, requireChild, textAt } from "../values.js";
import { readIdentity, readUnit } from "./metadata.js";

/** The datum of a geographic or geocentric CRS whose angles are in `angularUnit`. */
export function readDatum(crs: WKTNode, angularUnit: Unit): Datum {
  const element = requireChild(crs, "DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
  const figure = requireChild(element, "SPHEROID", "ELLIPSOID");
  const semiMajorAxis = numberAt(figure, 1) * (readUnit(figure, "length")?.factor ?? 1);
  const stated = {
    ...readIdentity(element),
    ellipsoid: flattenedEllipsoid(readIdentity(figure), semiMajorAxis, numberAt(figure, 2)),
    primeMeridian: readPrimeMeridian(crs, angularUnit),
    toWGS84: readToWGS84(child(element, "TOWGS84") ?? child(crs, "TOWGS84")),
    grids: readExtension(element, "PROJ4_GRIDS")?.split(","),
  };
  return recognizeDatum(stated, textAt(crs, 0));
}

export function readVerticalDatum(crs: WKTNode): VerticalDatum {
  const element = requireChild(crs, "VDATUM", "VERT_DATUM", "VERTICALDATUM", "VRF", "ENSEMBLE", "DATUM");
  const grids = readExtension(element, "PROJ4_GRIDS")?.split(",");
  return { ...recognizeOtherDatum(readIdentity(element)), ...(grids && { grids }) };
}

/** The text of GDAL's `EXTENSION["name","text"]`. */
export function readExtension(parent: WKTNode, name: string): string | undefined {
  const element = children(parent, "EXTENSION").find((each) => textAt(each, 0).toUpperCase() === name);
  return element && textAt(element, 1);
}

/** ESRI's WKT has no mark of its own but the way that it names things. */
export function isESRI(geographic: WKTNode): boolean {
  const datum = child(geographic, "DATUM");
  return /^GCS_/i.test(textAt(geographic, 0)) || (datum !== undefined && /^D_/i.test(textAt(datum, 0)));
}

function readPrimeMeridian(crs: WKTNode, angularUnit: Unit): PrimeMeridian {
  const element = child(crs, "PRIMEM", "PRIMEMERIDIAN");
  if (!element) return GREENWICH;
  const value = numberAt(element, 1);
  // The standard says that the CRS's unit applies, but GDAL and ESRI write degrees even where that is grads.
  // Paris, the one meridian that is used with grads, is at 2.337 degrees, or 2.597 grads.
  const isParisInDegrees = Math.abs(value - 2.337) < 0.001;
  const unit =
    readUnit(element, "angle") ?? (isESRI(crs) || isParisInDegrees || meridianAt(value) ? DEGREE : angularUnit);
  const longitude = convertUnit(value, unit, DEGREE);
  return meridianAt(longitude) ?? { ...readIdentity(element), longitude };
}

function readToWGS84(element: WKTNode | undefined): ToWGS84 | undefined {
  if (!element) return undefined;
  const count = element.values.length;
  if (![3, 6, 7].includes(count)) throw invalid(element, `needs 3 or 7 numbers, but has ${count}`);
  const [dx, dy, dz, rx = 0, ry = 0, rz = 0, ppm = 0] = element.values.map((_, i) => numberAt(element, i));
  return [dx, dy, dz, rx, ry, rz, ppm];
}
