import { createPoint } from "@geo/geometry";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { BatchBuilder, readBatches, toFeatures, withFeatures } from "../../src/batch.js";
import {
  AsyncFeatureSource,
  ContentFeatureSource,
  fromGeoJSONFeatures,
  LazyFeatureCollection,
  ListFeatureCollection,
  MemoryDataStore,
  mapGeometries,
  parseWKT,
  reprojectFeatures,
  SimpleFeature,
  SimpleFeatureTypeBuilder,
  toAsyncSource,
  toCQL,
} from "../../src/index.js";
import { spoolFeatures } from "../../src/internal.js";

const schema = new SimpleFeatureTypeBuilder()
  .setName("towns")
  .add("geom", "Point", { crs: "EPSG:4326" })
  .add("pop", "Integer")
  .add("name", "String")
  .buildFeatureType();

const TOWNS = Array.from({ length: 700 }, (_, i) => {
  const place = i % 50 === 7 ? null : createPoint([-3 + i / 200, 51 + (i % 13) / 4]);
  return new SimpleFeature(schema, [place, i % 11 === 0 ? null : (i * 37) % 101, `t${i % 9}`], i + 1);
});

function inColumns(features, properties, type = schema) {
  const builder = new BatchBuilder(type, properties);
  let row = 0;
  return builder.read(() => {
    if (row === features.length) return false;
    for (const [i, value] of features[row].getAttributes().entries()) builder.columns[i]?.add(value);
    builder.endRow(++row);
    return true;
  });
}

const ofRows = new ContentFeatureSource({ schema, scan: () => TOWNS });
const ofBatches = new ContentFeatureSource(
  withFeatures({ schema, scanBatches: ({ properties }) => inColumns(TOWNS, properties) }),
);
const waiting = {
  schema,
  async *scanBatches({ properties }) {
    yield* inColumns(TOWNS, properties);
  },
};

async function list(features) {
  const rows = [];
  for await (const feature of features) rows.push([feature.id, ...feature.getAttributes()]);
  return rows;
}

const queries = fc.record(
  {
    assumeCRS: fc.constant("EPSG:4277"),
    filter: fc.constantFrom(
      "pop > 50",
      "name = 't3' AND BBOX(geom, -2, 51, 0, 53)",
      "IN ('towns.5', 'towns.600')",
      "pop < 0",
      "EXCLUDE",
    ),
    sortBy: fc.constantFrom("pop", ["name", { property: "pop", order: "descending" }]),
    startIndex: fc.nat(400),
    maxFeatures: fc.nat(400),
    properties: fc.constantFrom(["name", "geom"], ["pop"], []),
    reprojectTo: fc.constantFrom("EPSG:3857", "EPSG:27700"),
  },
  { requiredKeys: [] },
);

describe("a query", () => {
  it("has one answer, whether rows or batches go in or come out, and whether or not they are waited for", async () => {
    const agrees = async (query) => {
      const expected = ofRows.getFeatures(query);
      const rows = await list(expected);
      expect(await list(toFeatures(readBatches(expected)))).toEqual(rows);
      expect(await list(toFeatures(readBatches(ofBatches.getFeatures(query))))).toEqual(rows);
      for (const source of [ofBatches, toAsyncSource(ofBatches), new AsyncFeatureSource(waiting)]) {
        expect(await list(source.getFeatures(query))).toEqual(rows);
        expect(await source.getCount(query)).toBe(rows.length);
        expect(String(await source.getBounds(query))).toBe(String(expected.getBounds()));
      }
    };
    await fc.assert(fc.asyncProperty(queries, agrees), { seed: 16, numRuns: 40 });
  }, 60_000);

  it("leaves to a database what that can do, and does the rest", async () => {
    const calls = [];
    const table = (steps) => ({
      schema,
      narrow: (condition) => (condition.type === "compare" ? table([...steps, toCQL(condition)]) : undefined),
      sort: (keys) => table([...steps, `by ${keys[0].property}`]),
      count: async () => 12,
      scanBatches: (hints) => read(steps, hints),
      sliceBatches: (start, end, hints) => read([...steps, `${start} to ${end}`], hints),
    });
    async function* read(steps, { properties, bbox, filter }) {
      calls.push({ steps, properties, bbox, filter: filter && toCQL(filter) });
      yield* [];
    }
    const source = new AsyncFeatureSource(table([]));
    const query = { sortBy: "pop", startIndex: 10, maxFeatures: 5, properties: ["name"] };
    await list(source.getFeatures({ ...query, filter: "pop > 5" }));
    await list(source.getFeatures({ ...query, filter: "pop > 5 AND BBOX(geom, 0, 1, 2, 3)" }));
    expect(calls).toEqual([
      { steps: ["pop > 5", "by pop", "10 to 15"], properties: ["name"] },
      {
        steps: ["pop > 5", "by pop"],
        properties: ["name", "geom"],
        bbox: [0, 1, 2, 3],
        filter: expect.stringContaining("BBOX"),
      },
    ]);
    expect(await source.getCount({ ...query, filter: "pop > 5" })).toBe(2);
  });

  it("finds longitudes that an index holds a whole turn away, and widens its box only for them", async () => {
    const boxes = [];
    function indexed(longitudes) {
      const features = longitudes.map((x, i) => new SimpleFeature(schema, [createPoint([x, 0]), x, ""], i + 1));
      const within = ({ bbox }) => {
        boxes.push(bbox);
        return inColumns(
          features.filter((one) => one.getAttribute("pop") >= bbox[0] && one.getAttribute("pop") <= bbox[2]),
        );
      };
      async function* scanBatches(hints) {
        yield* within(hints);
      }
      const local = new ContentFeatureSource(withFeatures({ schema, scanBatches: within }));
      return [local, toAsyncSource(local), new AsyncFeatureSource({ schema, scanBatches })];
    }
    const filter = "BBOX(geom, -176, -1, -174, 1)";
    for (const source of indexed([5, 185])) expect(await source.getCount(filter)).toBe(1);
    for (const source of indexed([5, -175])) {
      expect([await source.getCount(filter), boxes.at(-1)]).toEqual([1, [-176, -1, -174, 1]]);
    }
  });

  it("does not fail on a row after its page", async () => {
    const bad = [...TOWNS.slice(0, 5), new SimpleFeature(schema, [createPoint([0, 95]), 1, "x"], 6)];
    const source = new ContentFeatureSource(withFeatures({ schema, scanBatches: () => inColumns(bad) }));
    const query = { filter: "pop >= 0", reprojectTo: "EPSG:3857" };
    expect(await list(toAsyncSource(source).getFeatures({ ...query, maxFeatures: 4 }))).toHaveLength(4);
    await expect(list(toAsyncSource(source).getFeatures(query))).rejects.toMatchObject({ featureId: "towns.6" });
  });
});

describe("work on a filter that rejects every row", () => {
  function* endless() {
    for (;;) yield TOWNS[1];
  }
  const source = new ContentFeatureSource({ schema, scan: endless });
  const nothing = {
    "a query": () => source.getFeatures("pop < 0"),
    "a reprojected query": () => source.getFeatures({ filter: "pop < 0", reprojectTo: "EPSG:3857", sortBy: "pop" }),
    "a part of a mapped collection": () => mapGeometries(source.getFeatures(), (g) => g).subCollection("pop < 0"),
    "a part of a lazy collection": () => new LazyFeatureCollection(schema, endless).subCollection("pop < 0"),
  };

  it.each(Object.entries(nothing))("shows progress and can be cancelled, for %s", async (_, features) => {
    const controller = new AbortController();
    const onProgress = vi.fn(({ done }) => done > 0 && controller.abort(new Error("enough")));
    await expect(toAsyncSource(features()).collect({ signal: controller.signal, onProgress })).rejects.toThrow(
      "enough",
    );
  });

  it("can be cancelled while a store adds them", async () => {
    const layer = new MemoryDataStore([new ListFeatureCollection(schema, [])]).getFeatureSource();
    await expect(layer.addFeatures(nothing["a query"](), { signal: AbortSignal.timeout(30) })).rejects.toThrow(
      "timeout",
    );
  });
});

describe("an asynchronous source", () => {
  it("tells a synchronous function how to collect it", async () => {
    const source = new AsyncFeatureSource(waiting);
    for (const use of [() => reprojectFeatures(source, "EPSG:3857"), () => new ListFeatureCollection(schema, source)]) {
      expect(use).toThrow("await source.collect()");
    }
    expect((await source.collect()).toArray()).toEqual(TOWNS);
  });

  it("can be added to a store", async () => {
    const layer = new MemoryDataStore([new ListFeatureCollection(schema, [])]).getFeatureSource();
    await layer.addFeatures(new AsyncFeatureSource(waiting));
    expect(await list(layer.getFeatures())).toEqual(await list(TOWNS));
  });

  it("lets go of its content when the reader stops early", async () => {
    const release = vi.fn();
    async function* scanBatches() {
      try {
        yield* inColumns(TOWNS);
      } finally {
        release();
      }
    }
    for await (const _ of new AsyncFeatureSource({ schema, scanBatches }).getFeatures("pop > 5")) break;
    expect(release).toHaveBeenCalledOnce();
  });

  it("will not read a stream twice to choose a datum shift", async () => {
    const query = { assumeCRS: "EPSG:4267", reprojectTo: "EPSG:4326" };
    const source = new AsyncFeatureSource({ ...waiting, isReadOnce: true });
    await expect(list(source.getFeatures(query))).rejects.toMatchObject({ option: "areaOfInterest" });
  });

  it("comes back whole from a temporary file", async () => {
    const builder = new SimpleFeatureTypeBuilder().setName("all").add("geom", "Geometry");
    for (const binding of ["Long", "Double", "Date", "Binary", "JSON", "Boolean", "String"])
      builder.add(`a${binding}`, binding);
    const type = builder.buildFeatureType();
    const features = [
      [
        parseWKT("GEOMETRYCOLLECTION (POINT (1 2))"),
        2n ** 60n,
        -0,
        new Date(0),
        new Uint8Array(0),
        { a: [1] },
        false,
        "\ud800",
      ],
      [parseWKT("MULTIPOINT M (EMPTY, (1 2 3))"), 5, NaN, new Date(-5), Uint8Array.of(1, 2, 3), 0, true, ""],
      [parseWKT("LINESTRING (1 2, 3 4)"), null, null, null, null, null, null, null],
    ].map((values, i) => new SimpleFeature(type, values, `id${i}`));
    let file = Buffer.alloc(0);
    const append = (bytes) => {
      file = Buffer.concat([file, bytes]);
    };
    const scratch = { append, read: (at, length) => file.subarray(at, at + length), close() {} };
    const spooled = await spoolFeatures(toAsyncSource(new ListFeatureCollection(type, features)), () => scratch);
    expect(spooled.features.toArray()).toEqual(features);
    expect(spooled.features.getBounds().toBBox()).toEqual([1, 2, 3, 4]);
  });
});

describe("fromGeoJSONFeatures", () => {
  const town = (id, properties) => ({
    type: "Feature",
    id,
    properties,
    geometry: { type: "Point", coordinates: [10, 50] },
  });

  it("finds the types, and keeps ids", () => {
    const features = [town(7, { n: 1, day: "2020-01-31", at: new Date(0) }), town(8, { n: 1.5, extra: undefined })];
    const source = fromGeoJSONFeatures({ type: "FeatureCollection", features });
    expect(String(source.getSchema())).toBe(
      "features(geometry: Point, n: Double, day: LocalDate, at: Date, extra: String)",
    );
    expect(source.getSchema().crs.id).toBe("EPSG:4326");
    expect(
      source
        .getFeatures("n > 1")
        .toArray()
        .map(({ id }) => id),
    ).toEqual(["8"]);
  });

  it("takes back what toGeoJSON gave, in its CRS", () => {
    const projected = ofRows.getFeatures({ maxFeatures: 3, reprojectTo: "EPSG:3857" });
    expect(String(fromGeoJSONFeatures(projected.toGeoJSON()).getBounds())).toBe(String(projected.getBounds()));
  });

  it("names the feature at fault", () => {
    const features = [town(1, {}), { ...town(2, {}), geometry: { type: "Point", coordinates: "here" } }];
    expect(() => fromGeoJSONFeatures(features)).toThrow("feature 2");
  });
});
