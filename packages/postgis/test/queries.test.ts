import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ff, MemoryDataStore } from "@geo/feature";
import { describeWith } from "@geo/testing";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readFeatures } from "../src/index.js";
import { database, idsOf, open } from "./fixtures.js";

// biome-ignore format: a list
const TEXTS = ["", "a", "A", "b", "B ", "ab", "a%", "a_b", "a\\b", "é", "É", "ß", "ss", "İ", "ı", "I", "K", "k", "ſ", "10", "9", "～", "😀", "'; DROP TABLE odd; --"];
const INSTANTS = ["2020-01-01T00:00:00Z", "2019-12-31T23:59:59.999Z", "2020-01-01T20:00:00Z", "2021-01-03T00:00:00Z"];
const FINE = [...INSTANTS, "2020-01-01T00:00:00.000001Z"];
const UUIDS = ["a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11", "00000000-0000-0000-0000-00000000000f"];
// biome-ignore format: a list
const SHAPES = [
  "POINT (10 60)", "POINT (185 5)", "POINT EMPTY", "LINESTRING (179 0, -179 10)", "LINESTRING (-60 60, 60 60)",
  "POLYGON ((0 0, 20 0, 0 20, 0 0))", "POLYGON ((0 0, 9 9, 9 0, 0 9, 0 0))", "POLYGON ((0 80, 120 80, -120 80, 0 80))",
  "POLYGON ((170 -5, -170 -5, -170 5, 170 5, 170 -5))", "MULTIPOINT (0.1 0.1, 30 30)",
];
const quoted = (text) => `'${text.replaceAll("'", "''")}'`;

/** Each column's type, and the values that it draws on. */
const COLUMNS = {
  i: ["int", [0, 1, -1, 7, -7, 2, 10, 2147483647, -2147483648]],
  big: ["bigint", [0, 7, "9007199254740992", "9007199254740993", "-9223372036854775808"]],
  d: ["float8", [0, "-0", 0.1, 0.30000000000000004, 7, -1.5, "NaN", "Infinity", 1e308, 2 ** 53]],
  f: ["real", [0.1, 7, "NaN", 16777216, "-Infinity"]],
  money: ["numeric(8,2)", [0.1, 7, -1.5, "NaN"]],
  n: ["numeric", [0.1, "0.10000000000000001", 0.30000000000000004, 7]],
  t: ['text COLLATE "en-x-icu"', TEXTS],
  loose: ["text COLLATE caseless", TEXTS],
  ci: ["citext", TEXTS],
  padded: ["char(4)", ["a", "A", "ab", ""]],
  e: ["level", ["b", "a", "10"]],
  u: ["uuid", UUIDS],
  b: ["bool", [true, false]],
  born: ["date", ["2020-01-01", "2019-12-31", "2021-01-03"]],
  local: ["timestamp", FINE],
  instant: ["timestamptz", INSTANTS],
  fine: ["timestamptz", [...FINE, "infinity"]],
  clock: ["time", ["00:00", "10:20:30.5", "10:20:30"]],
  j: ["jsonb", ["null", "7", '{"a": 7}', '"a"']],
  geom: ["geometry(Geometry, 4326)", SHAPES.map((shape) => `SRID=4326;${shape}`)],
  geog: ["geography(Geometry, 4326)", SHAPES.filter((shape) => !shape.includes("185"))],
  spot: [
    "geography(Point, 4326)",
    ["POINT (10 60)", "POINT (0.1 0.1)", "POINT (180 5)", "POINT (-179.5 5)", "POINT (0 89)"],
  ],
};

const one = (values) => fc.constantFrom(...values);
const words = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(" "));
const operator = one(["=", "<>", "<", "<=", ">", ">="]);
const number = one([
  0,
  1,
  -7,
  7,
  7.5,
  0.1,
  0.30000000000000004,
  -1.5,
  1e308,
  16777217,
  "9007199254740992",
  "9007199254740993",
  "1e19",
  "'7'",
  "3 + 4",
  "1 / 0",
  "NULL",
]);
const whole = one(["i", "i", "big", "2", "0", "-3", "year(instant)", "week(born)", "hour(fine)", "dayOfWeek(local)"]);
const numeric = fc.oneof(
  one(["i", "big", "d", "f", "money", "n"]),
  words(whole, one(["+", "-", "*", "/", "%", "div"]), whole),
  one(["d * 2", "abs(i)", "i * i * i"]),
);
const textual = one(["t", "loose", "ci", "padded", "e", "u", "fine", "strToLowerCase(t)"]);
const text = one([...[...TEXTS, ...UUIDS, UUIDS[0].toUpperCase(), "2020-01-01"].map(quoted), "10", "NULL"]);
const dated = one(["born", "local", "instant", "fine"]);
const instant = one([...FINE, "2020-01-01T05:45:00+05:45"]);
const date = fc.oneof(
  instant.map(quoted),
  one(INSTANTS.map((time) => `TIMESTAMP('${time}')`)),
  one(["DATE('2020-01-01')"]),
);
const comparisons = (subject, constant) => [
  words(subject, operator, constant),
  words(constant, operator, subject),
  words(subject, operator, subject),
  words(subject, "BETWEEN", constant, "AND", constant),
  words(subject, "IN (", fc.array(constant, { minLength: 1, maxLength: 4 }).map(String), ")"),
  words(subject, "IS NULL"),
];
const pattern = fc
  .array(one(["%", "_", "a", "A", "\\", "b", "k", "s", "i", "é", "😀", "1"]), { maxLength: 3 })
  .map((all) => quoted(all.join("")));
const shape = one(["geom", "geog", "spot"]);
const box = one([
  "0, 0, 0.1, 0.1",
  "15, 15, 25, 25",
  "179.5, 0, 180, 8",
  "-176, 4, -174, 6",
  "175, -9, -175, 9",
  "-5, 55, 10, 60",
  "-20, 85, 20, 90",
  "1e6, 8e6, 2e6, 9e6, 'EPSG:3857'",
]);
const literal = one(["POINT (10 60)", "POLYGON ((-1 -1, 31 -1, 31 31, -1 31, -1 -1))", "LINESTRING (178 5, -178 5)"]);
const leaf = fc.oneof(
  ...comparisons(numeric, number),
  ...comparisons(textual, text),
  ...comparisons(dated, date),
  words(textual, one(["LIKE", "ILIKE"]), pattern),
  words(textual, one(["LIKE", "ILIKE"]), pattern),
  words(dated, one(["BEFORE", "AFTER", "TEQUALS"]), one(INSTANTS)),
  words(dated, one(["DURING", "BEFORE OR DURING", "DURING OR AFTER"]), `${INSTANTS[1]}/${INSTANTS[2]}`),
  words("b", operator, one(["TRUE", "FALSE", "'yes'"])),
  words("clock", operator, one(["'10:20:30'", "'10:20:30.500'", "'0:00'"])),
  one(["j IS NULL", "j.a = 7", "geom IS NULL", "IN ('odd.3', 'odd.44')", "INCLUDE"]),
  words("BBOX(", shape, ",", box, ")"),
  words("BBOX(", shape, ",", box, ")"),
  words(one(["INTERSECTS", "WITHIN", "DISJOINT", "TOUCHES"]), "(", shape, ",", literal, ")"),
  words(one(["DWITHIN", "BEYOND"]), "(", shape, ", POINT (179.9 5), 100, kilometers)"),
);
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: leaf, weight: 3 },
    words("NOT (", tie("filter"), ")"),
    words("(", tie("filter"), one(["AND", "OR"]), tie("filter"), ")"),
  ),
}));
const sortKey = fc.record(
  {
    property: one([undefined, ...Object.keys(COLUMNS).slice(0, -3)]),
    order: one(["ascending", "descending"]),
    nulls: one(["first", "last"]),
  },
  { requiredKeys: ["property"] },
);

describeWith(["postgis"], "a query", () => {
  let db: Awaited<ReturnType<typeof database>>;
  let source: Awaited<ReturnType<typeof readFeatures>>;
  let memory: ReturnType<MemoryDataStore["getFeatureSource"]>;

  beforeAll(async () => {
    db = await database();
    const cells = Object.values(COLUMNS).map(([, values]) =>
      one(["NULL", ...values.map((value) => quoted(String(value)))]),
    );
    const rows = fc
      .sample(fc.tuple(...cells), { numRuns: 150, unbiased: true })
      .map((row, i) => `(${150 - i}, ${row})`);
    db.psql(`CREATE EXTENSION citext; CREATE TYPE level AS ENUM ('b', 'a', '10');
      CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
      CREATE TABLE odd (fid int PRIMARY KEY, ${Object.entries(COLUMNS).map(([name, [type]]) => `${name} ${type}`)});
      INSERT INTO odd VALUES ${rows};
      CREATE INDEX ON odd USING gist (geom); CREATE INDEX ON odd USING gist (spot);`);
    // So small a table would never be read by its indexes.
    source = await readFeatures(`${db.table("odd")}&options=-c%20enable_seqscan=off`);
    memory = new MemoryDataStore([await source.collect()]).getFeatureSource();
  });
  afterAll(() => source.close());

  /** Undefined for a filter that we refuse, such as one that compares a date with a number. */
  function expectedIds(query) {
    try {
      return Array.from(memory.getFeatures(query), ({ id }) => id);
    } catch (error) {
      if (error.code !== "TYPE_MISMATCH") throw error;
    }
  }

  test("with a random filter gives what the memory store does", async () => {
    let telling = 0;
    await fc.assert(
      fc.asyncProperty(filter, async (cql) => {
        const expected = expectedIds(cql);
        fc.pre(expected !== undefined);
        expect(await idsOf(source.getFeatures(cql))).toEqual(expected);
        if (expected.length > 0 && expected.length < 150) telling++;
      }),
      { numRuns: 600 },
    );
    expect(telling).toBeGreaterThan(350);
  }, 300_000);

  test("with a random filter, sort and page gives the same features, count and bounds", async () => {
    const page = { startIndex: fc.nat(60), maxFeatures: fc.nat(60), properties: fc.constant(["i", "geom"]) };
    await fc.assert(
      fc.asyncProperty(
        fc.record({ filter, sortBy: fc.array(sortKey, { maxLength: 2 }), ...page }, { requiredKeys: ["sortBy"] }),
        async (query) => {
          const expected = expectedIds(query);
          fc.pre(expected !== undefined);
          expect(await idsOf(source.getFeatures(query))).toEqual(expected);
          expect(await source.getCount(query)).toBe(expected.length);
          expect(await source.getBounds(query)).toEqual(memory.getBounds(query));
        },
      ),
      { numRuns: 120 },
    );
  }, 300_000);

  test.each([
    "i div 2 = 3 AND NOT (d > 0.1 OR big IN (7, 9007199254740993))",
    "t < 'b' OR loose = 'a' OR ci LIKE 'a%' OR e ILIKE 'B'",
    "fine AFTER 2020-01-01T00:00:00Z AND year(born) = 2020",
    "money BETWEEN 0 AND 1 AND geom IS NOT NULL AND IN ('odd.3', 'odd.4', 'odd.5')",
  ])("%s, with a sort and a page, is answered by the server alone", async (cql) => {
    const query = { filter: cql, sortBy: ["t", "d"], startIndex: 1, maxFeatures: 5 };
    let read = 0;
    const features = await source.getFeatures(query).collect({ onProgress: ({ done }) => (read = done) });
    expect([read, features.size()]).toEqual([memory.getCount(query), memory.getCount(query)]);
  });

  test("with more constants than a statement has parameters, or with text that cannot be sent, is answered too", async () => {
    const many = Array.from({ length: 70_000 }, (_, i) => i);
    const filters = [
      ff.isIn("i", many),
      ff.or(many.slice(0, 21_000).map((i) => ff.equals("i", i))),
      ff.notEqual("t", "a\0"),
      ff.less("t", "\ud83d"),
    ];
    for (const each of filters) expect(await idsOf(source.getFeatures(each))).toEqual(expectedIds(each));
  });

  test("uses the table's indexes, and fetches only the columns that it needs", async () => {
    db.psql(`CREATE TABLE many AS SELECT n AS fid, n AS rank, n::numeric / 4 AS amount, 'p' || n AS name, now() + n * interval '1.000001 s' AS seen,
        ST_Buffer(p, 0.1, 1)::geometry(Polygon, 4326) AS geom, p::geography(Point) AS spot
      FROM generate_series(1, 6000) n, ST_SetSRID(ST_MakePoint(n % 100, n / 100), 4326) p;
      ALTER TABLE many ADD PRIMARY KEY (fid), ALTER rank SET NOT NULL;
      ${["(rank)", "(amount)", "(name)", "(seen)", "USING gist (geom)", "USING gist (spot)"].map((how) => `CREATE INDEX ON many ${how};`).join("")}
      ANALYZE many`);
    const settings = [
      "session_preload_libraries=auto_explain",
      "auto_explain.log_min_duration=0",
      "auto_explain.log_verbose=on",
    ];
    const many = await open(`${db.table("many")}&options=${settings.map((each) => `-c%20${each}`).join("%20")}`);
    const log = () => readFileSync(join(db.folder, "log"), "utf8");
    for (const [query, index, count] of [
      [{ filter: "BBOX(geom, 50, 10, 51, 11)" }, "geom_idx", 4],
      [
        { filter: "BBOX(geom, 5565000, 1118000, 5566000, 1119000, 'EPSG:3857') AND strLength(name) > 1" },
        "geom_idx",
        1,
      ],
      [{ filter: "BBOX(spot, 50, 10, 51, 11)" }, "spot_idx", 4],
      [{ filter: "amount = 2.25" }, "amount_idx", 1],
      [{ filter: "name IN ('p1', 'p2')" }, "name_idx", 2],
      [{ filter: "seen BEFORE 2000-01-01T00:00:00Z" }, "seen_idx", 0],
      [{ filter: "IN ('many.7')" }, "pkey", 1],
      [{ sortBy: { property: "rank", order: "descending" }, maxFeatures: 3 }, "rank_idx", 3],
    ]) {
      const before = log().length;
      expect(await idsOf(many.getFeatures({ ...query, properties: ["rank"] }))).toHaveLength(count);
      const plans = log().slice(before);
      expect(plans).toContain(`many_${index}`);
      expect(plans).not.toMatch(/Seq Scan|"amount"[^\n]* FROM/);
    }
  });
});
