import { ff, toWKT } from "@geo/feature";
import { equalsIgnoreMetadata } from "@geo/referencing";
import { describeWith } from "@geo/testing";
import { beforeAll, expect, test } from "vitest";
import { writeFeatures } from "../src/index.js";
import { database, failure, idsOf, open, valuesOf } from "./fixtures.js";

// biome-ignore format: a table
const TYPES = [
  ["smallint", "-32768", "Integer", -32768],
  ["bigint", "9223372036854775807", "Long", 9223372036854775807n],
  ["real", "0.1", "Float", 0.1],
  ["double precision", "0.30000000000000004", "Double", 0.30000000000000004],
  ["double precision", "-0", "Double", -0],
  ["double precision", "NaN", "Double", Number.NaN],
  ["numeric(12,2)", "1234567890.12", "Double", 1234567890.12],
  ["numeric(18,0)", "123456789012345678", "Long", 123456789012345678n],
  ["numeric", "19.99", "Double", 19.99],
  ["numeric", "9007199254740993", "Long", 9007199254740993n],
  ["numeric(40,10)", "12345678901234567890.0123456789", "String", "12345678901234567890.0123456789"],
  ["boolean", "f", "Boolean", false],
  ["text", "a\tb\\N\r\n\\.\n'\";😀", "String", "a\tb\\N\r\n\\.\n'\";😀"],
  ["character varying(5)", "", "String", ""],
  ["character(5)", "ab", "String", "ab"],
  ["uuid", "A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11", "UUID", "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"],
  ["bytea", "\\x00ff5c", "Binary", new Uint8Array([0, 255, 92])],
  ["date", "0099-02-03", "LocalDate", "0099-02-03"],
  ["date", "infinity", "String", "infinity"],
  ["date", "0044-03-15 BC", "String", "0044-03-15 BC"],
  ["time without time zone", "23:59:59.000001", "LocalTime", "23:59:59.000001"],
  ["time with time zone", "10:00+05:45", "String", "10:00:00+05:45"],
  ["timestamp without time zone", "2024-02-03 04:05:06.123456", "LocalDateTime", "2024-02-03T04:05:06.123456"],
  ["timestamp with time zone", "1890-02-03 04:05:06.789+02", "Date", new Date("1890-02-03T02:05:06.789Z")],
  ["timestamp with time zone", "2024-02-03 04:05:06.123456+02", "String", "2024-02-03T02:05:06.123456Z"],
  ["interval", "1 mon -2 days 03:00", "String", "P1M-2DT3H"],
  ["jsonb", '{"a": [1.50, null, "x\\ty"]}', "JSON", { a: [1.5, null, "x\ty"] }, '{"a": [1.5, null, "x\\ty"]}'],
  ["jsonb", '"text"', "JSON", "text"],
  ["jsonb", '{"id": 12345678901234567891}', "String", '{"id": 12345678901234567891}'],
  ["integer[]", "{{1,2},{3,NULL}}", "JSON", [[1, 2], [3, null]]],
  ["text[]", '{"a,b","\\"","NULL",NULL,"\\\\"}', "JSON", ["a,b", '"', "NULL", null, "\\"]],
  ["bigint[]", "{9007199254740993}", "String", "{9007199254740993}"],
  ["inet", "10.0.0.0/8", "String", "10.0.0.0/8"],
];

describeWith(["postgis"], "reading a table", () => {
  let db: Awaited<ReturnType<typeof database>>;
  beforeAll(async () => {
    db = await database();
  });
  const wktOf = async (source, name = "geom") => (await valuesOf(source, name)).map((shape) => shape && toWKT(shape));

  test("gives each type's values whole, and a copy of the table has the same types and values", async () => {
    const names = TYPES.map((_, i) => `c${i}`);
    db.psql(`CREATE TABLE kinds (${TYPES.map(([type], i) => `c${i} ${type}`)});
      INSERT INTO kinds VALUES (${TYPES.map(([, text]) => `$$${text}$$`)}), (${TYPES.map(() => "NULL")})`);
    const source = await open(db.table("kinds"));
    const [full, empty] = await source.collect();
    expect(source.schema.attributeDescriptors.map(({ binding }) => binding)).toEqual(TYPES.map((type) => type[2]));
    expect(full.getAttributes()).toEqual(TYPES.map((type) => type[3]));
    expect(empty.getAttributes()).toEqual(TYPES.map(() => null));
    expect(source.warnings).toHaveLength(6);
    expect(source.warnings[0]).toMatch(
      /c10 is read as text, since a Double cannot hold 12345678901234567890.0123456789/,
    );

    await writeFeatures(source, db.table("kinds_copy"));
    const dump = (table) =>
      db.psql(`SET extra_float_digits = 3; SELECT ${names} FROM ${table};
        SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = '${table}'::regclass AND attname ~ '^c[0-9]' ORDER BY attnum`);
    expect(dump("kinds_copy")).toEqual(dump("kinds").map((line) => line.replace("1.50", "1.5")));
  });

  test("reads a domain as its type, an enum as text, and a numeric that a double was printed into as a Double", async () => {
    db.psql(`CREATE TYPE mood AS ENUM ('sad', 'glad'); CREATE DOMAIN size AS int CHECK (VALUE > 0); CREATE DOMAIN big AS size;
      CREATE DOMAIN spot AS geometry(PointZ, 3857);
      CREATE TABLE own (m mood, ms mood[], s big, geom spot, n numeric(24,15), third numeric);
      INSERT INTO own VALUES ('glad', '{sad}', 3, 'SRID=3857;POINT Z (1 2 3)', 123.456000000000003, 1000 / 3.0)`);
    const source = await open(db.table("own"));
    const [feature] = await source.collect();
    expect(feature.toObject()).toMatchObject({
      m: "glad",
      ms: ["sad"],
      s: 3,
      n: 123.456,
      third: "333.3333333333333333",
    });
    expect([source.schema.geometryDescriptor.binding, source.schema.crs.id]).toEqual(["Point", "EPSG:3857"]);
    expect(await valuesOf(await open(`${db.table("own")}&numeric=double`), "third")).toEqual([1000 / 3]);
  });

  test("refuses a late value that does not fit the type that the first ones gave, with the remedy", async () => {
    db.psql(`CREATE TABLE late AS SELECT CASE WHEN n < 20100 THEN date '2020-01-01' ELSE 'infinity' END AS day,
      ST_SetSRID(ST_MakePoint(0, 0), CASE WHEN n < 20100 THEN 4326 ELSE 3857 END) AS geom FROM generate_series(1, 20100) n`);
    const source = await open(db.table("late"));
    const last = (name) => ({ properties: [name], startIndex: 20099 });
    await expect(source.getFeatures(last("day")).collect()).rejects.toThrow(
      failure(
        "INVALID_VALUE",
        'feature late.20100, column day: a LocalDate cannot hold infinity; the "textColumns" option',
      ),
    );
    const mixed = failure("CRS_MISMATCH", "geom mixes the SRIDs 4326 and 3857");
    await expect(source.getFeatures(last("geom")).collect()).rejects.toThrow(mixed);
    await expect(source.getBounds()).rejects.toThrow(mixed);
    const told = await open(db.table("late"), { textColumns: ["day"], crs: "EPSG:3857" });
    expect(await valuesOf(told.getFeatures({ startIndex: 20099 }), "day")).toEqual(["infinity"]);
    expect((await told.getBounds()).toBBox()).toEqual([0, 0, 0, 0]);
  });

  test("keeps Z, M, empty shapes and collections, in geometry and geography, and so does a copy", async () => {
    // biome-ignore format: a list
    const shapes = [
      "POINT EMPTY", "POINT ZM (1 2 3 4)", "LINESTRING M (0 0 1, 1 1 2)", "POLYGON EMPTY", "MULTIPOINT ((1 2), (3 4))",
      "POLYGON Z ((0 0 1, 4 0 1, 4 4 1, 0 0 1), (2 1 0, 3 1 0, 3 2 0, 2 1 0))", "GEOMETRYCOLLECTION EMPTY",
      "GEOMETRYCOLLECTION (POINT (0.1 0.30000000000000004), MULTILINESTRING ((0 0, 1 1)))",
    ];
    db.psql(`CREATE TABLE shapes (geom geometry, geog geography, utm geometry(Point, 32633));
      INSERT INTO shapes SELECT ST_GeomFromText(t, 4258), ST_GeogFromText(t) FROM unnest(ARRAY[${shapes.map((one) => `'${one}'`)}, NULL]) t`);
    const source = await open(db.table("shapes"));
    expect(source.schema.attributeDescriptors.map(({ crs }) => crs.id)).toEqual([
      "EPSG:4258",
      "EPSG:4326",
      "EPSG:32633",
    ]);
    expect(await wktOf(source)).toEqual([...shapes, null]);
    expect(await wktOf(source, "geog")).toEqual([...shapes, null]);
    await writeFeatures(source, db.table("shapes_copy"));
    const dump = (table) =>
      db.psql(`SELECT geom, geog, pg_typeof(geog), Find_SRID('public', '${table}', 'utm') FROM ${table}`);
    expect(dump("shapes_copy")).toEqual(dump("shapes"));
    expect(db.psql("SELECT Find_SRID('public', 'shapes_copy', 'geom')")).toEqual(["4258"]);
  });

  test("reads arcs as chords with a warning, and surfaces as polygons", async () => {
    db.psql(`CREATE TABLE curves (geom geometry(CurvePolygon), tin geometry(TinZ), triangle geometry(Triangle));
      INSERT INTO curves VALUES ('CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))', 'TIN Z (((0 0 0, 1 0 0, 0 1 1, 0 0 0)))', 'TRIANGLE ((0 0, 1 0, 0 1, 0 0))')`);
    const source = await open(db.table("curves"));
    const [feature] = await source.collect();
    expect(feature.getAttributes().map(({ type }) => type)).toEqual(
      source.schema.attributeDescriptors.map(({ binding }) => binding),
    );
    expect(feature.getDefaultGeometry().getArea()).toBeCloseTo(Math.PI, 2);
    expect(source.warnings).toEqual([expect.stringContaining("in column geom, circular arcs were read as chords")]);
  });

  test("finds a CRS in spatial_ref_sys, has none for SRID 0 or an unknown one, and refuses a mixture", async () => {
    const albers = "+proj=aea +lat_0=10 +lon_0=20 +lat_1=5 +lat_2=15 +x_0=1000 +y_0=2000 +ellps=GRS80 +units=m";
    db.psql(`INSERT INTO spatial_ref_sys VALUES (990001, 'mine', 4326, NULL, '${albers}');
      CREATE TABLE placed (own geometry(Point, 990001), zero geometry(Point), unknown geometry(Point, 990002));
      CREATE VIEW mixture AS SELECT ST_SetSRID(ST_MakePoint(1, 2), srid) AS geom FROM unnest('{4326,3857}'::int[]) srid`);
    const { schema, warnings } = await open(db.table("placed"));
    const [own, ...others] = schema.attributeDescriptors.map(({ crs }) => crs);
    expect(equalsIgnoreMetadata(own, albers)).toBe(true);
    expect(others).toEqual([undefined, undefined]);
    expect(warnings).toEqual([expect.stringContaining("no usable SRID 990002")]);
    await expect(open(db.table("mixture"))).rejects.toThrow(failure("CRS_MISMATCH", "mixes the SRIDs 3857 and 4326"));
  });

  test("takes ids from the key, and hides only a key that numbers the rows", async () => {
    db.psql(`CREATE TABLE k1 (ogc_fid serial PRIMARY KEY, n int); INSERT INTO k1 VALUES (9, 1), (2, 2);
      CREATE TABLE k2 (id bigint PRIMARY KEY); INSERT INTO k2 VALUES (9007199254740993), (-4);
      CREATE TABLE k3 (code text PRIMARY KEY); INSERT INTO k3 VALUES ('NO'), ('DK');
      CREATE TABLE k4 (a int, b text, PRIMARY KEY (b, a)); INSERT INTO k4 VALUES (1, 'y'), (2, 'x,')`);
    const expected = {
      k1: ["k1.2", "k1.9"],
      k2: ["k2.-4", "k2.9007199254740993"],
      k3: ["DK", "NO"],
      k4: ['fid-("x,",2)', "fid-(y,1)"],
    };
    const names = [];
    for (const [table, ids] of Object.entries(expected)) {
      const source = await open(db.table(table));
      expect(await idsOf(source)).toEqual(ids);
      expect(await idsOf(source.getFeatures(ff.id([ids[1], "k1.02", "other"])))).toEqual([ids[1]]);
      names.push(source.schema.attributeDescriptors.map(({ localName }) => localName).join());
    }
    expect(names).toEqual(["n", "id", "code", "a,b"]);
  });

  test("keeps a view's own order in pages and in ties, and refuses to search for its ids", async () => {
    db.psql("CREATE VIEW backwards AS SELECT n, n % 2 AS odd FROM generate_series(1, 99) n ORDER BY n DESC");
    const source = await open(db.table("backwards"));
    const page = source.getFeatures({ startIndex: 40, maxFeatures: 2 });
    expect([await valuesOf(page, "n"), await idsOf(page)]).toEqual([
      [59, 58],
      ["backwards.41", "backwards.42"],
    ]);
    expect(await valuesOf(source.getFeatures({ sortBy: "odd", startIndex: 48, maxFeatures: 3 }), "n")).toEqual([
      2, 99, 97,
    ]);
    expect(await idsOf(source.getFeatures({ startIndex: 4e9 }))).toEqual([]);
    expect(() => source.getFeatures(ff.id("backwards.1"))).toThrow(failure("INVALID_QUERY", "no primary key"));
  });
});
