import { CRSError, quote } from "../crs-error.js";
import { ellipsoidFromAxes, flattenedEllipsoid, sameEllipsoid } from "../ellipsoid.js";
import type { Ellipsoid } from "../model.js";
import { ELLIPSOIDS, lookUp } from "./vocabulary.js";

/** The ellipsoid that `+ellps` names. */
export function namedEllipsoid(key: string): Ellipsoid {
  const entry = lookUp(ELLIPSOIDS, key);
  if (!entry) throw new CRSError("UNKNOWN_ELLIPSOID", `Unknown ellipsoid ${quote(`+ellps=${key}`)}`);
  const [name, a, shape, code] = entry;
  const identity = { name, id: code === undefined ? undefined : `EPSG:${code}` };
  return shape > 1000 ? ellipsoidFromAxes(identity, a, shape) : flattenedEllipsoid(identity, a, shape);
}

/** The value of `+ellps` for an ellipsoid, among those that every version of PROJ and proj4 defines alike. */
export function ellipsoidKey(ellipsoid: Ellipsoid): string | undefined {
  const portable = ["WGS84", "GRS80", "bessel", "clrk66", "intl", "krass", "aust_SA", "helmert", "WGS72"];
  return portable.find((key) => sameEllipsoid(namedEllipsoid(key), ellipsoid, 1e-6));
}
