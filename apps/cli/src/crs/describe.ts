import { type CoordinateReferenceSystem, decode, identify } from "@geo/referencing";
import { table } from "../terminal/report.js";

export function describeCRS(crs: CoordinateReferenceSystem): string {
  const code = identify(crs);
  const known = code === undefined ? undefined : decode(code);
  const { datum, verticalDatum, areaOfUse = known?.areaOfUse } = crs;
  const { baseCRS, conversion } = crs.components?.[0] ?? crs;
  const ellipsoid = datum?.ellipsoid;
  const parameters = Object.entries(conversion?.parameters ?? {});
  return table([
    ["Code", code === undefined ? "none has this definition" : `${code}${known?.deprecated ? " (deprecated)" : ""}`],
    ["Name", known === undefined || known.name === crs.name ? crs.name : `${known.name} (here "${crs.name}")`],
    ["Kind", crs.kind],
    ["Axes", crs.axes.map(({ name, direction, unit }) => `${name} (${direction}, ${unit.name})`).join(", ")],
    ["Base CRS", baseCRS && [baseCRS.id, baseCRS.name].filter(Boolean).join(" ")],
    ["Projection", conversion?.method],
    ...parameters.map(([name, value]) => ["", `  ${name} = ${Number(value.toPrecision(15))}`]),
    ["Datum", datum?.name],
    [
      "Ellipsoid",
      ellipsoid && `${ellipsoid.name} (a = ${ellipsoid.semiMajorAxis} m, 1/f = ${ellipsoid.inverseFlattening})`,
    ],
    [
      "Meridian",
      datum?.primeMeridian.longitude ? `${datum.primeMeridian.name} (${datum.primeMeridian.longitude}°)` : undefined,
    ],
    ["Heights", verticalDatum?.name],
    ["Area of use", areaOfUse && `${areaOfUse.name} [${areaOfUse.bbox.join(", ")}]`],
  ]);
}
