import { createFeature, createType } from "@geo/data-utilities";
import { ListFeatureCollection, parseWKT } from "@geo/feature";
import { expect, test } from "vitest";
import { binPoints, createSquareGrid, fitGrid } from "../src/index.js";
import { box } from "./fixtures.js";

const jumping = parseWKT("POLYGON ((177 -20, 179 -20, -179 -20, -177 -20, -177 -15, 177 -15, 177 -20))");
const unrolled = parseWKT("POLYGON ((177 -20, 183 -20, 183 -15, 177 -15, 177 -20))");

test("a mask that jumps from 179° to -179° crosses the antimeridian", () => {
  const grid = createSquareGrid(box([-180, -90, 180, 90], "EPSG:4326"), 1, { mask: jumping });
  expect(grid.getCount()).toBe(30);
  expect(grid.warnings).toEqual(["The mask was read as crossing the antimeridian"]);
  const [a, b] = [jumping, unrolled].map((mask) => fitGrid({ shape: "square", size: "50km", mask, maskCRS: "4326" }));
  expect(a.chosenCRS.name).toMatch(/azimuthal/);
  expect(a.grid.getCount()).toBe(b.grid.getCount());
});

test.each([
  [[170, -30, 190, 0], jumping],
  [[-180, -90, 180, 90], unrolled],
])("bounds of %j find a mask a whole turn away", (bbox, mask) => {
  expect(createSquareGrid(box(bbox, "EPSG:4326"), 1, { mask, mode: "within" }).getCount()).toBe(30);
});

test("a lon/lat grid finds a point a whole turn away, and latitude 95 is no place in it", () => {
  const type = createType("places", "geom:Point:srid=4326");
  const points = ["POINT (-175 -10)", "POINT (175 95)"].map((text) => createFeature(type, text));
  const grid = createSquareGrid(box([170, -30, 190, 0], "EPSG:4326"), 1);
  expect(binPoints(grid, new ListFeatureCollection(type, points)).tally).toMatchObject({ binned: 1, outsideDomain: 1 });
});
