import { builtInIds } from "../database/built-in.js";
import { idOf, keyOf, type Tables } from "../database/schema.js";
import { findCRS } from "../database/systems.js";
import { findRow, getRow, indexBy, isDatabaseAvailable } from "../database/tables.js";
import { withAxisOrder } from "./axis-order.js";
import { splitId } from "./codes.js";
import type { CoordinateReferenceSystem, CRSLike } from "./crs.js";
import { sameCRS } from "./equality.js";
import { simplifyName } from "./names.js";
import { parseCRS } from "./parse-crs.js";
import { WGS84_DATUM } from "./wgs84-datum.js";

const keysByDatum = /* @__PURE__ */ indexBy("systems", (row) => [datumKeyOf(row)]);

/**
 * The code of a registered CRS with the same datum, projection, units and axes, whichever of east and north comes
 * first. A code that the CRS states is kept if it is true. Otherwise a current EPSG code is preferred.
 */
export function identify(definition: CRSLike): string | undefined {
  const crs = parseCRS(definition, { axisOrder: "xy" });
  const match = (id: string | undefined): CoordinateReferenceSystem[] => {
    const registered = id === undefined ? undefined : findCRS(id);
    return registered && sameCRS(crs, withAxisOrder(registered, "xy")) ? [registered] : [];
  };
  // Most files are in WGS 84, which is worth trying before the whole table is read.
  const [obvious] = [crs.id, crs.datum?.id === WGS84_DATUM.id ? "EPSG:4326" : undefined].flatMap(match);
  if (obvious) return obvious.id;
  const ranked = candidates(crs)
    .flatMap(match)
    .map((other) => ({ id: other.id, rank: rank(other, crs.name) }));
  return ranked.sort((a, b) => a.rank - b.rank)[0]?.id;
}

function candidates(crs: CoordinateReferenceSystem): string[] {
  if (!isDatabaseAvailable()) return builtInIds();
  const datum = crs.verticalDatum ?? crs.datum ?? crs.engineeringDatum;
  const meridian = (crs.components?.[0] ?? crs).conversion?.parameters.central_meridian;
  return keysByDatum(keyOf(datum?.id ?? ""))
    .filter((key) => !meridian || mayHaveMeridian(key, meridian))
    .map(idOf);
}

/** The datum by which a CRS is indexed. That of a compound one is its vertical datum. */
function datumKeyOf([, kind, , , , datumOrPart]: Tables["systems"]): string {
  return kind === "P" || kind === "C" ? datumKeyOf(getRow("systems", datumOrPart)) : datumOrPart;
}

/** A coarse sieve, which spares building the hundreds of CRSs that one datum can have. */
function mayHaveMeridian(key: string, meridian: number): boolean {
  const [, kind, , , horizontal, , conversion] = getRow("systems", key);
  if (kind !== "P") return kind === "C" && mayHaveMeridian(horizontal, meridian);
  const [, , ...values] = getRow("conversions", conversion);
  return values.some((value) => Math.abs((Math.abs(value - meridian) % 360) - 180) > 179.9);
}

/** Lowest first: current before deprecated, then EPSG before others, then the same name, then the older code. */
function rank({ id = "", name, deprecated }: CoordinateReferenceSystem, wanted: string): number {
  const [authority, code] = splitId(id);
  const names = [name, ...(findRow("systemAliases", keyOf(id)) ?? [])].filter(Boolean).map(simplifyName);
  const faults =
    4 * Number(deprecated) + 2 * Number(authority !== "EPSG") + Number(!names.includes(simplifyName(wanted)));
  return faults * 1e10 + (Number(code) || 0);
}
