import type { PrimeMeridian } from "./model.js";

export const GREENWICH: PrimeMeridian = { name: "Greenwich", id: "EPSG:8901", longitude: 0 };

/** The prime meridians that a PROJ string can name, with EPSG's values. */
export const MERIDIANS: readonly PrimeMeridian[] = [
  GREENWICH,
  { name: "Lisbon", id: "EPSG:8902", longitude: -9.13190611111111 },
  { name: "Paris", id: "EPSG:8903", longitude: 2.33722917 },
  { name: "Bogota", id: "EPSG:8904", longitude: -74.0809166666667 },
  { name: "Madrid", id: "EPSG:8905", longitude: -3.687375 },
  { name: "Rome", id: "EPSG:8906", longitude: 12.4523333333333 },
  { name: "Bern", id: "EPSG:8907", longitude: 7.43958333333333 },
  { name: "Jakarta", id: "EPSG:8908", longitude: 106.807719444444 },
  { name: "Ferro", id: "EPSG:8909", longitude: -17.6666666666667 },
  { name: "Brussels", id: "EPSG:8910", longitude: 4.367975 },
  { name: "Stockholm", id: "EPSG:8911", longitude: 18.0582777777778 },
  { name: "Athens", id: "EPSG:8912", longitude: 23.7163375 },
  { name: "Oslo", id: "EPSG:8913", longitude: 10.7229166666667 },
  { name: "Copenhagen", id: "EPSG:1026", longitude: 12.577875 },
];

/** Degrees that differ by no more than this, about a millimetre on the ground, are the same angle, rounded. */
export const SAME_ANGLE = 1e-8;

export function sameMeridian(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_ANGLE;
}

export function meridianAt(longitude: number): PrimeMeridian | undefined {
  return MERIDIANS.find((meridian) => sameMeridian(meridian.longitude, longitude));
}
