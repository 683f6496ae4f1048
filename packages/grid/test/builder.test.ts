import { createType } from "@geo/data-utilities";
import { expect, test } from "vitest";
import { createOrthoLines, createSquareGrid } from "../src/index.js";
import { box, featuresOf } from "./fixtures.js";

const BOUNDS = box([0, 0, 3, 2]);
const type = createType("cells", "shape:Polygon:srid=3857,n:Integer");
const describeAll = (grid, query?) =>
  featuresOf(grid, query).map((feature) => `${feature.id}=${feature.getAttribute("n")}`);

test("a builder is asked once for each cell, in order, whichever is read first", () => {
  const asked = [];
  let n = 0;
  const builder = {
    type,
    getCreateFeature: ({ col, row }) => asked.push(`${col}${row}`) && col !== 1,
    setAttributes: (_, attributes) => Object.assign(attributes, { n: ++n }),
    getFeatureID: ({ col, row }) => `c${col}r${row}`,
  };
  const grid = createSquareGrid(BOUNDS, 1, { builder });
  expect(describeAll(grid, "BBOX(shape, 2.2, 1.2, 2.4, 1.4)")).toEqual(["c2r1=4"]);
  expect(describeAll(grid)).toEqual(["c0r0=1", "c2r0=2", "c0r1=3", "c2r1=4"]);
  expect(describeAll(grid)).toEqual(describeAll(grid));
  expect(asked).toEqual(["00", "10", "20", "01", "11", "21"]);
  expect([grid.getCount(), grid.getSchema().crs.id]).toEqual([4, "EPSG:3857"]);
});

test("a cell that the builder leaves out holds no point and is no neighbour, but its edges are its neighbours'", () => {
  const grid = createSquareGrid(BOUNDS, 1, { builder: { getCreateFeature: ({ col }) => col !== 1 } });
  expect(grid.cellAt(1.5, 0.5)).toBeUndefined();
  expect(grid.cellAt(1, 0.5)).toMatchObject({ col: 0, row: 0 });
  expect(grid.neighbors({ col: 0, row: 0 })).toMatchObject([{ col: 0, row: 1 }]);
  expect(featuresOf(grid).map((feature) => feature.getAttribute("id"))).toEqual([1, 2, 3, 4]);
});

test("an attribute that the type lacks is an error, each time", () => {
  const grid = createSquareGrid(BOUNDS, 1, {
    builder: { type, setAttributes: (_, values) => Object.assign(values, { m: 1 }) },
  });
  expect(() => featuresOf(grid)).toThrow('"m"');
  expect(() => featuresOf(grid)).toThrow('"m"');
});

test("a type for another kind of geometry is refused", () => {
  const lines = [{ orientation: "vertical", level: 1, spacing: 1 }];
  expect(() => createOrthoLines(BOUNDS, lines, { builder: { type } })).toThrow("makes a LineString");
});
