import { findCRS } from "../database/systems.js";
import { type CoordinateReferenceSystem, derive } from "./crs.js";
import { sameCRS, sameDatum, sameFigure } from "./equality.js";
import type { Datum } from "./model.js";

/**
 * Holds a definition to the code that it states. People edit a parameter and leave the AUTHORITY, so a code that the
 * numbers contradict is dropped. One that they confirm supplies the area of use, and the datum if its name did not.
 */
export function checkStatedId(crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  const registered = crs.id === undefined ? undefined : findCRS(crs.id);
  if (!registered) return crs;
  const mayBeSame = (own: Datum, other: Datum): boolean => (own.id ? sameDatum(own, other) : sameFigure(own, other));
  if (!sameCRS(crs, registered, { ignoreAxisOrder: true, sameDatum: mayBeSame })) return derive(crs, { id: undefined });
  const metadata = { areaOfUse: registered.areaOfUse ?? crs.areaOfUse, deprecated: registered.deprecated };
  return derive(withDatumOf(registered, crs), metadata);
}

function withDatumOf(registered: CoordinateReferenceSystem, crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  if (!crs.datum || crs.datum.id || !registered.datum) return crs;
  if (crs.baseCRS) return derive(crs, { baseCRS: withDatumOf(registered, crs.baseCRS) });
  if (crs.components) return derive(crs, { components: crs.components.map((part) => withDatumOf(registered, part)) });
  return derive(crs, { datum: { ...registered.datum, toWGS84: crs.datum.toWGS84, grids: crs.datum.grids } });
}
