import { LazyFeatureCollection, SimpleFeature, SimpleFeatureTypeBuilder } from "@geo/feature";
import { expect, it } from "vitest";
import { ByteSink } from "../../src/core/storage/byte-sink.js";
import { MemoryTarget } from "../../src/core/storage/memory-target.js";
import { Database } from "../../src/formats/geopackage/sqlite/database.js";
import { Inserter } from "../../src/formats/geopackage/sqlite/inserter.js";
import { sinkFile } from "../../src/formats/geopackage/sqlite/page-file.js";
import { TableLoader } from "../../src/formats/geopackage/sqlite/table-loader.js";
import { writeFeaturesToBytes } from "../../src/index.js";
import { runSQL } from "./files.js";

/** SQLite is the oracle: it checks our pages, and compares their rows with the same ones as it stores them itself. */
async function expectAsInserted(types, rows) {
  const target = new MemoryTarget("a.gpkg");
  const database = await Database.open(sinkFile("a.gpkg", new ByteSink(target)));
  const columns = types.map((type, i) => `c${i} ${type}`);
  for (const [table, Sink] of Object.entries({ ours: TableLoader, theirs: Inserter })) {
    database.query(`CREATE TABLE ${table} (id INTEGER PRIMARY KEY, ${columns})`);
    const sink = new Sink(database, table, () => undefined);
    for (const row of rows) sink.add(row);
    sink.finish();
  }
  database.query("COMMIT");
  database.close();

  const cells = ["id", ...types.flatMap((_, i) => [`c${i}`, `typeof(c${i})`])];
  const { rows: found } = await runSQL(
    target.toBytes(),
    `SELECT (SELECT group_concat(integrity_check) FROM pragma_integrity_check),
      (SELECT count(*) FROM ours),
      (SELECT count(*) FROM theirs CROSS JOIN ours USING (id)
        WHERE (${cells.map((cell) => cell.replace(/id|c\d+/, "ours.$&"))})
          IS (${cells.map((cell) => cell.replace(/id|c\d+/, "theirs.$&"))}))`,
  );
  expect(found).toEqual([["ok", rows.length, rows.length]]);
}

const blobOf = (size) => new Uint8Array(size).map((_, i) => i + size);
const around = (middle, reach) => Array.from({ length: 2 * reach + 1 }, (_, i) => middle - reach + i);

it("stores integers and keys of every width, and of either sign", async () => {
  const edges = [0, 7, 8, 14, 15, 21, 23, 28, 31, 32, 35, 42, 47, 49, 52].flatMap((bits) => around(2 ** bits, 1));
  const keys = [...new Set([...edges, ...edges.map((edge) => 0 - edge)])].sort((a, b) => a - b);
  const rows = keys.map((key) => [key, key, key]);
  await expectAsInserted(
    ["INTEGER", "REAL"],
    [...rows, [2 ** 53 - 2, 2n ** 63n - 1n, 0], [2 ** 53 - 1, -(2n ** 63n), 0]],
  );
});

it("stores reals, nulls and any text", async () => {
  const reals = [0.1, -0, Number.NaN, Infinity, -Infinity, 2 ** 70, Number.MIN_VALUE, null];
  const texts = ["", "a\0b", "é", "東京", "😀", "half \ud83d", "\ude00\ud83d", "\u07ff\u0800".repeat(40)];
  await expectAsInserted(
    ["REAL", "TEXT", "BLOB"],
    reals.map((real, i) => [i + 1, real, texts[i], blobOf(i)]),
  );
});

it("stores records on either side of each size at which they overflow differently", async () => {
  const sizes = [127, 4061, 4092 + 489, 4092 + 4061, 2 * 4092 + 489, 16_384].flatMap((size) => around(size, 8));
  await expectAsInserted(
    ["BLOB"],
    sizes.map((size, i) => [i + 1, blobOf(size)]),
  );
});

it.each([125, 126, 127, 128, 400])(
  "stores rows of %i columns, whose header's size may take two bytes",
  async (width) => {
    await expectAsInserted(new Array(width).fill("INTEGER"), [[1, ...Array.from({ length: width }, (_, i) => i)]]);
  },
);

// One row fills a leaf, and an interior page has up to 272 children.
it.each([0, 1, 2, 272, 273, 543, 544, 545, 1000])("builds the levels above %i leaves", async (count) => {
  const blob = blobOf(2100);
  await expectAsInserted(
    ["BLOB"],
    Array.from({ length: count }, (_, i) => [3 * i - 400, blob]),
  );
});

it("refuses a null in a column that is NOT NULL, and names the feature", async () => {
  const strict = new SimpleFeatureTypeBuilder().setName("things").add("n", "Double", { nillable: false });
  const type = strict.buildFeatureType();
  const rows = [1, null].map((n, i) => new SimpleFeature(type, [n], `things.${i + 1}`));
  await expect(writeFeaturesToBytes(new LazyFeatureCollection(type, () => rows), "a.gpkg")).rejects.toMatchObject({
    code: "CANNOT_HOLD",
    message: expect.stringMatching(/feature things\.2: NOT NULL constraint failed: \w+\.n$/),
  });
});
