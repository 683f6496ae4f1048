import { projectedAxes } from "../../crs/axes.js";
import { kindOfParameter, methodKey, onMajorSphere, resolveMethod } from "../../crs/conversion.js";
import { CoordinateReferenceSystem, derive } from "../../crs/crs.js";
import { quote } from "../../crs/crs-error.js";
import { sameEllipsoid } from "../../crs/ellipsoid.js";
import type { Axis, Ellipsoid, Unit } from "../../crs/model.js";
import { simplifyName } from "../../crs/names.js";
import { readProjString } from "../../crs/proj-string/read.js";
import { convertUnit, METRE, standardUnit, UNITY } from "../../crs/units.js";
import type { ResolvedProjection } from "../../projection/dialects/read.js";
import { child, children, type WKTNode } from "../node.js";
import { invalid, numberAt, requireChild, textAt } from "../values.js";
import { readArea, readEPSGCode, readIdentity, readUnit } from "./metadata.js";
import { checkHorizontal, readAxes } from "./read-axes.js";
import { isESRI, readExtension } from "./read-datum.js";

type Units = Readonly<Record<Unit["kind"], Unit>>;

/** The names and codes under which Web Mercator circulates with the method of the true Mercator. */
const WEB_MERCATOR = /pseudomercator|webmercator|googlem|popularvisuali[sz]ation|epsg(3857|3785)$/;

export function baseElement(projected: WKTNode): WKTNode {
  return requireChild(projected, "GEOGCS", "BASEGEOGCRS", "BASEGEODCRS");
}

export function readProjected(element: WKTNode, baseCRS: CoordinateReferenceSystem): CoordinateReferenceSystem {
  const ellipsoid = baseCRS.datum?.ellipsoid;
  if (!ellipsoid || baseCRS.kind !== "geographic") throw invalid(element, "needs a geographic base CRS");
  const common = readUnit(element, "length") ?? METRE;
  const declared = readAxes(element, "length", common);
  if (declared.length > 0) checkHorizontal(element, declared);
  const unit = declared[0]?.unit ?? common;
  const metadata = { ...readIdentity(element), areaOfUse: readArea(element) };

  const extension = readExtension(element, "PROJ4");
  if (extension) {
    const crs = readProjString(extension);
    // The WKT names the datum better, unless the PROJ string is there to put the map on another figure.
    const keepsBase = crs.baseCRS && crs.datum && sameEllipsoid(crs.datum.ellipsoid, ellipsoid) && !crs.datum.grids;
    const axes = declared.length > 0 ? declared : crs.axes;
    return derive(crs, { ...metadata, ...(keepsBase && { baseCRS, axes }) });
  }

  const conversion = child(element, "CONVERSION");
  const units = { length: unit, angle: baseCRS.axes[0].unit, scale: UNITY };
  const { method, parameters, axes } = readProjection(element, units, ellipsoid, declared);
  return new CoordinateReferenceSystem({
    ...metadata,
    kind: "projected",
    baseCRS,
    conversion: { name: conversion ? textAt(conversion, 0) : metadata.name, method, parameters },
    axes: declared.length > 0 ? declared : projectedAxes(axes ?? ["east", "north"], unit),
  });
}

function readProjection(crs: WKTNode, units: Units, ellipsoid: Ellipsoid, axes: readonly Axis[]): ResolvedProjection {
  const holder = child(crs, "CONVERSION") ?? crs;
  const methodElement = requireChild(holder, "PROJECTION", "METHOD");
  let method = methodKey(textAt(methodElement, 0).trim(), readEPSGCode(methodElement));
  const { semi_major: a, semi_minor: b, ...values } = readParameters(holder, method, units);

  // WKT1 has one name for both Krovaks. Without ESRI's X_Scale or axes that point south, it is the east-north one.
  const isTurned = axes[0]?.direction === "south" || Object.keys(values).some((name) => /^x_scale$/i.test(name));
  if (holder === crs && /^krovak$/i.test(method) && !isTurned) method = "Krovak_North_Orientated";
  const projection = resolveMethod(method, values, isESRI(baseElement(crs)) || "False_Easting" in values);

  // GeoTools lets a projection state its own semi-axes.
  const { semiMajorAxis, semiMinorAxis } = ellipsoid;
  const own = { ...ellipsoid, semiMajorAxis: a ?? semiMajorAxis, semiMinorAxis: b ?? semiMinorAxis };
  if (!sameEllipsoid(own, ellipsoid, 0.01)) {
    const spherical = own.semiMajorAxis === semiMajorAxis && b === semiMajorAxis && onMajorSphere(projection);
    if (spherical) return spherical;
    throw invalid(crs, `projects with semi-axes of ${own.semiMajorAxis} and ${own.semiMinorAxis}, unlike its datum`);
  }
  const { name, id = "" } = readIdentity(crs);
  const mayBeDisguised = holder === crs && projection.method.startsWith("Mercator") && semiMinorAxis !== semiMajorAxis;
  return (mayBeDisguised && WEB_MERCATOR.test(simplifyName(name + id)) && onMajorSphere(projection)) || projection;
}

/** Values in degrees and metres, by name. */
function readParameters(holder: WKTNode, method: string, units: Units): Record<string, number> {
  const values = new Map<string, number>();
  for (const element of children(holder, "PARAMETER")) {
    const label = textAt(element, 0).trim();
    const code = /^\d+$/.test(method) ? readEPSGCode(element) : undefined;
    const name = /^semi_m(aj|in)or$/i.test(label) ? label.toLowerCase() : String(code ?? label);
    const kind = kindOfParameter(method, name);
    const value = convertUnit(numberAt(element, 1), readUnit(element, kind) ?? units[kind], standardUnit(kind));
    if ((values.get(name) ?? value) !== value) throw invalid(holder, `has two values for ${quote(label)}`);
    values.set(name, value);
  }
  return Object.fromEntries(values);
}
