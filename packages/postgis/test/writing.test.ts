import { createType } from "@geo/data-utilities";
import {
  AsyncFeatureSource,
  createPoint,
  ListFeatureCollection,
  SimpleFeature,
  SimpleFeatureTypeBuilder,
  toAsyncSource,
} from "@geo/feature";
import { FeatureBatch } from "@geo/feature/batch";
import { equalsIgnoreMetadata, parseCRS } from "@geo/referencing";
import { describeWith } from "@geo/testing";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { openDataStore, writeFeatures } from "../src/index.js";
import { database, failure, features, idsOf, open, TOWNS, towns, valuesOf } from "./fixtures.js";

/** A batch for each feature, and a call before each but the first. */
function oneByOne(given, between = () => {}) {
  const { schema } = given;
  return new AsyncFeatureSource({
    schema,
    async *scanBatches() {
      for (const [i, feature] of [...given].entries()) {
        if (i > 0) await between();
        yield FeatureBatch.of(schema, [feature]);
      }
    },
  });
}

function table(columns, ...rows) {
  const builder = new SimpleFeatureTypeBuilder().setName("given");
  for (const [name, binding, options] of columns) builder.add(name, binding, options);
  const schema = builder.buildFeatureType();
  return new ListFeatureCollection(
    schema,
    rows.map((row, i) => new SimpleFeature(schema, row, `f${i}`)),
  );
}

describeWith(["postgis"], "writing", () => {
  let db: Awaited<ReturnType<typeof database>>;
  beforeAll(async () => {
    db = await database();
  });
  const names = (name) => db.psql(`SELECT name FROM ${name} ORDER BY name`).join();
  const typeOf = (name) =>
    db.psql(
      `SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = '${name}'::regclass AND attname = 'geom'`,
    )[0];
  const elm = () => features(TOWNS, "POINT (7 8)|Elm|5");
  async function store() {
    const opened = await openDataStore(db.url);
    onTestFinished(() => opened.close());
    return opened;
  }

  test("makes a table with a key and a spatial index, and then wants to be told what to do with it", async () => {
    const url = db.table("made");
    expect(await writeFeatures(towns(), url)).toEqual({ count: 3, warnings: [] });
    expect(db.psql("SELECT fid, ST_AsEWKT(geom), name, pop FROM made LIMIT 1")).toEqual([
      "1|SRID=4326;POINT(1 2)|Aster|300",
    ]);
    await expect(writeFeatures(elm(), url)).rejects.toThrow(failure("LAYER_EXISTS", 'the "overwrite" option'));
    await writeFeatures(elm(), url, { append: true });
    expect(db.psql("SELECT fid FROM made WHERE name = 'Elm'")).toEqual(["4"]);
    await writeFeatures(elm(), url, { overwrite: true, idAttribute: "was" });
    expect(db.psql("SELECT fid, name, was FROM made")).toEqual(["1|Elm|f0"]);
    expect(db.psql("SELECT relname FROM pg_class WHERE relname ~ '^(made|geo_)' ORDER BY 1")).toEqual([
      "made",
      "made_fid_seq",
      "made_geom_idx",
      "made_pkey",
    ]);
    await expect(writeFeatures(elm(), db.table("nowhere.made"))).rejects.toThrow(
      failure("UNKNOWN_LAYER", 'no schema "nowhere"'),
    );
  });

  test("keeps names and values with quotes and semicolons as text", async () => {
    const [odd, column] = [`x"; DROP TABLE made; --$1`, `a'"); DELETE FROM made; --`];
    db.psql('CREATE SCHEMA "my.schema"');
    await writeFeatures(table([[column, "String"]], [odd], ["\\."]), db.table(`"my.schema".${odd}`));
    const source = await (await store()).getFeatureSource(`"my.schema".${odd}`);
    expect(await source.modifyFeatures({ [column]: column }, `"${column.replaceAll('"', '""')}" = '${odd}'`)).toBe(1);
    expect([source.schema.typeName, ...(await valuesOf(source, column))]).toEqual([odd, column, "\\."]);
  });

  test("renames what cannot name a column, replaces NUL, and says so; an append finds those columns again", async () => {
    const long = "é".repeat(40);
    const given = () =>
      table(
        [
          [`${long}a`, "Integer"],
          [`${long}b`, "Integer"],
          ["xmin", "Integer"],
          ["xmin_2", "Integer"],
          ["fid", "String"],
          ["j", "JSON"],
        ],
        [1, 2, 3, 4, "a\0b", ["\0", "\\u0000"]],
      );
    const { warnings } = await writeFeatures(given(), db.table("renamed"));
    expect(warnings).toHaveLength(5);
    await writeFeatures(given(), db.table("renamed"), { append: true });
    const row = {
      ["é".repeat(31)]: 1,
      [`${"é".repeat(30)}_2`]: 2,
      xmin_3: 3,
      xmin_2: 4,
      fid: "a\ufffdb",
      j: ["\ufffd", "\\u0000"],
    };
    expect(Array.from(await (await open(db.table("renamed"))).collect(), (one) => one.toObject())).toEqual([row, row]);
    await expect(writeFeatures(elm(), db.table(long))).rejects.toThrow(failure("INVALID_OPTION", "63 bytes"));
  });

  test.each([
    ["geometry(PointZ,4326)", "Point", "<null>", "POINT Z (1 2 3)", "POINT EMPTY"],
    ["geometry(LineStringM,4326)", "LineString", "LINESTRING M (1 2 3, 4 5 6)"],
    ["geometry", "Point", "POINT (1 2)", "POINT Z (1 2 3)"],
    ["geometry(Geometry,4326)", "Geometry", "POINT (1 2)", "GEOMETRYCOLLECTION (POINT (1 2))"],
  ])("makes a %s of the shapes that come", async (expected, binding, ...shapes) => {
    await writeFeatures(oneByOne(features(`geom:${binding}:srid=4326`, ...shapes)), db.table("typed"), {
      overwrite: true,
    });
    expect(typeOf("typed")).toBe(expected);
    expect(db.psql("SELECT count(*), Find_SRID('public', 'typed', 'geom') FROM typed")).toEqual([
      `${shapes.length}|4326`,
    ]);
  });

  test("puts x first, reprojects, and adds a CRS without a code to spatial_ref_sys once, in a form that PostGIS can use", async () => {
    const latLon = table(
      [["geom", "Point", { crs: parseCRS("EPSG:4326", { axisOrder: "authority" }) }]],
      [createPoint([60, 10])],
    );
    await writeFeatures(latLon, db.table("swapped"));
    expect(db.psql("SELECT ST_AsEWKT(geom) FROM swapped")).toEqual(["SRID=4326;POINT(10 60)"]);
    const reprojectTo = "+proj=laea +lat_0=59 +lon_0=11 +x_0=100 +y_0=200 +datum=WGS84 +units=m";
    for (const name of ["own_a", "own_b"]) await writeFeatures(latLon, db.table(name), { reprojectTo });
    expect(
      db.psql(
        "SELECT ST_SRID(a.geom), ST_AsText(ST_Transform(b.geom, 4326), 7) FROM own_a a JOIN own_b b ON a.geom = b.geom",
      ),
    ).toEqual(["910000|POINT(10 60)"]);
    expect(equalsIgnoreMetadata((await open(db.table("own_b"))).schema.crs, reprojectTo)).toBe(true);
  });

  test("appends to another program's table by its names and types, and refuses what would be cut to fit", async () => {
    db.psql(`CREATE TABLE theirs (gid serial PRIMARY KEY, shape geometry(MultiPoint, 4326), name varchar(5), pop int2,
      day date, seen timestamptz, tags int8[], twice int GENERATED ALWAYS AS (2 * pop) STORED)`);
    const add = (spec, ...lines) => writeFeatures(features(spec, ...lines), db.table("theirs"), { append: true });
    await add(
      "geom:Point:srid=4326,NAME:String,pop:Double,seen:String,tags:String",
      "POINT (1 2)|Elm|4.0|2020-01-01T00:00|[9007199254740993]",
    );
    expect(
      db.psql("SELECT gid, ST_AsText(shape), name, twice, extract(epoch FROM seen)::int8, tags FROM theirs"),
    ).toEqual(["1|MULTIPOINT((1 2))|Elm|8|1577836800|{9007199254740993}"]);
    for (const [code, words, spec, ...lines] of [
      ["INVALID_VALUE", "feature f1, column pop: 2.5 is not a Long", "pop:Double", "1", "2.5"],
      ["INVALID_VALUE", "feature 2 of the input, column name: value too long", "name:String", "Fir", "Juniper"],
      ["INVALID_VALUE", "is not a LocalDate", "day:String", "2020-01-01T10:00"],
      ["INVALID_VALUE", "the shape is XYZ, but the column is XY", "geom:Point", "POINT Z (1 2 3)"],
      ["INVALID_VALUE", "the shape is a LineString", "geom:Geometry", "LINESTRING (0 0, 1 1)"],
      ["CRS_MISMATCH", "shape is in EPSG:4326", "geom:Point:srid=3857", "POINT (1 2)"],
      ["INVALID_FEATURE", "Did you mean name?", "nmae:String", "Fir"],
    ])
      await expect(add(spec, ...lines)).rejects.toThrow(failure(code, words));
    expect(names("theirs")).toBe("Elm");
  });

  test.each([{ overwrite: true }, { append: true }])(
    "with %o leaves the old table whole after a failure, a cancel or a lost connection",
    async (mode) => {
      await writeFeatures(elm(), db.table("whole"), { overwrite: true });
      const controller = new AbortController();
      const kill = () =>
        db.psql("SELECT pg_terminate_backend(pid, 20000) FROM pg_stat_activity WHERE application_name = 'geo'");
      for (const [between, error] of [
        [() => JSON.parse("{"), SyntaxError],
        [kill, failure("CONNECTION_LOST")],
        [() => controller.abort(new Error("enough")), "enough"],
      ]) {
        await expect(
          writeFeatures(oneByOne(towns(), between), db.table("whole"), { ...mode, signal: controller.signal }),
        ).rejects.toThrow(error);
        expect(names("whole")).toBe("Elm");
      }
      expect(db.psql("SELECT count(*) FROM pg_class WHERE relname ~ '^geo_'")).toEqual(["0"]);
    },
  );

  test("reads and writes the same table, and keeps its keys", async () => {
    const url = db.table("itself");
    await writeFeatures(towns(), url);
    const source = await open(url);
    await writeFeatures(source.getFeatures("pop < 300"), url, { overwrite: true });
    await writeFeatures(source, url, { append: true });
    expect(await idsOf(source)).toEqual(["itself.2", "itself.3", "itself.4", "itself.5"]);
    expect(names("itself")).toBe("Birch,Birch,Cedar,Cedar");
  });

  test("replaces the rows of a table that has views and grants, and will not lose the views for other columns", async () => {
    const url = db.table("base");
    await writeFeatures(elm(), url);
    db.psql("CREATE VIEW above AS SELECT name FROM base; GRANT SELECT ON base TO PUBLIC");
    await writeFeatures(towns(), url, { overwrite: true });
    await writeFeatures(elm(), url, { append: true });
    expect(names("above")).toBe("Aster,Birch,Cedar,Elm");
    const other = () => writeFeatures(features("name:String", "Fir"), url, { overwrite: true });
    await expect(other()).rejects.toThrow(
      failure("HAS_DEPENDENTS", "differ (geom, pop), and a new table would lose its views (above)"),
    );
    await expect((await store()).removeSchema("base")).rejects.toThrow(failure("HAS_DEPENDENTS", "view above"));
    await expect(writeFeatures(elm(), db.table("above"), { overwrite: true })).rejects.toThrow(failure("READ_ONLY"));
    db.psql("DROP VIEW above");
    expect((await other()).warnings).toEqual([expect.stringContaining("without the old one's grants")]);
  });

  test("gives up on a table that someone goes on reading", async () => {
    await writeFeatures(towns(), db.table("held"));
    await (await open(db.table("held"))).batches().next();
    await expect(writeFeatures(elm(), db.table("held"), { overwrite: true, timeout: 3000 })).rejects.toThrow(
      failure("LOCKED"),
    );
    expect(names("held")).toBe("Aster,Birch,Cedar");
  });

  test("through a store creates, fills, edits and drops a table", async () => {
    const opened = await store();
    const schema = await opened.createSchema(createType("edited", TOWNS));
    expect([schema.crs.id, typeOf("edited")]).toEqual(["EPSG:4326", "geometry(Point,4326)"]);
    await expect(opened.createSchema(schema)).rejects.toThrow(failure("LAYER_EXISTS"));
    expect(await opened.getTypeNames()).toContain("edited");
    const source = await opened.getFeatureSource("edited");
    await source.addFeatures(toAsyncSource(towns()));
    await source.setFeatures(source.getFeatures("pop < 300"));
    await source.addFeatures(elm());
    expect(await source.modifyFeatures({ pop: "7", geom: createPoint([9, 9]) }, "name = 'Elm'")).toBe(1);
    const change = (town) =>
      town.getAttribute("pop") > 100 ? { pop: null } : { name: `${town.getAttribute("name")}!` };
    expect(await source.modifyFeatures(change, "BBOX(geom, 0, 0, 6, 6)")).toBe(2);
    expect(db.psql("SELECT name, pop, ST_AsEWKT(geom) FROM edited ORDER BY 1")).toEqual([
      "Birch!|100|SRID=4326;POINT(3 4)",
      "Cedar||SRID=4326;POINT(5 6)",
      "Elm|7|SRID=4326;POINT(9 9)",
    ]);
    await expect(source.modifyFeatures({ people: 1 }, "EXCLUDE")).rejects.toThrow(failure("UNKNOWN_ATTRIBUTE"));
    expect([await source.removeFeatures("strLength(name) = 3"), await source.removeFeatures("pop IS NULL")]).toEqual([
      1, 1,
    ]);
    expect(names("edited")).toBe("Birch!");
    await opened.removeSchema("edited");
    expect(await opened.getTypeNames()).not.toContain("edited");
  });

  test("edits each row of a partitioned table without a key once, all or nothing, and notices another's change", async () => {
    db.psql(`CREATE TABLE parted (n int, name varchar(4)) PARTITION BY RANGE (n);
      CREATE TABLE low PARTITION OF parted FOR VALUES FROM (0) TO (500); CREATE TABLE high PARTITION OF parted DEFAULT;
      INSERT INTO parted SELECT generate_series(1, 1000)`);
    const source = await (await store()).getFeatureSource("parted");
    const n = (row) => row.getAttribute("n");
    expect(await source.modifyFeatures((row) => ({ n: n(row) + 100 }), "abs(n) > 300")).toBe(700);
    await expect(source.modifyFeatures((row) => ({ name: String(n(row) * 10) }), "INCLUDE")).rejects.toThrow(
      failure("INVALID_VALUE", "too long"),
    );
    function meddle(row) {
      if (n(row) === 1) db.psql("UPDATE parted SET n = n WHERE n = 1100");
      return { name: "x" };
    }
    await expect(source.modifyFeatures(meddle, "INCLUDE")).rejects.toThrow(failure("WRITE_CONFLICT"));
    expect(db.psql("SELECT sum(n), count(name) FROM parted")).toEqual([`${500500 + 70000}|0`]);
  });
});
