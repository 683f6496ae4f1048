import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createType } from "@geo/data-utilities";
import { ListFeatureCollection, SimpleFeature, SimpleFeatureTypeBuilder } from "@geo/feature";
import { readBatches } from "@geo/feature/batch";
import { createRecipe, runJob } from "@geo/feature/internal";
import { MultiLineString } from "@geo/geometry";
import { scratchFolder } from "@geo/testing";
import { describe, expect, it } from "vitest";
import { openDataStore, readFeatures, writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf } from "../features.js";

const COUNT = 1500;
const lengthOf = (n) => 2 * (200 + ((n * 37) % 1200));
const startOf = (n) => (n * 7919) % COUNT;
const summarise = (feature) => {
  const flat = feature.getDefaultGeometry()?.flatCoordinates;
  return [feature.getAttribute("n"), feature.getAttribute("name"), flat?.length, flat?.[0], flat?.at(-1)];
};
const expected = Array.from({ length: COUNT }, (_, n) =>
  n % 100 === 7
    ? [n, null, undefined, undefined, undefined]
    : [n, `é${n}`, lengthOf(n), startOf(n), startOf(n) + lengthOf(n) - 1],
);

/** About 19 MB of lines, which is three parts, and five runs for the sorting of FlatGeobuf. */
function lines() {
  const schema = createType("lines", "the_geom:MultiLineString:srid=3857,n:Integer,name:String");
  const features = expected.map(([n, name, length, start]) => {
    const line =
      length &&
      new MultiLineString(
        new Array(length).fill(0).map((_, i) => start + i),
        [length],
      );
    return new SimpleFeature(schema, [line ?? null, n, name], n + 1);
  });
  return new ListFeatureCollection(schema, features);
}

const lister = {
  name: "test:record-lister",
  url: import.meta.url,
  make: () => ({
    start() {
      const rows = [];
      const add = (batch) => {
        for (let row = 0; row < batch.length; row++) rows.push([batch.id(row), ...summarise(batch.feature(row))]);
      };
      return { add, finish: () => rows };
    },
  }),
};

describe("a large file", () => {
  it.each([
    ["fgb", ["fgb"]],
    ["shp", ["shp", "shx", "dbf", "cpg"]],
  ])("gives the same rows whole and in parts, from disk and from memory: %s", async (extension, extensions) => {
    const folder = scratchFolder();
    const path = join(folder, `lines.${extension}`);
    await writeFeatures(lines(), path);
    const bytes = Object.fromEntries(extensions.map((e) => [`lines.${e}`, readFileSync(join(folder, `lines.${e}`))]));
    for (const input of [path, bytes]) {
      await using source = await readFeatures(input);
      const whole = Array.from(source.synchronous, (feature) => [feature.id, ...summarise(feature)]);
      expect(whole.map((row) => row.slice(1)).sort((a, b) => a[0] - b[0])).toEqual(expected);
      const parts = [];
      for await (const rows of runJob(source, createRecipe(lister, null), { threads: 1 })) parts.push(rows);
      expect(parts).toHaveLength(3);
      expect(parts.flat()).toEqual(whole);
    }
  });
});

describe("batches", () => {
  const rows = Array.from({ length: 300 }, (_, i) => [`POINT (${i / 10} 1)`, i, `n${i}`]);
  const spec = "geom:Point:srid=4326,n:Integer,name:String";

  it.each(["shp", "fgb", "gpkg", "geojson"])("of %s hold only the columns that are used", async (extension) => {
    const path = join(scratchFolder(), `things.${extension}`);
    await writeFeatures(featuresOf(spec, rows), path);
    using store = await openDataStore(path);
    const batches = [...readBatches(store.getFeatureSource(), { properties: ["n"] })];
    const numbers = batches.flatMap((batch) => [...batch.numbers("n").values]);
    expect(numbers.sort((a, b) => a - b)).toEqual(rows.map(([, n]) => n));
    expect(batches[0].holdsFeatures).toBe(false);
    expect(batches[0].feature(0).getAttributes()).toEqual([null, expect.any(Number), null]);
  });

  it("of a shapefile give the rows before a damaged one", async () => {
    const folder = scratchFolder();
    await writeFeatures(featuresOf(spec, rows), join(folder, "things.shp"));
    const shp = readFileSync(join(folder, "things.shp"));
    shp.writeDoubleLE(Infinity, 100 + 28 * 200 + 20);
    writeFileSync(join(folder, "things.shp"), shp);
    using store = await openDataStore(join(folder, "things.shp"));
    let count = 0;
    expect(() => {
      for (const _ of store.getFeatureSource().getFeatures()) count++;
    }).toThrow("record 201");
    expect(count).toBe(200);
  });

  it.each([0, 63, 64, 100, 299])("for a GeoPackage name the feature that is refused, at row %i", async (row) => {
    const builder = new SimpleFeatureTypeBuilder().setName("things").add("geom", "Point").add("n", "Integer");
    const schema = builder.add("name", "String", { nillable: false }).buildFeatureType();
    const features = rows.map(([, n, name]) => new SimpleFeature(schema, [null, n, n === row ? null : name], n + 1));
    const written = writeFeaturesToBytes(new ListFeatureCollection(schema, features), "a.gpkg").then(() => {});
    await expect(written).rejects.toThrow(`feature things.${row + 1}:`);
  });
});
