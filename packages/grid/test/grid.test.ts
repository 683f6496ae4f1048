import { createType } from "@geo/data-utilities";
import { describe, expect, test } from "vitest";
import {
  createHexagon,
  createHexagonalGrid,
  createOblong,
  createOblongGrid,
  createOval,
  createSquareGrid,
  createTriangle,
  createTriangularGrid,
  expandToInclude,
  hexagonAreaToSideLength,
  hexagonSideLengthToArea,
} from "../src/index.js";
import { box, featuresOf, geometriesOf } from "./fixtures.js";

const TEN = box([0, 0, 10, 10]);

describe("sizes", () => {
  test.each([
    [[0, 0, 3, 3], 0.1, 900],
    [[0, 0, 0.3, 0.3], 0.1, 9],
    [[-179.9, -0.7, -179.2, 0], 0.1, 49],
    [[0, 0, 1, 1], 1 / 3, 9],
    [[0, 0, 0.1 + 0.2, 0.7 - 0.4], 0.1, 9],
    [[500000.05, 6e6, 500000.35, 6000000.3], 0.1, 9],
    [[0, 0, 2.9999, 3], 0.1, 870],
  ])("%j holds the right number of squares of %d", (bbox, side, count) => {
    expect(createSquareGrid(box(bbox), side).getCount()).toBe(count);
  });

  test("decimal cells have decimal corners", () => {
    expect(
      createSquareGrid(box([0, 0, 3, 3]), 0.1)
        .cellAt(0.3, 0.7)
        .getBounds()
        .toBBox(),
    ).toEqual([0.3, 0.7, 0.4, 0.8]);
  });

  test("a hexagon's side and area convert both ways", () => {
    expect(hexagonSideLengthToArea(2)).toBeCloseTo(6 * Math.sqrt(3), 13);
    expect(hexagonAreaToSideLength(6 * Math.sqrt(3))).toBeCloseTo(2, 13);
  });

  test("expandToInclude moves edges out to multiples, and leaves those that are", () => {
    expect(expandToInclude(box([-0.25, 0.3, 0.61, 0.7]), 0.1).toBBox()).toEqual([-0.3, 0.3, 0.7, 0.7]);
  });

  test.each([
    [-1, 5],
    [0, 5],
    [5, 5],
    [4.9, 13],
    [2.5, 17],
  ])("a vertex spacing of %d gives a square of 10 %d vertices", (vertexSpacing, count) => {
    expect(geometriesOf(createSquareGrid(TEN, 10, { vertexSpacing }))[0].getNumPoints()).toBe(count);
  });
});

describe("a grid of 10^12 cells", () => {
  const grid = createSquareGrid(box([0, 0, 1e6, 1e6]), 1);

  test("knows its count and bounds", () => {
    expect([grid.getCount(), grid.getBounds().toBBox()]).toEqual([1e12, [0, 0, 1e6, 1e6]]);
  });

  test("answers a page, an id and a box", () => {
    const ids = (query) => featuresOf(grid, query).map((feature) => feature.getAttribute("id"));
    expect(ids({ startIndex: 1e12 - 2, maxFeatures: 5 })).toEqual([1e12 - 1, 1e12]);
    expect(ids("IN ('grid.999999999999')")).toEqual([1e12 - 1]);
    expect(ids("BBOX(element, 7.2, 500000.2, 8.4, 500000.4)")).toEqual([5e11 + 8, 5e11 + 9]);
  });
});

describe("addressing", () => {
  test("a point between squares is in the one to its right and above, but for the outer edge", () => {
    const grid = createSquareGrid(TEN, 5);
    expect(grid.cellAt(5, 5)).toMatchObject({ col: 1, row: 1 });
    expect(grid.cellAt(10, 10)).toMatchObject({ col: 1, row: 1 });
    expect(grid.cellAt(10, 0)).toMatchObject({ col: 1, row: 0 });
    expect([grid.cellAt(10.001, 5), grid.cellAt(Number.NaN, 5), grid.cell(2, 0)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("grids with the same origin and size agree on columns, rows and vertices", () => {
    const [a, b] = [box([-50, -50, 20, 20]), box([-3.3, -7, 90, 70])].map((bounds) =>
      createHexagonalGrid(bounds, 1.7, { origin: [100, 200] }).cellAt(5, 5),
    );
    expect([a.col, a.row, a.vertices]).toEqual([b.col, b.row, b.vertices]);
  });

  test("k steps reach 3k(k + 1) + 1 hexagons, and a square or a diamond of squares", () => {
    const within = (create, options?) => {
      const grid = create(box([-50, -50, 50, 50]), 1);
      return grid.cellsWithin(grid.cellAt(0, 0), 4, options).length;
    };
    expect(within(createHexagonalGrid)).toBe(61);
    expect(within(createSquareGrid)).toBe(81);
    expect(within(createSquareGrid, { diagonal: false })).toBe(41);
    expect(within(createTriangularGrid, { diagonal: false })).toBe(31);
  });

  test("centres can stand for cells", () => {
    const grid = createSquareGrid(TEN, 5, { geometry: "center" });
    expect(geometriesOf(grid).map((point) => point.toGeoJSON().coordinates.join())).toEqual([
      "2.5,2.5",
      "7.5,2.5",
      "2.5,7.5",
      "7.5,7.5",
    ]);
    expect(grid.getBounds().toBBox()).toEqual([2.5, 2.5, 7.5, 7.5]);
  });
});

describe("single cells", () => {
  test("have a centre, vertices, an area and bounds", () => {
    const oblong = createOblong([1, 2], 4, 3, { crs: "EPSG:4326" });
    expect([oblong.center, oblong.getArea(), oblong.vertices.length]).toEqual([[3, 3.5], 12, 4]);
    expect(oblong.getBounds().equals(box([1, 2, 5, 5], "EPSG:4326"))).toBe(true);
    expect(oblong.toGeometry({ vertexSpacing: 1 }).getNumPoints()).toBe(15);
    expect(createHexagon([1, 2], 2, { orientation: "angled" }).getBounds().height).toBe(4);
    expect(createTriangle([1, 2], 2).toGeometry().getArea()).toBeCloseTo(Math.sqrt(3), 13);
  });

  test("an oval's area is the ellipse's", () => {
    expect(createOval([0, 0], 4, 2).getArea()).toBeCloseTo(2 * Math.PI, 13);
  });
});

test.each([
  ["INVALID_BOUNDS", "not null", () => createSquareGrid(null, 1)],
  ["INVALID_BOUNDS", "empty", () => createSquareGrid(TEN.expandBy(-9), 1)],
  ["INVALID_BOUNDS", "[0, 0, 0, 5]", () => createSquareGrid(box([0, 0, 0, 5]), 1)],
  ["INVALID_SIZE", "side length must be a number greater than 0, not 0", () => createHexagonalGrid(TEN, 0)],
  ["INVALID_SIZE", "height must be a number greater than 0, not NaN", () => createOblongGrid(TEN, 1, Number.NaN)],
  ["INVALID_SIZE", "too small", () => createSquareGrid(box([1e9, 0, 1e9 + 1e-3, 1e-3]), 1e-7)],
  ["INVALID_OPTION", '"inside"', () => createSquareGrid(TEN, 1, { mode: "inside" })],
  ["INVALID_OPTION", '"vertexspacing"', () => createSquareGrid(TEN, 1, { vertexspacing: 1 })],
  ["INVALID_BUILDER", "null", () => createSquareGrid(TEN, 1, { builder: null })],
  ["TOO_MANY_CELLS", "100 cells, over the limit of 99", () => createSquareGrid(TEN, 1, { maxCells: 99 })],
  [
    "CRS_MISMATCH",
    "EPSG:3857",
    () =>
      createSquareGrid(box([0, 0, 9, 9], "EPSG:4326"), 1, {
        builder: { type: createType("t", "g:Polygon:srid=3857") },
      }),
  ],
])("%s: %s", (code, words, make) => {
  expect(make).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
});
