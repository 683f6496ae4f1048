import { ContentFeatureSource, toAsyncSource } from "@geo/feature";
import fc from "fast-check";
import { expect, test } from "vitest";
import { aggregate } from "../src/index.js";
import { Aggregation, parseStatistics } from "../src/internal.js";
import { readPolygonZones } from "../src/zones/polygon-zones.js";
import { layer, rectangle, ZONES } from "./fixtures.js";

const SPEC = "geom:Geometry,n:Double,tag:String,day:Date,kind:Integer";
const STATISTICS = parseStatistics([
  ...["count", "count:n", "sum:n", "mean:n", "stddev:n", "median:n", "p10:n", "min:n", "max:day", "min:tag"],
  ...["majority:tag", "majority:day", "distinct:n", "distinct:day"],
]);
const along = fc.integer({ min: -20, max: 230 }).map((n) => n / 10);
const GEOMETRIES = [
  ["points", along.map((x) => `POINT (${x} 5)`), {}],
  ["lines", along.map((x) => `LINESTRING (${x} 1, ${x + 3} 4)`), { length: "length" }],
  ["polygons", along.map((x) => rectangle(x, 1, x + 3, 4)), { area: "area", cover: "cover" }],
] as const;

test.each(GEOMETRIES)("partial totals of %s merge in any order and grouping", async (_, geometry, extents) => {
  const zones = await readPolygonZones(toAsyncSource(ZONES), {});
  const statistics = { ...STATISTICS, ...extents };
  const row = fc.tuple(
    geometry,
    fc.option(fc.integer({ min: 1, max: 30 }).map((n) => 1e6 + n / 7)),
    fc.option(fc.constantFrom("9", "10", "100")),
    fc.option(fc.nat(2).map((day) => new Date(864e5 * day))),
    fc.option(fc.nat(2)),
  );
  const start = () => new Aggregation(zones, [layer(SPEC, []).getSchema()], statistics, { by: "kind" });
  const merged = (partials) => {
    const all = start();
    for (const partial of partials) all.merge(structuredClone(partial));
    return all;
  };
  const valuesOf = (source) => [...source.getFeatures()].flatMap((feature) => feature.getAttributes().slice(1));

  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(row, { maxLength: 12 }), { minLength: 4, maxLength: 4 }), async (parts) => {
      const [a, b, c, d] = parts.map((rows) => {
        const one = start();
        one.addNow(layer(SPEC, rows));
        return one.toPartial();
      });
      const tree = merged([merged([d, b]).toPartial(), c, a]).finish();
      const single = await aggregate(ZONES, layer(SPEC, parts.flat()), statistics, { by: "kind" });
      const near = (value) =>
        typeof value === "number" && value % 1 !== 0 ? expect.closeTo(value, 12 - Math.log10(1 + value)) : value;
      expect(tree.columns).toEqual(single.columns);
      expect(valuesOf(new ContentFeatureSource(tree.content))).toEqual(valuesOf(single).map(near));
      expect({ ...tree.tally, balances: {} }).toEqual({ ...single.tally, balances: {} });
    }),
    { numRuns: 15 },
  );
});
