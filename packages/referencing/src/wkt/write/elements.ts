import { isPlanetocentric, mapDirections } from "../../crs/axes.js";
import type { CoordinateReferenceSystem } from "../../crs/crs.js";
import { CRSError, quote } from "../../crs/crs-error.js";
import type { Axis, Unit } from "../../crs/model.js";
import { convertUnit, sameUnit, standardUnit, UNITY } from "../../crs/units.js";
import type { WrittenParameter } from "../../projection/dialects/write.js";
import { node, type WKTNode } from "../node.js";

// What the two flavours of WKT1 have in common.

/** WKT1 gives a parameter no unit of its own: lengths are in that of the CRS, and angles in that of its base. */
export function parameterElements(crs: CoordinateReferenceSystem, parameters: readonly WrittenParameter[]): WKTNode[] {
  const units = { length: horizontalUnit(crs), angle: horizontalUnit(crs.baseCRS ?? crs), scale: UNITY };
  return parameters.map(({ name, kind, value }) =>
    node("PARAMETER", name, convertUnit(value, standardUnit(kind), units[kind])),
  );
}

export function axisElements(axes: readonly Axis[]): WKTNode[] {
  return mapDirections(axes).map((direction, i) => {
    const word = direction.replace(/[A-Z]/g, "_$&").toUpperCase();
    return node("AXIS", axes[i].name, { word: word === "UNSPECIFIED" ? "OTHER" : word });
  });
}

/** The one unit that WKT1 and PROJ strings allow to the first two axes. */
export function horizontalUnit(crs: CoordinateReferenceSystem): Unit {
  const [first, second = first] = crs.axes;
  if (sameUnit(first.unit, second.unit)) return first.unit;
  throw notExpressible(crs, "has axes in different units");
}

export function refusePlanetocentric(crs: CoordinateReferenceSystem): void {
  if (isPlanetocentric(crs.axes)) throw notExpressible(crs, "has planetocentric latitudes");
}

function notExpressible(crs: CoordinateReferenceSystem, reason: string): CRSError {
  return new CRSError("NOT_EXPRESSIBLE", `${crs.id ?? quote(crs.name)} ${reason}, which only WKT2 can express`);
}

/** GDAL's place for the shift grids of a datum. */
export function gridsElement(grids: readonly string[] | undefined): WKTNode | undefined {
  return grids && node("EXTENSION", "PROJ4_GRIDS", grids.join());
}

/** Spaces and punctuation become underscores, except for the "+" that tells CH1903+ from CH1903. */
export function underscored(name: string): string {
  return name.match(/[\p{L}\p{N}]+\+?/gu)?.join("_") ?? "unknown";
}
