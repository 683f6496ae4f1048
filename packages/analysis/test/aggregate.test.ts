import { describe, expect, test } from "vitest";
import { aggregate } from "../src/index.js";
import { parseStatistics } from "../src/internal.js";
import { column, layer, rectangle, ZONES } from "./fixtures.js";

// Every expected value here is worked by hand, unless it says otherwise. @geo/grid's tests compare with overlay.
const shapes = (...rows) => layer("geom:Geometry,n:Integer", rows);
const SUM = { n: { sum: "n" } };

describe("the totals are kept", () => {
  test("what lies outside is reported, and not given away", async () => {
    const totals = await aggregate(ZONES, shapes([rectangle(5, 0, 25, 10), 80], [rectangle(30, 0, 40, 5), 7]), SUM);
    expect([column(totals, "name"), column(totals, "n")]).toEqual([
      ["west", "east", "far"],
      [20, 40, 0],
    ]);
    expect(totals.tally.balances.n).toEqual({ input: 87, inside: 60, outside: 27, repeated: 0 });
    expect(totals.summary).toBe(
      "Totalled 1 polygon, 1 of them only in part; left out 1 polygon outside the zones. n: of 87, 60 is in the zones and 27 outside",
    );
  });

  test("with features that have no geometry, no area, no length or no place", async () => {
    const data = shapes(
      [null, 1],
      ["POLYGON ((1 1, 2 2, 3 3, 1 1))", 2],
      ["LINESTRING (1 1, 1 1)", 4],
      ["POINT (1 1)", 8],
    );
    const totals = await aggregate(ZONES, data, { ...SUM, count: "count" });
    expect(totals.tally).toMatchObject({ features: 4, counted: 1, withoutGeometry: 1, withoutExtent: 2 });
    expect(totals.tally.balances.n).toMatchObject({ input: 15, inside: 8, outside: 7 });
    expect(totals.warnings).toEqual(["Left out 2 features without length or area, such as data.2"]);
  });

  test("a bow-tie is repaired, and both halves count", async () => {
    const totals = await aggregate(ZONES, shapes(["POLYGON ((0 0, 20 10, 20 0, 0 10, 0 0))", 10]), {
      ...SUM,
      area: "area",
    });
    expect([column(totals, "n"), column(totals, "area")]).toEqual([
      [5, 5, 0],
      [50, 50, 0],
    ]);
    expect(totals.warnings).toEqual([
      expect.stringMatching(/^Repaired 1 invalid polygon, such as data.1: Self-intersection/),
    ]);
  });

  test("zones that overlap count twice, and say how much", async () => {
    const zones = layer("geom:Polygon", [[rectangle(0, 0, 6, 10)], [rectangle(4, 0, 8, 10)]]);
    const totals = await aggregate(zones, shapes([rectangle(0, 0, 10, 10), 100]), SUM);
    expect(column(totals, "n")).toEqual([60, 40]);
    expect(totals.tally.balances.n).toEqual({ input: 100, inside: 80, outside: 20, repeated: 20 });
  });

  test("the part of a polygon that is off the zones' map is outside", async () => {
    const zones = layer("geom:Polygon:srid=3857", [[rectangle(-2e7, -3e7, 2e7, 3e7)]]);
    const cap = layer("geom:Polygon:srid=4326,n:Integer", [[rectangle(0, 80, 10, 90), 100]]);
    const { inside } = (await aggregate(zones, cap, SUM)).tally.balances.n;
    // The map ends at 85.05°, and the areas of polar caps go as the squares of their radii.
    expect(inside).toBeCloseTo(100 * (1 - (4.949 / 10) ** 2), 0);
  });
});

test("points keep integers exact, and a MultiPoint's value is shared", async () => {
  const big = layer("geom:Point,n:Long", [
    ["POINT (1 1)", 2n ** 62n + 1n],
    ["POINT (2 2)", 2],
    ["POINT (10 5)", null],
  ]);
  const exact = await aggregate(ZONES, big, { ...SUM, count: "count" });
  expect([column(exact, "n"), column(exact, "count")]).toEqual([
    [2n ** 62n + 3n, 0, 0],
    [2, 1, 0],
  ]);
  const shared = await aggregate(ZONES, shapes(["MULTIPOINT (1 1, 2 2, 12 1, 30 30)", 10]), { ...SUM, count: "count" });
  expect([column(shared, "n"), column(shared, "count")]).toEqual([
    [5, 2.5, 0],
    [2, 1, 0],
  ]);
  expect([exact, shared].map((totals) => totals.getSchema().getDescriptor("n").binding)).toEqual(["Long", "Double"]);
});

test("percentiles and the deviation are NumPy's", async () => {
  // np.percentile([1, 2, 4, 8], [50, 90]) is 3 and 6.8, and np.std gives 2.680951323690902.
  const data = layer(
    "geom:Point,n:Double",
    [1, 8, 4, 2].map((n) => ["POINT (1 1)", 1e9 + n]),
  );
  const totals = await aggregate(ZONES, data, parseStatistics(["median:n", "p90:n", "stddev:n"]));
  expect([column(totals, "median_n"), column(totals, "p90_n")[0]]).toEqual([[1e9 + 3, null, null], 1e9 + 6.8]);
  expect(column(totals, "stddev_n")[0]).toBeCloseTo(2.680951323690902, 13);
});

test("mixed types each count in their own way, and a collection by its highest dimension", async () => {
  const data = shapes(
    ["POINT (1 1)", 1],
    ["LINESTRING (8 1, 12 1)", 10],
    [`GEOMETRYCOLLECTION (POINT (55 5), ${rectangle(0, 0, 2, 2)})`, 100],
  );
  const totals = await aggregate(ZONES, data, { ...SUM, length: "length", area: "area" });
  expect(totals.columns.map((name) => column(totals, name))).toEqual([
    [106, 5, 0],
    [2, 2, 0],
    [4, 0, 0],
  ]);
  await expect(aggregate(ZONES, data, { m: { mean: "n" } })).rejects.toThrow("mixes points and lines and polygons");
});

test("lengths and areas are in metres, whatever the CRS's unit", async () => {
  const feet = (wkt) => layer("geom:Geometry:srid=2263", [[wkt]]);
  const totals = await aggregate(
    feet(rectangle(1e6, 2e5, 1.1e6, 3e5)),
    feet("LINESTRING (1000000 250000, 1003937 250000)"),
    { m: "length" },
  );
  expect(column(totals, "m")[0]).toBeCloseTo(1200, 8);
});

test("a cover above 1 brings a warning", async () => {
  const totals = await aggregate(ZONES, shapes([rectangle(0, 0, 15, 10), 1], [rectangle(0, 0, 5, 10), 1]), {
    cover: "cover",
  });
  expect(column(totals, "cover")).toEqual([1.5, 0.5, 0]);
  expect(totals.warnings).toEqual([expect.stringContaining("above 1 in 1 zone")]);
});

describe("by", () => {
  const events = layer("geom:Point,time:Date,kind:String", [
    ["POINT (1 1)", new Date("2021-05-01"), "B"],
    ["POINT (2 1)", new Date("2020-05-01"), "A"],
    ["POINT (12 1)", new Date("2021-06-01"), null],
    ["POINT (99 1)", new Date("1999-06-01"), "C"],
  ]);
  const rows = (totals) => [...totals.getFeatures()].map((feature) => feature.getAttributes().slice(1).join());

  test("gives a column for each value that is in some zone", async () => {
    const totals = await aggregate(ZONES, events, undefined, { by: "kind" });
    expect([totals.columns, rows(totals)]).toEqual([
      ["count_A", "count_B", "count_null"],
      ["west,1,1,0", "east,0,0,1", "far,0,0,0"],
    ]);
  });

  test("with long gives a row for each zone and value", async () => {
    const total = (dropEmpty) => aggregate(ZONES, events, undefined, { by: "year(time)", long: true, dropEmpty });
    expect(rows(await total(true))).toEqual(["west,2020,1", "west,2021,1", "east,2021,1"]);
    expect(column(await total(false), "year")).toEqual([2020, 2021, 2020, 2021, 2020, 2021]);
  });

  test("refuses values that would share a column", async () => {
    const data = layer("geom:Point,kind:String", [
      ["POINT (1 1)", "null"],
      ["POINT (1 1)", null],
    ]);
    await expect(aggregate(ZONES, data, undefined, { by: "kind" })).rejects.toThrow('"count_null" would be both');
  });
});

test("several sources are totalled together, in their own CRSs and number types", async () => {
  // cs2cs EPSG:4326 EPSG:3857 puts (1, 1) at 111319.49, 111325.14.
  const zones = layer("geom:Polygon:srid=3857", [[rectangle(111319, 111325, 111320, 111326)]]);
  const a = layer("geom:Point:srid=4326,n:Integer", [["POINT (1 1)", 1]]);
  const b = layer("geom:Point:srid=3857,n:Double", [["POINT (111319.5 111325.5)", 0.5]]);
  expect(column(await aggregate(zones, [a, b], SUM), "n")).toEqual([1.5]);
});

test("a reducer is given each share", async () => {
  const largest = { initial: () => 0, reduce: (most, _, share) => Math.max(most, share) };
  expect(column(await aggregate(ZONES, shapes(["LINESTRING (7 1, 11 1)", 1]), { largest }), "largest")).toEqual([
    0.75, 0.25, 0,
  ]);
});

test.each([
  ["POINT (52 5)", "x and y seem to be swapped"],
  ["POINT (100 -40)", "the data lies in [100, -40, 100, -40] in EPSG:4326, and the zones in [4, 51, 6, 53]"],
])("data that does not meet the zones, as %s, is explained", async (wkt, words) => {
  const [zones, data] = [rectangle(4, 51, 6, 53), wkt].map((each) => layer("geom:Geometry:srid=4326", [[each]]));
  expect((await aggregate(zones, data)).warnings).toEqual([expect.stringContaining(words)]);
});

test.each([
  [{ name: "count" }, {}, 'The name "name" would be both an attribute of districts and the statistic name'],
  [{ s: { sum: "m" } }, {}, 'data has no attribute "m"; it has geom, n'],
  [{ s: { mean: "geom" } }, {}, 'the mean of "geom", which is a Geometry'],
  [{ s: { p101: "n" } }, {}, "percentile from p0 to p100"],
  [{ s: "length" }, {}, "the length is that of lines, but the data has only points"],
  [SUM, { by: "m" }, 'Cannot total by m: data has no attribute "m"'],
  [SUM, { long: true }, 'needs the "by" option'],
  [SUM, { insideMask: true }, "is for grids"],
  [SUM, { measure: "ellipsoid" }, "the zones have no CRS"],
])("%j with %j is refused", (statistics, options, words) =>
  expect(aggregate(ZONES, shapes(["POINT (1 1)", 1]), statistics, options)).rejects.toThrow(words),
);

test("zones must be polygons", () =>
  expect(aggregate(shapes(["POINT (1 1)", 1]), ZONES)).rejects.toThrow(
    "Zone data.1 is a Point, but zones must be polygons",
  ));
