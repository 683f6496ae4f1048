import { ellipsoidFromAxes, flattenedEllipsoid } from "../crs/ellipsoid.js";
import type { Datum, Ellipsoid, Identified } from "../crs/model.js";
import { isPlaceholderDatumName, simplifyDatumName } from "../crs/names.js";
import { idOf } from "./schema.js";
import { findRow, getRow, indexBy } from "./tables.js";

/** The keys of the datums that have a name or an alias which simplifies to the term. */
export const datumKeysByName: (term: string) => readonly string[] = /* @__PURE__ */ indexBy(
  "datums",
  ([name, , , , ...commonNames], key) =>
    [name, ...commonNames, ...(findRow("datumAliases", key) ?? [])].filter(Boolean).map(simplifyDatumName),
);

function ellipsoidByKey(key: string): Ellipsoid {
  const [name, a, b, inverseFlattening] = getRow("ellipsoids", key);
  const identity = { name, id: idOf(key) };
  return b ? ellipsoidFromAxes(identity, a, b) : flattenedEllipsoid(identity, a, inverseFlattening);
}

export function isGeodeticDatumKey(key: string): boolean {
  return Boolean(findRow("datums", key)?.[1]);
}

export function datumByKey(key: string): Datum {
  const [name, ellipsoid, meridian] = getRow("datums", key);
  const [meridianName, longitude] = getRow("meridians", meridian);
  const ensemble = findRow("ensembles", key);
  return {
    name,
    id: idOf(key),
    ellipsoid: ellipsoidByKey(ellipsoid),
    primeMeridian: { name: meridianName, id: idOf(meridian), longitude },
    celestialBody: getRow("ellipsoids", ellipsoid)[4],
    anonymous: isPlaceholderDatumName(name),
    ensemble: ensemble && { accuracy: ensemble[0], members: ensemble[1].map(datumIdentityByKey) },
  };
}

/** All that there is to a vertical or engineering datum. */
export function datumIdentityByKey(key: string): Identified {
  return { name: getRow("datums", key)[0], id: idOf(key) };
}
