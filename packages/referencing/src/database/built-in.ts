import { eastingNorthing, ellipsoidalHeight, geocentricAxes, longitudeLatitude } from "../crs/axes.js";
import { CoordinateReferenceSystem, type CRSProperties } from "../crs/crs.js";
import type { AreaOfUse } from "../crs/model.js";
import { DEGREE, METRE } from "../crs/units.js";
import { WGS84_DATUM } from "../crs/wgs84-datum.js";

const built = new Map<string, CoordinateReferenceSystem>();

/** The codes of the CRSs that work without the database: WGS 84, Web Mercator and the UTM zones. */
export function builtInIds(): string[] {
  const zones = [32601, 32701].flatMap((first) => Array.from({ length: 60 }, (_, i) => first + i));
  return [...[4326, 4979, 4978, 3857, ...zones].map((code) => `EPSG:${code}`), "OGC:CRS84", "OGC:CRS84h"];
}

export function builtInCRS(id: string): CoordinateReferenceSystem | undefined {
  const properties = built.has(id) ? undefined : describe(id);
  if (properties) built.set(id, new CoordinateReferenceSystem({ ...properties, id }));
  return built.get(id);
}

function describe(id: string): CRSProperties | undefined {
  const [longitude, latitude] = longitudeLatitude(DEGREE);
  const height = ellipsoidalHeight(METRE);
  const areaOfUse: AreaOfUse = { name: "World", bbox: [-180, -90, 180, 90] };
  const geodetic = { kind: "geographic", name: "WGS 84", datum: WGS84_DATUM, areaOfUse } as const;
  switch (id) {
    case "EPSG:4326":
      return { ...geodetic, axes: [latitude, longitude] };
    case "EPSG:4979":
      return { ...geodetic, axes: [latitude, longitude, height] };
    case "EPSG:4978":
      return { ...geodetic, kind: "geocentric", axes: geocentricAxes(METRE) };
    case "OGC:CRS84":
      return { ...geodetic, name: "WGS 84 (CRS84)", axes: [longitude, latitude] };
    case "OGC:CRS84h":
      return { ...geodetic, name: "WGS 84 (CRS84h)", axes: [longitude, latitude, height] };
    case "EPSG:3857":
      return webMercator();
  }
  const [, hemisphere, zone] = /^EPSG:32([67])(0[1-9]|[1-5]\d|60)$/.exec(id) ?? [];
  return zone ? utm(Number(zone), hemisphere === "7") : undefined;
}

function projected(name: string): CRSProperties {
  return {
    kind: "projected",
    name: `WGS 84 / ${name}`,
    baseCRS: builtInCRS("EPSG:4326"),
    axes: eastingNorthing(METRE),
  };
}

function webMercator(): CRSProperties {
  return {
    ...projected("Pseudo-Mercator"),
    conversion: {
      name: "Popular Visualisation Pseudo-Mercator",
      method: "Popular_Visualisation_Pseudo_Mercator",
      parameters: { latitude_of_origin: 0, central_meridian: 0, false_easting: 0, false_northing: 0 },
    },
    areaOfUse: { name: "World - 85°S to 85°N", bbox: [-180, -85.06, 180, 85.06] },
  };
}

function utm(zone: number, isSouth: boolean): CRSProperties {
  const name = `UTM zone ${zone}${isSouth ? "S" : "N"}`;
  const meridian = 6 * zone - 183;
  const parameters = {
    latitude_of_origin: 0,
    central_meridian: meridian,
    scale_factor: 0.9996,
    false_easting: 500_000,
    false_northing: isSouth ? 10_000_000 : 0,
  };
  return {
    ...projected(name),
    conversion: { name, method: "Transverse_Mercator", parameters },
    areaOfUse: { name, bbox: [meridian - 3, isSouth ? -80 : 0, meridian + 3, isSouth ? 0 : 84] },
  };
}
