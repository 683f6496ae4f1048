import { GREENWICH } from "./meridians.js";
import type { Datum } from "./model.js";

export const WGS84_DATUM: Datum = {
  name: "World Geodetic System 1984 ensemble",
  id: "EPSG:6326",
  ellipsoid: {
    name: "WGS 84",
    id: "EPSG:7030",
    semiMajorAxis: 6378137,
    semiMinorAxis: 6356752.314245179,
    inverseFlattening: 298.257223563,
  },
  primeMeridian: GREENWICH,
  celestialBody: "Earth",
  anonymous: false,
  ensemble: {
    accuracy: 2,
    members: [
      { name: "World Geodetic System 1984 (Transit)", id: "EPSG:1166" },
      { name: "World Geodetic System 1984 (G730)", id: "EPSG:1152" },
      { name: "World Geodetic System 1984 (G873)", id: "EPSG:1153" },
      { name: "World Geodetic System 1984 (G1150)", id: "EPSG:1154" },
      { name: "World Geodetic System 1984 (G1674)", id: "EPSG:1155" },
      { name: "World Geodetic System 1984 (G1762)", id: "EPSG:1156" },
      { name: "World Geodetic System 1984 (G2139)", id: "EPSG:1309" },
      { name: "World Geodetic System 1984 (G2296)", id: "EPSG:1383" },
    ],
  },
};
