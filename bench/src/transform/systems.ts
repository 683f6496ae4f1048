import type { BBox } from "@geo/referencing";

export interface System {
  readonly name: string;
  readonly code: string;
  /** The same for proj4js, which has no database. */
  readonly definition: string;
  /** The datum shift that the definition states. PROJ is then given the definition too, to spare it a choice. */
  readonly operation?: string;
  /** Where the points lie, in degrees. */
  readonly area: BBox;
}

export const SYSTEMS: readonly System[] = [
  { name: "Web Mercator", code: "EPSG:3857", definition: "EPSG:3857", area: [-180, -80, 180, 80] },
  { name: "UTM", code: "EPSG:32632", definition: "+proj=utm +zone=32 +datum=WGS84", area: [6, 0, 12, 84] },
  {
    name: "Lambert conformal",
    code: "EPSG:2154",
    definition: "+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80",
    area: [-5, 42, 9, 51],
  },
  {
    name: "Lambert azimuthal",
    code: "EPSG:3035",
    definition: "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80",
    area: [-10, 35, 30, 70],
  },
  {
    name: "Gauss-Krüger, 7 parameters",
    code: "EPSG:31467",
    definition: "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
    operation: "EPSG:1777",
    area: [7.5, 47.3, 10.5, 55],
  },
];

/** Transforms that run first, so that the engine has seen many kinds of step, as in a program that serves many users. */
export const OTHERS: readonly string[] = [
  "+proj=aea +lat_1=43 +lat_2=62 +lat_0=30 +lon_0=10 +ellps=intl +towgs84=-87,-98,-121",
  "+proj=aeqd +lat_0=48 +lon_0=9 +datum=WGS84",
  "+proj=cass +lat_0=52 +lon_0=10 +ellps=bessel +towgs84=582,105,414,1.04,0.35,-3.08,8.3",
  "+proj=cea +lat_ts=30 +datum=WGS84",
  "+proj=eqc +datum=WGS84",
  "+proj=eqdc +lat_1=43 +lat_2=62 +lon_0=10 +datum=WGS84",
  "+proj=eqearth +datum=WGS84",
  "+proj=lcc +lat_1=35 +lat_2=65 +lat_0=52 +lon_0=10 +datum=WGS84 +units=us-ft",
  "+proj=merc +lat_ts=42 +datum=WGS84",
  "+proj=moll +datum=WGS84",
  "+proj=poly +lon_0=9 +datum=WGS84",
  "+proj=robin +datum=WGS84",
  "+proj=sinu +datum=WGS84",
  "+proj=stere +lat_0=90 +lat_ts=70 +datum=WGS84",
  "+proj=sterea +lat_0=52 +lon_0=5 +k=0.9999 +datum=WGS84",
  "+proj=utm +zone=31 +ellps=intl +towgs84=-84,-107,-120",
];
