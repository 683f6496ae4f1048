import { findMathTransform } from "@geo/referencing";
import geographiclib from "geographiclib-geodesic";
import { expect, test } from "vitest";
import {
  createRectangle,
  geodesicArea,
  geodesicLength,
  getParts,
  parseWKT,
  transformGeometry,
} from "../../src/index.js";
import { parseMeasure } from "../../src/internal.js";
import { countries } from "../countries.js";

/** GeographicLib's own polygon calculator, ring by ring. */
function planimeter(geometry) {
  let [area, length] = [0, 0];
  for (const part of getParts(geometry)) {
    for (const [i, ring] of part.getCoordinates().entries()) {
      const polygon = geographiclib.Geodesic.WGS84.Polygon(false);
      for (const [longitude, latitude] of ring.slice(1)) polygon.AddPoint(latitude, longitude);
      const measures = polygon.Compute(false, true);
      area += (i === 0 ? 1 : -1) * Math.abs(measures.area);
      length += measures.perimeter;
    }
  }
  return { area, length };
}

function expectSameMeasures(geometry, crs, { area, length }, name) {
  expect(Math.abs(geodesicArea(geometry, crs) / area - 1), name).toBeLessThan(1e-9);
  expect(Math.abs(geodesicLength(geometry, crs) / length - 1), name).toBeLessThan(1e-9);
}

test("every country agrees with GeographicLib, across the antimeridian and round the pole too", () => {
  for (const [name, country] of countries()) expectSameMeasures(country, "EPSG:4326", planimeter(country), name);
});

test.each([
  "POLYGON ((179 -17, -179 -17, -179 -16, 179 -16, 179 -17))",
  "POLYGON ((0 80, 90 80, 180 80, -90 80, 0 80))",
  "POLYGON ((170 80, -170 80, -170 90, 170 90, 170 80))",
  "POLYGON ((0 80, 180 80, 90 70, 0 80))",
  "POLYGON Z ((7 51 1, 7.0001 51 2, 7.0001 51.0001 3, 7 51 1))",
])("%s agrees with GeographicLib", (text) => {
  expectSameMeasures(parseWKT(text), "EPSG:4326", planimeter(parseWKT(text)));
});

test.each(["EPSG:3857", "EPSG:32633", "EPSG:3413", "+proj=laea +lat_0=50 +lon_0=9 +datum=WGS84 +units=ft"])(
  "the measures are the same in %s",
  (crs) => {
    const poland = countries().get("Poland");
    expectSameMeasures(transformGeometry(poland, findMathTransform("EPSG:4326", crs)), crs, planimeter(poland));
  },
);

// NGA's WGS 84 standard gives the radius of the sphere of equal area as 6,371,007.1809 m.
test("a box right round the world is a band, and the equator has its length", () => {
  const earth = 4 * Math.PI * 6371007.1809 ** 2;
  expect(geodesicArea(createRectangle([-180, -90, 180, 90]), "EPSG:4326") / earth).toBeCloseTo(1, 10);
  expect(geodesicArea(createRectangle([-180, 0, 180, 90]), "EPSG:4326") / earth).toBeCloseTo(0.5, 10);
  const onSphere = geodesicArea(createRectangle([-180, -30, 180, 30]), "+proj=longlat +R=1000");
  expect(onSphere).toBeCloseTo(2 * Math.PI * 1e6, 6);
  expect(geodesicLength(parseWKT("LINESTRING (-180 0, 180 0)"), "EPSG:4326")).toBeCloseTo(2 * Math.PI * 6378137, 6);
});

test("coordinates that are not in the CRS, and a CRS that is no map, are refused", () => {
  expect(() => geodesicArea(createRectangle([5e5, 4e6, 6e5, 5e6]), "EPSG:4326")).toThrow(/not on the globe|latitude/i);
  expect(() => geodesicLength(createRectangle([0, 0, 1, 1]), "EPSG:4978")).toThrow(/neither geographic nor projected/);
});

test("a measure is read with its unit", () => {
  expect(parseMeasure("-2.5 KM")).toEqual({ value: -2500, kind: "length", unit: "km" });
  expect(parseMeasure("3km²", "area").value).toBe(3e6);
  expect(parseMeasure(7)).toEqual({ value: 7, kind: undefined, unit: undefined });
  expect(() => parseMeasure("5 furlongs")).toThrow(/one of cm, m, km/);
});
