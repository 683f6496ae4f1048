import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { openDataStore } from "../../src/index.js";
import { readAll } from "../features.js";
import { dbfFile, multipart, point, shapeFiles } from "./raw-files.js";

const clockwise = (min, max) => [min, min, min, max, max, max, max, min, min, min];
const anticlockwise = (min, max) => [min, min, max, min, max, max, min, max, min, min];

async function geometryOf(type, content) {
  const store = await openDataStore(shapeFiles(type, [content]));
  return store.getFeatureSource().getFeatures().toArray()[0].getDefaultGeometry();
}

describe("rings", () => {
  it("finds holes and islands whatever their order and winding", async () => {
    const squares = [
      [0, 10],
      [1, 9],
      [2, 8],
      [3, 4],
      [5, 7],
      [20, 21],
    ];
    const orders = fc.shuffledSubarray(squares, { minLength: squares.length });
    await fc.assert(
      fc.asyncProperty(orders, fc.infiniteStream(fc.boolean()), async (order, windings) => {
        const rings = order.map(([min, max]) => (windings.next().value ? clockwise : anticlockwise)(min, max));
        const polygons = (await geometryOf(5, multipart(5, rings))).getGeometries();
        expect(polygons.map((polygon) => polygon.getArea()).sort((a, b) => a - b)).toEqual([1, 31, 36]);
      }),
    );
  });

  it("takes a ring whose vertices all touch the shell as a hole", async () => {
    const geometry = await geometryOf(5, multipart(5, [clockwise(0, 4), [0, 2, 2, 0, 4, 2, 0, 2]]));
    expect(geometry.getArea()).toBe(12);
  });

  it("keeps an island in a bay apart, even when it is wound as a hole", async () => {
    const bay = [0, 0, 0, 9, 9, 9, 9, 8, 1, 8, 1, 1, 9, 1, 9, 0, 0, 0];
    expect((await geometryOf(5, multipart(5, [bay, anticlockwise(3, 5)]))).polygonEnds).toEqual([1, 2]);
  });

  it("keeps shells that only overlap as shells", async () => {
    expect((await geometryOf(5, multipart(5, [clockwise(0, 4), clockwise(1, 4.5)]))).polygonEnds).toEqual([1, 2]);
  });

  it("tells many holes from many islands round a long shell", async () => {
    const circle = Array.from({ length: 2001 }, (_, i) => (i % 2000) * (Math.PI / 1000)).flatMap((t) => [
      100 * Math.sin(t),
      100 * Math.cos(t),
    ]);
    const corners = Array.from({ length: 400 }, (_, i) => [10 * (i % 20) - 95, 10 * Math.floor(i / 20) - 95]);
    const specks = corners.map(([x, y]) => [x, y, x + 0.01, y, x, y + 0.01, x, y]);
    const holes = corners.filter(([x, y]) => Math.hypot(x, y) < 100).length;
    const { polygonEnds } = await geometryOf(5, multipart(5, [circle, ...specks]));
    expect([polygonEnds[0], polygonEnds.length]).toEqual([1 + holes, 401 - holes]);
  });

  it("closes open rings and drops empty parts", async () => {
    expect(String(await geometryOf(5, multipart(5, [[], [0, 0, 0, 1, 1, 1]])))).toBe(
      "MULTIPOLYGON (((0 0, 0 1, 1 1, 0 0)))",
    );
  });
});

describe("Z, M and patches", () => {
  it("reads M only where a record has a measure, and a missing one as NaN", async () => {
    const line = (m) => geometryOf(13, multipart(13, [[1, 2, 3, 4]], { z: [5, 6], m }));
    expect((await line([])).layout).toBe("XYZ");
    expect((await line([-1e39, -1e39])).layout).toBe("XYZ");
    expect((await line([7, -1e39])).flatCoordinates).toEqual([1, 2, 5, 7, 3, 4, 6, Number.NaN]);
  });

  it("cuts strips and fans into triangles", async () => {
    const patch = (type) =>
      geometryOf(31, multipart(31, [[0, 0, 0, 1, 1, 0, 1, 1]], { partTypes: [type], z: [1, 2, 3, 4] }));
    const first = "MULTIPOLYGON Z (((0 0 1, 0 1 2, 1 0 3, 0 0 1))";
    expect(String(await patch(0))).toBe(`${first}, ((0 1 2, 1 0 3, 1 1 4, 0 1 2)))`);
    expect(String(await patch(1))).toBe(`${first}, ((0 0 1, 1 0 3, 1 1 4, 0 0 1)))`);
  });

  it("groups the rings of a patch by their types", async () => {
    const rings = [clockwise(0, 9), clockwise(1, 2), clockwise(10, 19), clockwise(11, 12)];
    const content = multipart(31, rings, { partTypes: [2, 3, 4, 5], z: Array(20).fill(1) });
    expect((await geometryOf(31, content)).polygonEnds).toEqual([2, 4]);
  });
});

describe("records", () => {
  const shapes = shapeFiles(1, [point(1, 2), point(30, 40), point(5, 6), Buffer.alloc(4)]);
  const wkts = ["POINT (1 2)", "POINT (30 40)", "POINT (5 6)", null];
  const names = [["a"], ["b"], ["c"], ["d"]];

  it("reads a .shp alone, with stray bytes at its end", async () => {
    const { rows, warnings } = await readAll({ "a.shp": Buffer.concat([shapes["a.shp"], Buffer.alloc(30, 1)]) });
    expect(rows.flat()).toEqual(wkts);
    expect(warnings).toEqual(["a.shp: its .dbf is missing, so it has no attributes"]);
  });

  it("does without a .shx that is cut short", async () => {
    const { rows, warnings } = await readAll({ ...shapes, "a.shx": shapes["a.shx"].subarray(0, 110) });
    expect(rows.flat()).toEqual(wkts);
    expect(warnings[0]).toMatch(/a.shx: this index is damaged/);
  });

  it("leaves deleted rows out of scans, counts, pages, bounds and ids", async () => {
    const store = await openDataStore({ ...shapes, "a.dbf": dbfFile(["N C 1"], names, { deleted: [1] }) });
    const source = store.getFeatureSource();
    const ids = (query) => Array.from(source.getFeatures(query), ({ id }) => id);
    expect(ids({})).toEqual(["a.1", "a.3", "a.4"]);
    expect(ids({ startIndex: 1, maxFeatures: 1 })).toEqual(["a.3"]);
    expect(ids("IN ('a.2', 'a.3', 'a.03', 'a.9')")).toEqual(["a.3"]);
    expect(source.getCount()).toBe(3);
    expect(source.getBounds().toBBox()).toEqual([1, 2, 5, 6]);
  });

  it("warns when the table and the shapes differ in number", async () => {
    const { rows, warnings } = await readAll({ ...shapes, "a.dbf": dbfFile(["N C 1"], names.slice(0, 3)) });
    expect(rows.map((row) => row[1])).toEqual(["a", "b", "c", null]);
    expect(warnings).toEqual(["a.dbf: it has 3 rows for 4 shapes, so the last shapes have null values"]);
  });
});
