import { geodesicArea, toWKT, unionAll } from "@geo/geometry";
import { expect, test } from "vitest";
import { bufferFeatures, clipFeatures, eraseFeatures, reshapeFeatures } from "../src/index.js";
import { column, layer, rectangle, ZONES } from "./fixtures.js";
import { stream, valuesOf } from "./tables.js";

/** Of a regular polygon of 64 sides in a circle of 500 m. */
const CIRCLE = 32 * Math.sin(Math.PI / 32) * 500 ** 2;

test.each([
  [4326, "POINT (179.999 70)"],
  [3857, "POINT (1113194 8399737)"],
  [2263, "POINT (1e6 2e5)"],
])("a buffer of 500m is that on the ground in EPSG:%i", async (srid, wkt) => {
  const [circle, none] = await valuesOf(
    bufferFeatures(stream(layer(`geom:Point:srid=${srid}`, [[wkt], [null]])), "500m"),
    "geom",
  );
  expect([geodesicArea(circle, `EPSG:${srid}`) / CIRCLE, none]).toEqual([expect.closeTo(1, 4), null]);
});

test("a bare number is in the CRS's units, and a unit needs a CRS", () => {
  const degrees = bufferFeatures(layer("geom:Point:srid=4326", [["POINT (0 0)"]]), 2);
  expect([column(degrees, "geom")[0].getBounds().width, degrees.warnings[0]]).toEqual([
    4,
    expect.stringContaining("write 2m"),
  ]);
  expect(() => bufferFeatures(ZONES, "5m")).toThrow("the data has no CRS");
});

test("clipping and erasing part each feature, and leave no traces of a touch", async () => {
  const things = layer("geom:Geometry,n:Integer", [
    ["LINESTRING (15 5, 55 5)", 1],
    [rectangle(20, 0, 30, 10), 2],
    ["POINT (20 5)", 3],
    [null, 4],
    ["LINESTRING Z (1 1 7, 19 1 8)", 5],
  ]);
  const [inside, outside] = [await clipFeatures(things, ZONES), await eraseFeatures(things, stream(ZONES))];
  expect([column(inside, "n"), column(outside, "n")]).toEqual([
    [1, 3, 5],
    [1, 2, 4],
  ]);
  expect([inside, outside].map((each) => column(each, "geom")[0].getLength())).toEqual([10, 30]);
  expect(toWKT(column(inside, "geom")[2])).toBe("LINESTRING Z (1 1 7, 19 1 8)");
  await expect(clipFeatures(ZONES, things)).rejects.toThrow(
    "Feature data.1 of data is a LineString, but a mask must be polygons",
  );
  const apart = await clipFeatures(layer("geom:Point", [["POINT (500 500)"]]), ZONES);
  expect([apart.getCount(), apart.warnings[0]]).toEqual([
    0,
    expect.stringContaining("No feature meets the districts features"),
  ]);
});

test("neighbours that are simplified together stay joined", async () => {
  const border = "1000 0, 1090 200, 930 400, 1150 600, 950 800, 1000 1000";
  const pair = layer("geom:Polygon:srid=2263", [
    [`POLYGON ((${border}, 0 1000, 0 0, 1000 0))`],
    [null],
    [`POLYGON ((2000 0, ${border}, 2000 1000, 2000 0))`],
  ]);
  const [west, none, east] = await valuesOf(
    await reshapeFeatures(stream(pair), { simplify: "40m", keepBorders: true }),
    "geom",
  );
  expect([west.getArea() + east.getArea(), unionAll([west, east]).getArea(), none]).toEqual([2e6, 2e6, null]);
  expect(west.getNumPoints()).toBeLessThan(9);
  const [alone] = await valuesOf(await reshapeFeatures(stream(pair), { simplify: "100m" }), "geom");
  expect([alone.type, alone.getNumPoints()]).toEqual(["MultiPolygon", 5]);
});
