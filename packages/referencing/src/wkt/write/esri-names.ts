import type { CoordinateReferenceSystem } from "../../crs/crs.js";
import type { Datum, Ellipsoid, Identified, Unit } from "../../crs/model.js";
import { keyOf } from "../../database/schema.js";
import { findRow } from "../../database/tables.js";
import { underscored } from "./elements.js";

/** ESRI's names for what is written without the database too. */
const BUILT_IN: Readonly<Record<string, string>> = {
  "EPSG:3857": "WGS_1984_Web_Mercator_Auxiliary_Sphere",
  "EPSG:6326": "D_WGS_1984",
  "EPSG:9001": "Meter",
  "EPSG:9002": "Foot",
  "EPSG:9003": "Foot_US",
  "EPSG:9101": "Radian",
  "EPSG:9102": "Degree",
  "EPSG:9105": "Grad",
};

export function esriCRSName(crs: CoordinateReferenceSystem): string {
  const alias = findRow("systemAliases", keyOf(crs.id ?? ""))?.[0];
  return esriName(crs, alias, crs.kind === "geographic" ? "GCS_" : "");
}

export function esriDatumName(datum: Datum | Identified): string {
  return esriName(datum, findRow("datumAliases", keyOf(datum.id ?? ""))?.[0], "ellipsoid" in datum ? "D_" : "");
}

export function esriEllipsoidName(ellipsoid: Ellipsoid): string {
  return esriName(ellipsoid, findRow("ellipsoids", keyOf(ellipsoid.id ?? ""))?.[5]);
}

export function esriUnitName(unit: Unit): string {
  return BUILT_IN[unit.id ?? ""] ?? esriName(unit, findRow("units", keyOf(unit.id ?? ""))?.[3]);
}

/** The registered alias, or else a name in ESRI's style. */
function esriName({ name, id = "" }: Identified, alias: string | undefined, prefix: string = ""): string {
  if (id.startsWith("ESRI:") && !name.includes(" ")) return name;
  const styled = underscored(name.replace(/^WGS 84/, "WGS 1984").replace(" zone ", " Zone "));
  return alias || (BUILT_IN[id] ?? (styled.startsWith(prefix) ? styled : prefix + styled));
}
