import { createPoint, intersects, parseWKT } from "@geo/feature";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { binPoints, createSquareGrid } from "../src/index.js";
import { archipelago, box, featuresOf, layer, points, polygons, real, SHAPES } from "./fixtures.js";

const grid = createSquareGrid(box([0, 0, 3, 1]), 1);
const column = (source, name) => featuresOf(source).map((feature) => feature.getAttribute(name));
const towns = points("at:Point,people:Integer,state:String", [
  [[0.5, 0.5], 10, "A"],
  [[0, 0], 30, "A"],
  [[0.9, 1], null, "B"],
  [[1, 0.5], null, null],
  [[9, 9], 1000, "C"],
  [null, 1000, "C"],
]);

describe.each(SHAPES)("in %s", (_, create) => {
  test("totals equal a brute-force point-in-polygon count", () => {
    const rows = fc.array(fc.tuple(fc.tuple(real(-9, 9), real(-9, 9)), fc.nat(999)), { minLength: 60, maxLength: 60 });
    fc.assert(
      fc.property(archipelago, rows, fc.constantFrom("center", "intersects", "clip"), (parts, data, mode) => {
        const cells = create(box([-12, -12, 12, 12]), 1.9, { mask: polygons(parts), mode });
        const totals = binPoints(cells, points("at:Point,n:Integer", data), { count: "count", sum: { sum: "n" } });
        const held = featuresOf(cells).map((cell) =>
          data.filter(([at]) => intersects(cell.getDefaultGeometry(), createPoint(at))),
        );
        expect(column(totals, "count")).toEqual(held.map((some) => some.length));
        expect(column(totals, "sum")).toEqual(held.map((some) => some.reduce((sum, [, n]) => sum + n, 0)));
        expect(totals.tally.leftOut).toBe(data.length - held.flat().length);
      }),
      { numRuns: 3 },
    );
  });
});

test.each([
  ["count", [3, 1, 0]],
  [{ count: "people" }, [2, 0, 0]],
  [{ sum: "people" }, [40, 0, 0]],
  [{ mean: "people" }, [20, null, null]],
  [{ min: "people" }, [10, null, null]],
  [{ max: "state" }, ["B", null, null]],
  [{ distinct: "state" }, [2, 0, 0]],
])("%j skips nulls", (statistic, expected) => {
  expect(column(binPoints(grid, towns, { value: statistic }), "value")).toEqual(expected);
});

test("a reducer sees each cell's points in order", () => {
  const states = {
    binding: "String",
    initial: () => [],
    reduce: (list, town) => [...list, town.getAttribute("state") ?? "?"],
    finish: (list) => list.join(""),
  };
  expect(column(binPoints(grid, towns, { states }), "states")).toEqual(["AAB", "?", ""]);
});

test("empty cells can be dropped, and what is left out is counted", () => {
  const totals = binPoints(grid, towns, undefined, { dropEmpty: true });
  expect([totals.getCount(), column(totals, "id"), totals.getBounds().toBBox()]).toEqual([2, [1, 2], [0, 0, 2, 1]]);
  expect(totals.tally).toEqual({ binned: 4, leftOut: 2, outsideGrid: 1, outsideDomain: 0, withoutGeometry: 1 });
});

test("sums are exact past 2^53, and do not lose small terms", () => {
  const at = [0.5, 0.5];
  const data = points("at:Point,n:Long,x:Double", [
    [at, 2 ** 53 - 1, 1e16],
    [at, 2, 1],
    [at, 0, -1e16],
  ]);
  const [cell] = featuresOf(binPoints(grid, data, { n: { sum: "n" }, x: { sum: "x" } }));
  expect([cell.getAttribute("n"), cell.getAttribute("x")]).toEqual([2n ** 53n + 1n, 1]);
});

test("points in another CRS are transformed, and those that are no place are left out, not folded back", () => {
  // cs2cs EPSG:4326 EPSG:3577 puts Canberra (149.13 E, 35.28 S) at 1550570.62, -3957368.59.
  const albers = createSquareGrid(box([-2e6, -5e6, 2.2e6, -1e6], "EPSG:3577"), 1000, { origin: [0, 0], indices: true });
  const data = points("at:Point:srid=4326", [[[149.13, -35.28]], [[149.13 + 720, -35.28]], [[149, 95]], [[-30, 35]]]);
  const totals = binPoints(albers, data, undefined, { dropEmpty: true });
  expect([column(totals, "col"), column(totals, "row")]).toEqual([[1550], [-3958]]);
  expect(totals.tally).toMatchObject({ binned: 1, outsideDomain: 2, outsideGrid: 1 });
});

test("a lon/lat grid across the antimeridian gets the points from both sides", () => {
  const fiji = createSquareGrid(box([178, -18, 182, -16], "EPSG:4326"), 2);
  const data = points("at:Point:srid=4326", [[[179, -17]], [[-179, -17]], [[181, -17]]]);
  expect(column(binPoints(fiji, data), "count")).toEqual([1, 2]);
});

test("each point of a MultiPoint counts", () => {
  const data = layer("at:MultiPoint", [[parseWKT("MULTIPOINT Z (0.5 0.5 7, 2.5 0.5 7, 2.6 0.5 7)")]]);
  expect(column(binPoints(grid, data), "count")).toEqual([1, 0, 2]);
});

test.each([
  [{ n: { sum: "peple" } }, 'no attribute "peple"; it has at, people, state'],
  [{ n: { sum: "state" } }, 'sum of "state", which is a String'],
  [{ n: { median: "people" } }, "count, sum, mean, min, max, distinct"],
  [{ id: "count" }, 'has an attribute "id" already'],
])("%j is refused", (statistics, words) => {
  expect(() => binPoints(grid, towns, statistics)).toThrow(words);
});

test("polygons are refused, naming the feature", () => {
  expect(() => binPoints(grid, grid)).toThrow("grid, feature grid.1: only points can be totalled, not a Polygon");
});
