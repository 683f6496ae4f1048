import { findCRS, findCRSsByName } from "../database/systems.js";
import { findMethod } from "../projection/registry.js";
import { isPlanetocentric, mapDirections, toXYOrder } from "./axes.js";
import { sphericalFamily } from "./conversion-equality.js";
import { type CoordinateReferenceSystem, derive } from "./crs.js";
import { isRealizedBy } from "./datum.js";
import { sameCRS, sameDatum, sameFigure } from "./equality.js";
import type { Datum } from "./model.js";
import { sameUnit } from "./units.js";

/**
 * Holds a definition to the code that it states. People edit a parameter and leave the AUTHORITY, so a code that the
 * numbers contradict is dropped. One that they confirm supplies the area of use, and whatever WKT1 leaves open: the
 * datum if its name did not tell, unusual axes if none are stated, and whether the formulas are spherical.
 */
export function checkStatedId(crs: CoordinateReferenceSystem, statesAxes: boolean): CoordinateReferenceSystem {
  const registered = crs.id === undefined ? undefined : findCRS(crs.id);
  if (!registered) return statesAxes ? crs : withAxesOfNamesake(crs);
  // PROJ writes east and north for ESRI's south-orientated CRSs, and computes west and south all the same.
  const contradictsMethod = hasOwnAxes(crs) && crs.axes[0].direction === "east";
  const completed = withVariantOf(registered, statesAxes && !contradictsMethod ? crs : withAxesOf(registered, crs));
  if (!agrees(completed, registered)) return derive(crs, { id: undefined });
  const metadata = { areaOfUse: registered.areaOfUse ?? crs.areaOfUse, deprecated: registered.deprecated };
  return derive(withDatumOf(registered, completed), metadata);
}

function agrees(crs: CoordinateReferenceSystem, registered: CoordinateReferenceSystem): boolean {
  const mayBeSame = (own: Datum, other: Datum): boolean =>
    own.id ? sameDatum(own, other) || isRealizedBy(own, other) : sameFigure(own, other);
  return sameCRS(crs, registered, { ignoreAxisOrder: true, sameDatum: mayBeSame });
}

/** A method that points west or south does not say which axis comes first. In a `.prj`, only the CRS's name does. */
function withAxesOfNamesake(crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  if (!hasOwnAxes(crs)) return crs;
  const registered = findCRSsByName(crs.name).find((other) => agrees(crs, other));
  return registered ? withAxesOf(registered, crs) : crs;
}

function withAxesOf(registered: CoordinateReferenceSystem, crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  const axes = toXYOrder(registered.axes);
  const isUsual = mapDirections(axes).slice(0, 2).join() === "east,north" && !isPlanetocentric(axes);
  const fits = crs.kind === registered.kind && axes.length === 2 && sameUnit(axes[0].unit, crs.axes[0].unit);
  return fits && !isUsual ? derive(crs, { axes }) : crs;
}

function withVariantOf(
  { conversion }: CoordinateReferenceSystem,
  crs: CoordinateReferenceSystem,
): CoordinateReferenceSystem {
  if (!conversion || !crs.conversion || conversion.method === crs.conversion.method) return crs;
  const family = (method: string): string => sphericalFamily(method).replace("_North_Orientated", "");
  const isVariant = family(conversion.method) === family(crs.conversion.method) && !/Mercator/.test(conversion.method);
  return isVariant ? derive(crs, { conversion: { ...crs.conversion, method: conversion.method } }) : crs;
}

function withDatumOf(registered: CoordinateReferenceSystem, crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  if (!crs.datum || !registered.datum || crs.datum.id === registered.datum.id) return crs;
  if (crs.baseCRS)
    return derive(crs, { baseCRS: withDatumOf(registered, derive(crs.baseCRS, { id: registered.baseCRS?.id })) });
  if (crs.components) return derive(crs, { components: crs.components.map((part) => withDatumOf(registered, part)) });
  return derive(crs, { datum: { ...registered.datum, toWGS84: crs.datum.toWGS84, grids: crs.datum.grids } });
}

function hasOwnAxes({ conversion }: CoordinateReferenceSystem): boolean {
  return findMethod(conversion?.method ?? "")?.axes !== undefined;
}
