import { type CoordinateReferenceSystem, derive } from "../../crs/crs.js";
import { CRSError, quote } from "../../crs/crs-error.js";
import type { Datum, ToWGS84, Unit } from "../../crs/model.js";
import { simplifyName } from "../../crs/names.js";
import { ARC_SECOND, convertUnit, METRE, PARTS_PER_MILLION } from "../../crs/units.js";
import { WGS84_DATUM } from "../../crs/wgs84-datum.js";
import { children, type WKTNode } from "../node.js";
import { invalid, numberAt, requireChild, textAt } from "../values.js";
import { readEPSGCode, readUnit } from "./metadata.js";

/** In the order of TOWGS84, which is also that of their EPSG codes, from 8605. */
const HELMERT: readonly (readonly [name: string, unit: Unit])[] = [
  ["xaxistranslation", METRE],
  ["yaxistranslation", METRE],
  ["zaxistranslation", METRE],
  ["xaxisrotation", ARC_SECOND],
  ["yaxisrotation", ARC_SECOND],
  ["zaxisrotation", ARC_SECOND],
  ["scaledifference", PARTS_PER_MILLION],
];

/** The source of a BOUNDCRS, with the transformation as the shift of its datum. */
export function bind(
  source: CoordinateReferenceSystem,
  target: CoordinateReferenceSystem,
  transformation: WKTNode,
): CoordinateReferenceSystem {
  const method = textAt(requireChild(transformation, "METHOD"), 0);
  const files = children(transformation, "PARAMETERFILE").flatMap((file) => textAt(file, 1).split(","));
  if (source.kind === "vertical" && source.verticalDatum && files.length > 0) {
    return derive(source, { verticalDatum: { ...source.verticalDatum, grids: files } });
  }
  if (target.datum?.id !== WGS84_DATUM.id) {
    throw new CRSError("UNSUPPORTED_CRS", `A BOUNDCRS must lead to WGS 84, not to ${quote(target.name)}`);
  }
  if (/^(ntv\d|nadcon|ctable2|horizontalshift)/.test(simplifyName(method))) return withShift(source, { grids: files });
  if (!/^(geocentrictranslation|positionvector|coordinateframe)/.test(simplifyName(method))) {
    throw new CRSError("UNKNOWN_METHOD", `Unsupported method ${quote(method)} in a BOUNDCRS`);
  }
  return withShift(source, { toWGS84: readHelmert(transformation, /^coordinate/i.test(method) ? -1 : 1) });
}

function readHelmert(transformation: WKTNode, rotationSign: number): ToWGS84 {
  const values: [...ToWGS84] = [0, 0, 0, 0, 0, 0, 0];
  for (const element of children(transformation, "PARAMETER")) {
    const [name, code] = [simplifyName(textAt(element, 0)), readEPSGCode(element)];
    const index = HELMERT.findIndex(([known], i) => known === name || code === 8605 + i);
    if (index < 0) throw invalid(element, "is not a parameter of a Helmert transformation");
    const unit = HELMERT[index][1];
    const [value, stated] = [numberAt(element, 1), readUnit(element, unit.kind)];
    // Without a unit, the scale difference is written as a ratio, such as 1.0000067.
    if (!stated && unit.kind === "scale") values[index] = Number(((value - 1) * 1e6).toFixed(8));
    else values[index] = convertUnit(value, stated ?? unit, unit) * (unit.kind === "angle" ? rotationSign : 1) + 0;
  }
  return values;
}

function withShift(crs: CoordinateReferenceSystem, shift: Partial<Datum>): CoordinateReferenceSystem {
  if (crs.components) return derive(crs, { components: crs.components.with(0, withShift(crs.components[0], shift)) });
  if (crs.baseCRS) return derive(crs, { baseCRS: withShift(crs.baseCRS, shift) });
  if (crs.datum) return derive(crs, { datum: { ...crs.datum, ...shift } });
  throw new CRSError("UNSUPPORTED_CRS", `A BOUNDCRS cannot shift the ${crs.kind} CRS ${quote(crs.name)}`);
}
