import { createRequire } from "node:module";
import { fromGeoJSON, isValid, parseWKT } from "@geo/feature";
import { describeWith } from "@geo/testing";
import { expect, test } from "vitest";
import { openDataStore } from "../../src/index.js";
import { readPath, readText, readWithGDAL } from "../text-layers.js";

const WORLD = createRequire(import.meta.url).resolve("world-atlas/countries-110m.json");
const topology = (objects, arcs, more = {}) => JSON.stringify({ type: "Topology", objects, arcs, ...more });
const polygon = (...rings) => topology({ a: { type: "Polygon", arcs: rings.map((_, i) => [i]) } }, rings);
const shapeOf = async (text, options = {}) => parseWKT((await readText("a.topojson", text, options)).rows[0][0]);

test("quantized arcs are shared and reversed, and each object is a layer", async () => {
  const geometries = [
    { type: "Polygon", arcs: [[0, 1]], id: "left", properties: { n: 1 } },
    { type: "LineString", arcs: [-1], properties: { n: 1.5 } },
    { type: null },
  ];
  const text = topology(
    { shapes: { type: "GeometryCollection", geometries }, spot: { type: "Point", coordinates: [2, 4] } },
    [
      [
        [2, 0],
        [0, 2],
      ],
      [
        [2, 2],
        [-2, -2],
        [2, 0],
      ],
    ],
    { transform: { scale: [0.5, 2], translate: [100, 10] } },
  );
  expect((await openDataStore(new File([text], "a.json"))).getTypeNames()).toEqual(["shapes", "spot"]);
  expect((await readText("a.json", text, { layer: "spot" })).rows).toEqual([["POINT (101 18)"]]);
  expect(await readText("a.json", text, { layer: "shapes" })).toMatchObject({
    ids: ["left", "shapes.2", "shapes.3"],
    rows: [
      ["POLYGON ((101 10, 101 14, 100 10, 101 10))", 1],
      ["LINESTRING (101 14, 101 10)", 1.5],
      [null, null],
    ],
  });
});

test("coordinates that cannot be degrees have no CRS", async () => {
  const { schema, warnings } = await readText(
    "a.topojson",
    polygon([
      [0, 0],
      [960, 0],
      [0, 600],
      [0, 0],
    ]),
  );
  expect([schema.crs, warnings]).toEqual([undefined, [expect.stringContaining('the "crs" option')]]);
});

test("a polygon that was stitched across the antimeridian is cut again, with its holes", async () => {
  const text = polygon(
    [
      [176, 0],
      [-180, 0],
      [-178, 0],
      [-178, 4],
      [-180, 4],
      [176, 4],
      [176, 0],
    ],
    [
      [179, 1],
      [179, 2],
      [-179, 2],
      [-179, 1],
      [179, 1],
    ],
    [
      [177, 1],
      [177, 2],
      [178, 2],
      [178, 1],
      [177, 1],
    ],
  );
  const shape = await shapeOf(text);
  expect(
    shape
      .getGeometries()
      .map((part) => part.getArea())
      .sort(),
  ).toEqual([14, 7]);
  expect(isValid(shape)).toBe(true);
  expect((await shapeOf(text, { unstitch: false })).type).toBe("Polygon");
});

test("a stitched ring round a pole is closed along it, and a box round the world is left alone", async () => {
  const cap = polygon([
    [-180, -70],
    [-60, -70],
    [60, -70],
    [179, -70],
    [-180, -70],
  ]);
  expect((await shapeOf(cap)).getArea()).toBe(360 * 20);
  const box = polygon([
    [-180, -60],
    [180, -60],
    [180, 60],
    [-180, 60],
    [-180, -60],
  ]);
  expect((await shapeOf(box)).getArea()).toBe(360 * 120);
});

test("an arc that does not exist is an error with its place", async () => {
  const text = topology({ a: { type: "LineString", arcs: [3] } }, []);
  await expect(shapeOf(text)).rejects.toThrow(/a.topojson, object a, geometry 1: there is no arc 3/);
});

test("a small file cannot expand without limit", async () => {
  const text = topology({ a: { type: "LineString", arcs: new Array(1e4).fill(0) } }, [new Array(1e4).fill([1, 1])]);
  await expect(shapeOf(text)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

describeWith(["gdal"], "world-atlas", () => {
  test("its countries are GDAL's, but for the three that were stitched", async () => {
    const { features } = await readPath(WORLD, { layer: "countries" });
    const theirs = readWithGDAL(WORLD, "countries").features;
    const differing = features.filter(
      (feature, i) =>
        Math.abs(feature.getDefaultGeometry().getArea() - fromGeoJSON(theirs[i].geometry).getArea()) > 1e-9,
    );
    expect(differing.map((feature) => feature.getAttribute("name"))).toEqual(["Fiji", "Russia", "Antarctica"]);
  });
});
