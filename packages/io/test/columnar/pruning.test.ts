import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { followRecipe } from "@geo/feature/internal";
import { scratchFolder } from "@geo/testing";
import { beforeAll, describe, expect, it } from "vitest";
import { openDataStore, readFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf, readAll } from "../features.js";
import { layerOf } from "../text-layers.js";
import { scattered } from "./samples.js";

const bytesOf = async (features, options?, name = "a.parquet") =>
  (await writeFeaturesToBytes(features, name, options)).bytes;
const numbersOf = (features) => Array.from(features, (one) => one.getAttribute("n")).sort((a, b) => a - b);

/** The rows that a query gives, and the share of the file that it fetches. */
async function fetchRows(bytes, query) {
  let fetched = 0;
  async function fetch(position, length) {
    fetched += Math.min(length, bytes.length - position);
    return bytes.slice(position, position + length);
  }
  const source = await readFeatures({ name: "a.parquet", size: bytes.length, fetch });
  return { numbers: numbersOf(await source.getFeatures(query).collect()), share: fetched / bytes.length };
}

/** Each row's id and values, as the parts for threads give them. */
async function readParts(source) {
  const rows = [];
  for (const part of source.getParts()) {
    const reader = await followRecipe(structuredClone(part.recipe()));
    for await (const batch of reader.scanBatches({})) {
      for (let row = 0; row < batch.length; row++)
        rows.push([batch.id(row), ...batch.feature(row).getAttributes().slice(1)]);
    }
  }
  return rows;
}

describe("a GeoParquet file that is fetched in ranges", () => {
  const points = scattered(100_000);
  let sorted: Uint8Array;
  let unsorted: Uint8Array;
  beforeAll(async () => {
    [sorted, unsorted] = [await bytesOf(points, { sort: "hilbert" }), await bytesOf(points, { rowGroupSize: 5000 })];
  }, 120_000);

  it("gives a small box for under 5% of its bytes, if it is sorted", async () => {
    const filter = "BBOX(geom, 121, -33, 121.5, -32.5)";
    const { numbers, share } = await fetchRows(sorted, filter);
    expect(numbers).toEqual(numbersOf(points.subCollection(filter)));
    expect(numbers.length).toBeGreaterThan(10);
    expect(share).toBeLessThan(0.05);
  });

  it.each([
    ["n = 5000 OR n < 3", 4],
    ["n BETWEEN 4999 AND 5000", 2],
    ["n IN (0, 99999)", 2],
    ["n >= 99999", 1],
    ["name = 'name 000017' AND n < 5000", 1],
    ["time > '1970-01-02T03:46:38Z'", 1],
  ])("skips row groups for %s", async (filter, count) => {
    const { numbers, share } = await fetchRows(unsorted, filter);
    expect(numbers).toHaveLength(count);
    expect(share).toBeLessThan(0.15);
  });

  it("fetches only the columns that are wanted", async () => {
    const { numbers, share } = await fetchRows(unsorted, { filter: "NOT n > 10", properties: ["n"] });
    expect(numbers).toHaveLength(11);
    expect(share).toBeLessThan(0.15);
  });

  it("has exact bounds", async () => {
    const source = (await openDataStore({ "a.parquet": sorted })).getFeatureSource();
    expect(source.getBounds().toBBox()).toEqual(points.getBounds().toBBox());
  });
});

it("sorts along a Hilbert curve in any format, in several runs, with no place last", async () => {
  // The second order of the curve, which begins at the origin.
  const curve = "0 0,1 0,1 1,0 1,0 2,0 3,1 3,1 2,2 2,2 3,3 3,3 2,3 1,2 1,2 0,3 0"
    .split(",")
    .map((xy) => `POINT (${xy})`);
  const filler = new Uint8Array(2 ** 22);
  const rows = [null, ...curve.toSorted()].map((wkt) => [wkt, filler]);
  const bytes = await bytesOf(featuresOf("g:Point,b:Binary", rows), { sort: "hilbert" }, "a.arrow");
  expect((await readAll({ "a.arrow": bytes })).rows.map(([wkt]) => wkt)).toEqual([...curve, null]);
}, 60_000);

it.each(["a.parquet", "a.arrow"])("gives the rows of %s in parts", async (name) => {
  const source = await readFeatures({ [name]: await bytesOf(scattered(3), { rowGroupSize: 2 }, name) });
  expect(await readParts(source)).toEqual(
    [0, 1, 2].map((n) => [`a.${n + 1}`, n, `name 00000${n}`, new Date(1000 * n)]),
  );
});

describe("a folder of partitions", () => {
  const part = (spec, ...values) => bytesOf(featuresOf(`g:Point:srid=4326,${spec}`, [["POINT (1 2)", ...values]]));
  function folderOf(files, name = "trips") {
    const folder = join(scratchFolder(), name);
    for (const [path, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    return folder;
  }

  it("is one layer with its keys, on disk, in memory and in parts", async () => {
    const files = {
      "day=2024-01-01/zip=007/part-0.parquet": await part("n:Integer", 1),
      "day=2024-01-02/zip=NULL/000000_0": await part("n:Long,note:String", 2 ** 40, "late"),
      "day=2024-01-02/.part-0.parquet.crc": Uint8Array.of(1),
      _SUCCESS: new Uint8Array(),
    };
    const expected = [
      ["trips.1", 1, null, "2024-01-01", "007"],
      ["trips.2", 2 ** 40, "late", "2024-01-02", null],
    ];
    const inMemory = Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`trips/${path}`, bytes]));
    for (const input of [folderOf(files), inMemory]) {
      const { schema, ids, rows, warnings } = await readAll(input);
      expect(schema.attributeDescriptors.map(({ binding }) => binding)).toEqual([
        "Point",
        "Long",
        "String",
        "LocalDate",
        "String",
      ]);
      expect([rows.map((row, i) => [ids[i], ...row.slice(1)]), warnings]).toEqual([expected, []]);
      await using source = await readFeatures(input);
      expect(await readParts(source)).toEqual(expected);
      expect(numbersOf(await source.getFeatures({ startIndex: 1 }).collect())).toEqual([2 ** 40]);
      expect(await source.getCount("zip = '007' OR IN ('trips.2')")).toBe(2);
    }
  });

  it("does not read a file whose keys fail the filter", async () => {
    const [sound, spoiled] = [await part("n:Integer", 1), (await part("n:Integer", 2)).fill(255, 4, 30)];
    using store = await openDataStore(folderOf({ "year=2023/a.parquet": spoiled, "year=2024/a.parquet": sound }));
    expect(numbersOf(store.getFeatureSource().getFeatures("year > 2023 AND n > 0"))).toEqual([1]);
    expect(() => store.getFeatureSource().getFeatures().toArray()).toThrow(/year=2023.a\.parquet, column g/);
  });

  it("may be Spark's parts without keys, while other files stay layers of their own", async () => {
    const bytes = await part("n:Integer", 1);
    expect((await readAll(folderOf({ "part-0.parquet": bytes, "part-1.parquet": bytes }))).ids).toEqual([
      "trips.1",
      "trips.2",
    ]);
    using store = await openDataStore(folderOf({ "roads.parquet": bytes, "towns.parquet": bytes }));
    expect(store.getTypeNames()).toEqual(["roads", "towns"]);
  });

  it("is refused if its files disagree, if one is damaged, or if a log says which count", async () => {
    const bytes = await part("n:Integer", 1);
    const beside = (other) => readAll(folderOf({ "k=1/a.parquet": bytes, "k=2/a.parquet": other }));
    await expect(beside(await part("n:String", "a"))).rejects.toThrow("column n: it is String, but Integer in");
    await expect(beside(await bytesOf(featuresOf("g:Point:srid=27700", [])))).rejects.toThrow("but in WGS 84");
    await expect(beside(bytes.subarray(0, 99))).rejects.toThrow("cut short");
    await expect(readAll(folderOf({ "a.parquet": bytes, "_delta_log/0.json": bytes }))).rejects.toThrow("Delta Lake");
  });
});

it("skips row groups by the texts that we write, however long, and loses no row", async () => {
  const names = ["", "a", `${"m".repeat(40)}a`, `${"m".repeat(40)}z`, `${"m".repeat(15)}ééé`, "~".repeat(300)];
  const rows = Array.from({ length: 20_000 * names.length }, (_, n) => [n, names[Math.floor(n / 20_000)]]);
  const bytes = await bytesOf(layerOf("n:Integer,name:String", rows), { rowGroupSize: 20_000 });
  for (const name of names) expect((await fetchRows(bytes, `name = '${name}'`)).numbers).toHaveLength(20_000);
  expect((await fetchRows(bytes, "name = 'a'")).share).toBeLessThan(0.3);
});
