import { ContentFeatureSource, SimpleFeature, SimpleFeatureTypeBuilder } from "@geo/feature";
import { describe, expect, test } from "vitest";
import { aggregate, aggregatePartial, mergePartials, mergeTotals } from "../src/index.js";
import { parseStatistics } from "../src/internal.js";
import { column, layer, rectangle, ZONES } from "./fixtures.js";

// Round trips through Parquet, for each statistic and kind of cell, are in @geo/grid's tests.

const points = (name, type, values) =>
  layer(
    `geom:Point,v:${type}`,
    values.map((value) => ["POINT (5 5)", value]),
    name,
  );
const part = (data, texts = ["count"], options = {}, zones = ZONES) =>
  aggregatePartial(zones, data, parseStatistics(texts), options);
const first = (totals) => [...totals.getFeatures()][0].getAttributes().slice(2);
const failure = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

/** The same part, with other metadata or rows. */
function altered(table, metadata, change = (rows) => rows) {
  const schema = new SimpleFeatureTypeBuilder()
    .init(table.getSchema())
    .setUserData({ metadata: { ...table.metadata, ...metadata } })
    .buildFeatureType();
  const rows = change([...table.getFeatures()].map((row) => [...row.getAttributes()]));
  return new ContentFeatureSource({
    schema,
    scan: () => rows.map((values, i) => new SimpleFeature(schema, values, i)),
  });
}

describe("fields whose types differ", () => {
  const STATISTICS = ["sum:v", "max:v", "majority:v", "distinct:v", "median:v"];
  const [whole, fraction] = [points("a", "Integer", [2, 2, 7]), points("b", "Double", [0.5, 7])];
  const blank = points("c", "String", [null]);
  const empty = layer("geom:Geometry", [], "d");

  test("are widened, and a field without values or a source without rows goes with any, as in a single run", async () => {
    const data = [empty, blank, whole, fraction];
    const parts = await Promise.all(data.map((each) => part(each, STATISTICS)));
    const results = [
      await aggregate(ZONES, data, parseStatistics(STATISTICS)),
      await mergeTotals(parts),
      await mergeTotals([await mergePartials(parts.slice(0, 2)), parts[3], parts[2]]),
    ];
    for (const totals of results) {
      expect(first(totals)).toEqual([18.5, 7, 2, 3, 2]);
      expect(totals.getSchema().getDescriptor("max_v").binding).toBe("Double");
      expect(totals.tally.features).toBe(6);
    }
  });

  test("integers stay exact beyond 2^53", async () => {
    const parts = [points("a", "Long", [2n ** 60n + 1n]), blank, whole].map((each) => part(each, ["sum:v", "max:v"]));
    expect(first(await mergeTotals(await Promise.all(parts)))).toEqual([2n ** 60n + 12n, 2n ** 60n + 1n]);
  });

  test("the values of by are joined, with those that only some parts have", async () => {
    const parts = await Promise.all([empty, blank, whole, fraction].map((each) => part(each, ["count"], { by: "v" })));
    const totals = await mergeTotals(parts);
    expect(totals.columns).toEqual(["count_0.5", "count_2", "count_7", "count_null"]);
    expect(first(totals)).toEqual([1, 2, 2, 1]);
  });

  test("an empty part does not turn an expression into a field", async () => {
    const parts = await Promise.all([empty, whole].map((each) => part(each, ["count"], { by: "abs(v)", long: true })));
    expect(column(await mergeTotals(parts, { dropEmpty: true }), "abs")).toEqual([2, 7]);
  });

  test("values of several types in one field keep their types", async () => {
    const parts = [points("a", "JSON", [1, "1", true]), points("b", "JSON", ["1", [1], 1.5])];
    const totals = await mergeTotals(await Promise.all(parts.map((each) => part(each, ["distinct:v"]))));
    expect(first(totals)).toEqual([5]);
  });

  test("text and numbers are refused, and so is a field that data with rows lacks", async () => {
    const parts = [await part(blank, ["max:v"]), await part(whole, ["max:v"])];
    await expect(mergeTotals([...parts, await part(points("e", "String", ["x"]), ["max:v"])])).rejects.toEqual(
      failure("PART_MISMATCH", 'Part 2 and Part 3 differ in the type of "v": Integer in the first, and String in'),
    );
    await expect(part(whole, ["sum:w"])).rejects.toEqual(failure("INVALID_STATISTIC", 'no attribute "w"'));
  });
});

describe("a merge refuses", () => {
  const [a, b] = [points("a", "Integer", [1]), points("b", "Integer", [2, 3])];
  const zonesOf = (...rows) => layer("geom:Polygon,name:String", rows);
  const [west, east] = [rectangle(0, 0, 10, 10), rectangle(10, 0, 20, 10)];

  test.each([
    [["sum:v"], {}, ZONES, "their statistics: count in the first, and sum:v in the second"],
    [["count"], { by: "v" }, ZONES, 'the "by" option: none in the first, and v in the second'],
    [["count"], { dropEmpty: true }, ZONES, '"dropEmpty" option: none in the first, and set'],
    [["count"], {}, zonesOf([west, "west"]), "the number of the zones' features: 3 in the first, and 1 in"],
    [["count"], {}, zonesOf([west, "west"], [east, "East"], [east, "far"]), "number 2 of the zones' features"],
  ])("parts of another recipe, with the difference (%#)", async (statistics, options, zones, words) => {
    const parts = [await part(a), await part(b, statistics, options, zones)];
    await expect(mergeTotals(parts)).rejects.toEqual(failure("PART_MISMATCH", words));
  });

  test("parts that were measured in different ways", async () => {
    const zones = layer("geom:Polygon:srid=3857", [[west]]);
    const parts = [await part(a, ["count"], {}, zones), await part(b, ["count"], { measure: "ellipsoid" }, zones)];
    await expect(mergeTotals(parts)).rejects.toThrow('"measure" option: planar in the first, and ellipsoid');
  });

  test("a part that comes twice, was made twice, or is already in another", async () => {
    const [one, other] = [await part(a), await part(b)];
    for (const parts of [
      [one, one],
      [one, other, await part(a)],
      [await mergePartials([other, one]), one],
      [await part([b, a]), one],
    ])
      await expect(mergeTotals(parts)).rejects.toEqual(failure("REPEATED_PART", "a would count twice"));
  });

  test("an input that overlaps itself, but not one under two filters, or its copy under another name", async () => {
    const of = (input) => part(a, ["count"], { inputs: [{ name: "in/a.csv", fingerprint: "1", ...input }] });
    const merged = async (...inputs) => mergeTotals(await Promise.all(inputs.map(of)));
    for (const other of [{ name: "retry/a.csv" }, { filter: "v = 1" }])
      await expect(merged({}, other)).rejects.toEqual(failure("REPEATED_PART", "in/a.csv"));
    expect((await merged({ filter: "v = 1" }, { filter: "v = 2" })).warnings).toEqual([]);
    expect((await merged({}, { name: "b.csv" })).warnings).toEqual([expect.stringContaining("the same data")]);
    expect((await merged({}, { fingerprint: "2" })).warnings).toEqual([expect.stringContaining("different data")]);
  });

  test("a part that is damaged, of a later version, or no part", async () => {
    const table = await part(b, ["count", "median:v"]);
    const header = table.metadata["geo.partial.totals"].replace('"counted":2', '"counted":3');
    expect(first(await mergeTotals([altered(table, {})]))).toEqual([2, 2.5]);
    for (const [bad, words] of [
      [altered(table, {}, (rows) => rows.slice(0, 1)), "checksum"],
      [altered(table, {}, (rows) => rows.map((row) => row.with(2, -row[2]))), "checksum"],
      [altered(table, { "geo.partial.totals": header }), "checksum"],
      [altered(table, { "geo.partial.zones": undefined }), "checksum"],
      [altered(table, { "geo.partial": "2" }), "x.parquet is in version 2 of the format, but this release reads 1"],
      [b, "x.parquet is not a table of partial totals"],
    ])
      await expect(mergeTotals([["x.parquet", bad]])).rejects.toEqual(failure("INVALID_PART", words));
    await expect(mergeTotals([])).rejects.toEqual(failure("INVALID_DATA", "no parts"));
  });
});

test("a reducer cannot be part of partial totals", async () => {
  const own = { initial: () => 0, reduce: (n) => n + 1 };
  await expect(aggregatePartial(ZONES, points("a", "Integer", [1]), { own })).rejects.toThrow("cannot be merged");
});

test("the zones keep their ids and every kind of attribute", async () => {
  const values = [
    2n ** 62n,
    Number.NaN,
    -0,
    0.1,
    true,
    new Date(5),
    "2020-01-31",
    Uint8Array.of(0, 255),
    { a: [1] },
    "",
  ];
  const spec = "geom:Polygon:srid=3857,a:Long,b:Double,c:Double,d:Float,e:Boolean,f:Date,g:LocalDate,h:Binary,i:JSON";
  const zones = layer(`${spec},j:String`, [["POLYGON Z ((0 0 1, 9 0 2, 9 9 3, 0 9 4, 0 0 1))", ...values]], "lots");
  const data = points("a", "Integer", [1]);
  const [merged, single] = [await mergeTotals([await part(data, ["count"], {}, zones)]), await aggregate(zones, data)];
  const shown = (totals) => [...totals.getFeatures()].map((zone) => [zone.id, zone.getAttributes()]);
  expect(shown(merged)).toEqual(shown(single));
  expect([merged.getSchema().crs, merged.warnings]).toEqual([single.getSchema().crs, single.warnings]);
});

test("the warnings are those of a single run, and a part that misses the zones is no cause for one", async () => {
  const shapes = (name, wkt) => layer("geom:Polygon", [[wkt]], name);
  const data = [
    shapes("away", rectangle(90, 90, 91, 91)),
    shapes("bow", "POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))"),
    shapes("all", rectangle(0, 0, 10, 10)),
  ];
  for (const some of [data, data.slice(0, 1)]) {
    const merged = await mergeTotals(await Promise.all(some.map((each) => part(each, ["cover", "area"]))));
    const single = await aggregate(ZONES, some, { cover: "cover", area: "area" });
    expect(single.warnings).toHaveLength(some === data ? 2 : 1);
    expect([merged.warnings, merged.summary]).toEqual([single.warnings, single.summary]);
  }
});
