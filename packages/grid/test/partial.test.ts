import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { aggregate, aggregatePartial, mergePartials, mergeTotals } from "@geo/analysis";
import { parseStatistics } from "@geo/analysis/internal";
import { createType } from "@geo/data-utilities";
import { ListFeatureCollection, parseWKT, SimpleFeature } from "@geo/feature";
import { readFeatures, writeFeatures, writeFeaturesToBytes } from "@geo/io";
import { describeWith, runPeer, scratchFolder } from "@geo/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitGridToData, getCellSystem, restoreCells } from "../src/index.js";

function layer(name, spec, rows) {
  const schema = createType(name, spec);
  const features = rows.map(([wkt, ...rest], i) => new SimpleFeature(schema, [wkt && parseWKT(wkt), ...rest], i + 1));
  return new ListFeatureCollection(schema, features);
}

/** As a merge in another process would find it. */
async function stored(part) {
  return readFeatures((await writeFeaturesToBytes(part, "part.parquet", { metadata: part.metadata })).files);
}

const rowsOf = (totals) => [...totals.getFeatures()].map((row) => [row.id, ...row.getAttributes()]);
const near = (value) =>
  typeof value === "number" && value % 1 !== 0 ? expect.closeTo(value, 12 - Math.log10(1 + Math.abs(value))) : value;

// "lon" and "wkt" are names, and the tags are texts, that a reader would take for geometry.
const SPEC = "geom:Geometry:srid=4326,lon:Double,n:Integer,wkt:String,day:Date,kind:String";
const STATISTICS = [
  ...["count", "count:n", "sum:n", "sum:lon", "mean:lon", "stddev:lon", "median:n", "p10:lon", "min:lon", "max:day"],
  ...["min:wkt", "majority:wkt", "majority:day", "distinct:n", "distinct:day", "distinct:wkt", "max:n"],
];
const SHAPES = {
  points: [(x, y) => `POINT (${x} ${y})`, []],
  lines: [(x, y) => `LINESTRING (${x} ${y}, ${x + 0.23} ${y + 0.11})`, ["length"]],
  polygons: [(x, y) => `POLYGON ((${x} ${y}, ${x + 0.2} ${y}, ${x} ${y + 0.2}, ${x} ${y}))`, ["area", "cover"]],
};
const ROW = fc.tuple(
  fc.nat(999),
  fc.nat(999),
  fc.option(fc.nat(30).map((n) => 1e6 + n / 7)),
  fc.option(fc.integer({ min: 1, max: 9 })),
  fc.option(fc.constantFrom("POINT (1 2)", "POINT (3 4)")),
  fc.option(fc.nat(2).map((day) => new Date(864e5 * day))),
  fc.option(fc.constantFrom("a", "b")),
);

function sample(shape, seed) {
  const rows = fc.sample(ROW, { numRuns: 12, seed, unbiased: true });
  const placed = rows.map(([x, y, ...rest]) => [SHAPES[shape][0](-1.5 + x / 997, 52 + y / 991), ...rest]);
  return layer(`day${seed}`, SPEC, [...placed, [null, 1, 1, null, null, null]]);
}

const mask = layer("mask", "geom:Polygon:srid=4326", [["POLYGON ((-1.4 52.1, -0.6 52.05, -1 52.9, -1.4 52.1))"]]);
const bbox = [-1.3, 52.1, -0.6, 52.8];
const europe = { reprojection: { areaOfInterest: [-2, 51, 0, 54] } };

async function cellsFor({ system, ...request }, data, partial = true) {
  const fitted = system
    ? await (await getCellSystem(system)).fitToData(request, data, { partial })
    : await fitGridToData({ indices: true, ...request }, data, { partial });
  return fitted.zones;
}

test.each([
  ["points", { shape: "hexagon", size: "15km", bbox }, { by: "kind", smooth: 1 }],
  ["points", { shape: "triangle", orientation: "angled", size: "30km", crs: "EPSG:3857" }, { hotSpots: true }],
  ["points", { shape: "oval", size: "0.3x0.2deg", crs: "EPSG:4326", bbox, geometry: "center" }, {}],
  ["points", { shape: "square", size: "15km", mask, mode: "center" }, { by: "year(day) + n", long: true }],
  ["lines", { shape: "oblong", size: "20x30km", mask, vertexSpacing: "5km" }, { insideMask: true, by: "day" }],
  ["polygons", { shape: "hexagon", area: "400km2", mask, mode: "clip", crs: "EPSG:27700" }, { dropEmpty: true }],
  ["polygons", { shape: "square", size: 0.25, origin: [0.1, 0.1], crs: "EPSG:4326" }, { by: "n", long: true }],
  ["points", { system: "h3", resolution: 4 }, { smooth: 1, dropEmpty: true }],
  ["polygons", { system: "h3", resolution: 4, mask, mode: "clip" }, {}],
  ["lines", { system: "quadkey", resolution: 10 }, {}],
  ["points", { system: "bng", size: "10km" }, { ...europe, dropEmpty: true }],
  ["points", { system: "inspire", size: "10km", mask }, { insideMask: true }],
])("parts of %s merge through Parquet, as a tree, to a single run (%#)", async (shape, request, options) => {
  const statistics = parseStatistics([...STATISTICS, ...SHAPES[shape][1]]);
  const data = [...[1, 2, 3].map((seed) => sample(shape, seed)), layer("none", SPEC, [])];
  const [a, b, c, d] = await Promise.all(
    data.map(async (each) => stored(await aggregatePartial(await cellsFor(request, each), each, statistics, options))),
  );
  const merged = await mergeTotals([await stored(await mergePartials([d, b], { restoreCells })), c, a], {
    restoreCells,
  });
  const single = await aggregate(await cellsFor(request, data, false), data, statistics, options);

  expect(single.tally.counted).toBeGreaterThan(0);
  expect(String(merged.getSchema())).toBe(String(single.getSchema()));
  expect(rowsOf(merged)).toEqual(rowsOf(single).map((row) => row.map(near)));
  expect([merged.summary, merged.notes]).toEqual([single.summary, single.notes]);
  expect(merged.warnings).toEqual(expect.arrayContaining(single.warnings));
});

describe("a part may not take from its own data", () => {
  const data = sample("points", 1);
  const british = layer("b", "geom:Point:srid=27700", [["POINT (4e5 3e5)"]]);

  test.each([
    [{ shape: "square", size: "1km" }, data, 'CRS cannot be chosen from it; name a projected one with the "crs"'],
    [{ shape: "square", size: "1km", crs: "auto" }, british, 'give the "bbox" or "mask" option'],
    [{ shape: "square", size: "1km" }, british, "This data is in EPSG:27700"],
    [{ shape: "square", size: "1km", bbox: [0, 0, 5e5, 5e5] }, british, "This data is in EPSG:27700"],
    [{ shape: "square", cells: 100, crs: "EPSG:3857" }, data, 'size cannot be chosen from it; give the "size"'],
    [{ system: "h3", cells: 100 }, data, 'give the "resolution" option'],
  ])("its cells (%#)", async (request, some, words) => {
    await expect(cellsFor(request, some)).rejects.toThrow(words);
  });

  test("its datum operation, which must be the same in all parts", async () => {
    const zones = await cellsFor({ system: "bng", size: "1km" }, data);
    await expect(aggregatePartial(zones, data)).rejects.toThrow('the "areaOfInterest" or "operation" option');
    const parts = ["EPSG:1314", "EPSG:1195"].map((operation, i) =>
      aggregatePartial(zones, sample("points", i), undefined, { reprojection: { operation } }),
    );
    await expect(mergeTotals(await Promise.all(parts), { restoreCells })).rejects.toThrow(
      "differ in the datum operation from EPSG:4326",
    );
  });
});

test.each([
  [{ size: "10km" }, "size: [20000,20000] in the first, and [10000,10000] in the second"],
  [{ shape: "hexagon" }, "shape: square in the first, and hexagon in the second"],
  [{ crs: "EPSG:3395" }, "CRS: EPSG:3857 in the first, and EPSG:3395 in the second"],
  [{ origin: [1, 0] }, "origin: [0,0] in the first, and [1,0] in the second"],
  [{ mode: "clip" }, "mode: intersects in the first, and clip in the second"],
])("parts in other cells are refused with the difference (%#)", async (change, words) => {
  const parts = [{}, change].map(async (more, i) => {
    const data = sample("points", i);
    return aggregatePartial(
      await cellsFor({ shape: "square", size: "20km", crs: "EPSG:3857", mask, ...more }, data),
      data,
    );
  });
  await expect(mergeTotals(await Promise.all(parts), { restoreCells })).rejects.toThrow(`the zones' ${words}`);
});

test("a merge must be given the parts' own cells", async () => {
  const [data, h3] = [sample("points", 1), await getCellSystem("h3")];
  const parts = [await aggregatePartial(h3.zones(3), data)];
  await expect(mergeTotals(parts)).rejects.toThrow("restoreCells");
  await expect(mergeTotals(parts, { restoreCells: () => ({ zones: h3.zones(4) }) })).rejects.toThrow(
    "zones' resolution",
  );
});

describeWith(["peer:py"], "pyarrow", () => {
  test("reads a part as a plain table, and one that it compresses anew still merges", async () => {
    const data = sample("points", 1);
    const zones = (await getCellSystem("h3")).zones(2);
    const part = await aggregatePartial(zones, data, parseStatistics(STATISTICS));
    const path = join(scratchFolder(), "part.parquet");
    await writeFeatures(part, path, { metadata: part.metadata });
    const script = `
import sys, pyarrow.parquet as pq, pyarrow.compute as pc
table = pq.read_table(sys.argv[1])
pq.write_table(table, sys.argv[1], compression="zstd", row_group_size=3)
print(table.column_names[0], pc.sum(table["count"]))`;
    expect(runPeer("py", "python", ["-c", script, path]).trim()).toBe("code 12");
    await using again = await readFeatures(path);
    expect(rowsOf(await mergeTotals([again], { restoreCells }))).toEqual(
      rowsOf(await mergeTotals([part], { restoreCells })),
    );
  });
});

// The fixtures never change; their README has the data, from which these values are worked by hand.
describe("parts in version 1 of the format", () => {
  async function merged(name) {
    const path = fileURLToPath(new URL(`fixtures/partial-1/${name}.parquet`, import.meta.url));
    await using part = await readFeatures(path);
    const totals = await mergeTotals([part], { restoreCells });
    const rows = [...totals.getFeatures()].map((row) => row.toGeoJSON().properties);
    return { totals, rows, boxes: [...totals.getFeatures()].map((row) => row.getBounds().toBBox()) };
  }

  test("of points in a masked grid", async () => {
    const { totals, rows, boxes } = await merged("grid");
    const values = { count: 3, sum_n: 9, mean_n: 3, stddev_n: near(Math.sqrt(2)), median_n: 2, max_n: 5 };
    expect(rows).toEqual([
      { id: 1, col: 10, row: 50, ...values, min_tag: "9", majority_n: 2, distinct_tag: 2 },
      expect.objectContaining({ id: 2, col: 11, row: 50, count: 0, median_n: null }),
    ]);
    expect(boxes[1]).toEqual([11, 50, 12, 51]);
    expect(totals.summary).toContain(
      "left out 1 point outside the cells. sum_n: of 17, 9 is in the cells and 8 outside",
    );
  });

  test("of points in H3, by a field", async () => {
    const { rows } = await merged("h3");
    // The codes are h3-js's.
    expect(rows.map(({ code, tag, count }) => [code, tag, count])).toEqual([
      ["811e7ffffffffff", 9, 1],
      ["811fbffffffffff", 9, 2],
      ["811fbffffffffff", 100, 1],
    ]);
  });

  test("of a polygon in zones", async () => {
    const { rows } = await merged("zones");
    const values = (name, part) => ({ name, sum_n: part * 8, area: part * 200, cover: part * 2, p90_n: 8 });
    expect(rows).toEqual([values("west", 0.25), values("east", 0.5)]);
  });
});
