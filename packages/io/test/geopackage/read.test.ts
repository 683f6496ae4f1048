import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { GeoError } from "@geo/referencing";
import { describeWith } from "@geo/testing";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { openDataStore, writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { python } from "../binary/gdal.js";
import { featuresOf, readAll } from "../features.js";
import { geoPackageAfter, listed, THINGS } from "./files.js";

const rowsOf = (store, layer) =>
  Array.from(store.getFeatureSource(layer).getFeatures(), (feature) => [feature.id, ...feature.getAttributes()]);

it("prints nothing while SQLite loads, works or fails", async () => {
  const spies = ["log", "warn", "error", "debug"].map((name) => vi.spyOn(console, name));
  const path = await geoPackageAfter();
  expect((await readAll(path)).rows).toEqual(THINGS);
  await expect(readAll(readFileSync(path).subarray(0, 5000))).rejects.toMatchObject({ code: "DAMAGED" });
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

it("reads views and tables with any kind of key, and passes over tiles and views that cannot run", async () => {
  const store = await openDataStore(
    await geoPackageAfter(
      "CREATE VIEW keyed AS SELECT fid, upper(name) AS loud, n * 0.5 AS half FROM things WHERE n > 1 ORDER BY n DESC",
      "CREATE VIEW repeated AS SELECT a.fid FROM things a, things b WHERE a.n = 1 AND b.n < 3",
      "CREATE VIEW foreign_one AS SELECT ST_Buffer(geom, 1) FROM things",
      "CREATE TABLE codes (code TEXT PRIMARY KEY) WITHOUT ROWID",
      "CREATE TABLE plain (word TEXT)",
      "CREATE TABLE huge (id INTEGER PRIMARY KEY)",
      "INSERT INTO codes VALUES ('a')",
      "INSERT INTO plain (rowid, word) VALUES (7, 'b')",
      "INSERT INTO huge VALUES (-1), (9223372036854775807)",
      ...["keyed", "repeated", "foreign_one", "codes", "plain", "huge", "gone"].map((name) => listed(name)),
      listed("photo", "tiles"),
    ),
  );
  expect(
    Object.fromEntries(
      store
        .getTypeNames()
        .slice(1)
        .map((name) => [name, rowsOf(store, name)]),
    ),
  ).toEqual({
    keyed: [
      ["keyed.3", "THREE", 1.5],
      ["keyed.2", "TWO", 1],
    ],
    repeated: [
      ["repeated.1", 1],
      ["repeated.2", 1],
    ],
    codes: [["codes.1", "a"]],
    plain: [["plain.7", "b"]],
    huge: [["huge.-1"], ["huge.9223372036854775807"]],
  });
  expect(store.getFeatureSource("huge").getCount("IN ('huge.9223372036854775807')")).toBe(1);
  expect(store.warnings.join("\n")).toMatch(
    /foreign_one: .*ST_Buffer.*\n.*gone: .*no such table\n.*photo: it holds tiles/,
  );
  await expect(store.getFeatureSource("keyed").removeFeatures("INCLUDE")).rejects.toMatchObject({ code: "READ_ONLY" });
  store.close();
});

it.each([
  ["3000000000", "Long", [1, 2, 3e9]],
  ["2.5", "Double", [1, 2, 2.5]],
  ["'n/a'", "String", ["1", "2", "n/a"]],
  ["x'07'", "Object", [1, 2, Uint8Array.of(7)]],
  ["''", "Integer", [1, 2, null]],
])("widens an Integer column that holds %s to %s", async (literal, binding, values) => {
  const { schema, rows, warnings } = await readAll(
    await geoPackageAfter(`UPDATE things SET n = ${literal} WHERE n = 3`),
  );
  expect([schema.getDescriptor("n").binding, rows.map((row) => row[2])]).toEqual([binding, values]);
  expect(warnings).toHaveLength(binding === "Integer" ? 0 : 1);
});

it("does not promise a type of geometry that the rows break", async () => {
  const path = await geoPackageAfter("UPDATE gpkg_geometry_columns SET geometry_type_name = 'MULTIPOINT'");
  expect((await readAll(path)).schema.geometryDescriptor.binding).toBe("Geometry");
});

it.each([
  ["4750000000000000" + "00000000013ff00000000000004000000000000000", "POINT (1 2)"],
  ["4750000100000000" + "010d00000000000000", /layer things, record 2: .*13 is not a geometry type/],
  ["4750000100000000" + "0102000000ffffff7f", /layer things, record 2: .*2147483647 items cannot fit/],
  ["0001", /layer things, record 2: the value is not a GeoPackage geometry/],
])("reads or refuses the blob %s", async (hex, expected) => {
  const drops = ["update1", "update2", "update3", "update4"].map((name) => `DROP TRIGGER rtree_things_geom_${name}`);
  const reading = readAll(await geoPackageAfter(...drops, `UPDATE things SET geom = x'${hex}' WHERE n = 2`));
  if (typeof expected === "string") expect((await reading).rows[1][0]).toBe(expected);
  else await expect(reading).rejects.toThrow(expected);
});

it("does not trust an index that lacks rows", async () => {
  const store = await openDataStore(await geoPackageAfter("DELETE FROM rtree_things_geom WHERE id = 2"));
  expect(store.getFeatureSource().getCount("BBOX(geom, 0, 0, 9, 9)")).toBe(3);
  expect(store.warnings).toEqual([expect.stringContaining("out of date")]);
  store.close();
});

it.each([
  ["WITH RECURSIVE r(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM r) SELECT max(i) AS i FROM r", /far more work/],
  ["SELECT zeroblob(900000000) AS b", /larger than/],
])("gives up on the view %s", async (sql, reason) => {
  const { rows, warnings } = await readAll(await geoPackageAfter(`CREATE VIEW v AS ${sql}`, listed("v")));
  expect([rows, warnings]).toEqual([THINGS, [expect.stringMatching(reason)]]);
});

it("reads a file that is flagged for a write-ahead log, and refuses a log or a journal that it cannot apply", async () => {
  const path = await geoPackageAfter();
  writeFileSync(path, readFileSync(path).fill(2, 18, 20));
  expect(await readAll(path)).toMatchObject({ rows: THINGS, warnings: [] });
  expect((await readAll(readFileSync(path))).warnings).toEqual([expect.stringContaining("-wal")]);
  writeFileSync(`${path}-wal`, "not a log");
  await expect(readAll(path)).rejects.toThrow(/a.gpkg-wal: it is not a write-ahead log/);
  writeFileSync(`${path}-journal`, Uint8Array.of(0xd9, 0xd5, 0x05, 0xf9));
  await expect(readAll(path)).rejects.toMatchObject({ code: "LOCKED" });
  await writeFeatures(featuresOf("n:Integer", [[1]]), path, { overwrite: true });
  expect([existsSync(`${path}-wal`), existsSync(`${path}-journal`)]).toEqual([false, false]);
});

describeWith(["gdal"], "a file that another program left with a write-ahead log", () => {
  it("is read as of its last commit, and not edited", async () => {
    const path = await geoPackageAfter("CREATE TABLE notes (fid INTEGER PRIMARY KEY, note TEXT)", listed("notes"));
    const script = `import os
db = sqlite3.connect(sys.argv[1], isolation_level=None)
db.execute("PRAGMA journal_mode = WAL"); db.execute("PRAGMA cache_size = 1")
for note in ["kept", "long" * 9000]: db.execute("INSERT INTO notes (note) VALUES (?)", (note,))
db.execute("BEGIN"); db.execute("UPDATE notes SET note = ?", ("never committed" * 9000,))
os._exit(0)`;
    python(script, path);
    const store = await openDataStore(path);
    expect(rowsOf(store, "notes")).toEqual([
      ["notes.1", "kept"],
      ["notes.2", "long".repeat(9000)],
    ]);
    await expect(store.getFeatureSource("notes").removeFeatures("INCLUDE")).rejects.toThrow(/a.gpkg-wal/);
    store.close();
  });
});

it("reads a damaged file, or gives a typed error that names it", async () => {
  const rows = [["LINESTRING (0 0, 1 1)", "é", new Date(0), { a: 1 }]];
  const { bytes } = await writeFeaturesToBytes(
    featuresOf("g:LineString:srid=4326,s:String,d:Date,j:JSON", rows),
    "a.gpkg",
  );
  // Most of a small database is empty space, where a change would test nothing.
  const used = [...bytes.keys()].filter((i) => bytes[i] !== 0 || i % 4096 < 12);
  const place = fc.noBias(fc.nat(used.length - 1)).map((i) => used[i]);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 }), async (edits) => {
      const copy = bytes.slice();
      for (const [at, value] of edits) copy[at] = value;
      try {
        using store = await openDataStore({ "a.gpkg": copy });
        for (const source of store.getTypeNames().map((name) => store.getFeatureSource(name))) {
          expect(source.getFeatures().toArray()).toHaveLength(source.getCount());
          if (source.getSchema().indexOf("g") === 0) source.getCount("BBOX(g, -9, -9, 9, 9)");
        }
      } catch (error) {
        if (!(error instanceof GeoError)) throw error;
        if (error.name === "FormatError") expect(error.file).toBe("a.gpkg");
      }
    }),
    { numRuns: 150 },
  );
});
