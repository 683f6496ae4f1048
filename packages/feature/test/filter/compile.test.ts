import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  compileExpression,
  compileFilter,
  ff,
  parseCQL,
  parseWKT,
  SimpleFeature,
  simplifyFilter,
  toCQL,
} from "../../src/index.js";
import { errorOf, matches, typeOf } from "./places.js";

const type = typeOf({
  name: "String",
  n: "Integer",
  big: "Long",
  f: "Float",
  ok: "Boolean",
  at: "Date",
  day: "LocalDate",
  time: "LocalTime",
  tags: "JSON",
  geom: "Geometry",
});
const square = parseWKT("POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))");
const features = Object.entries({
  a: [
    "São Paulo",
    1,
    2n ** 53n + 1n,
    Math.fround(0.1),
    true,
    new Date("2020-01-01T12:00Z"),
    "2020-01-01",
    "09:30:00",
    { lanes: [2, 3] },
    square,
  ],
  b: [
    "100%",
    10,
    2n ** 53n,
    2,
    false,
    new Date("2021-06-01T00:00Z"),
    "2021-06-01",
    "18:00:00",
    { lanes: [4], toll: { eur: 5 } },
    parseWKT("POINT (7 8)"),
  ],
  c: Array(10).fill(null),
}).map(([id, values]) => new SimpleFeature(type, values, id));

describe("a compiled filter", () => {
  it.each([
    ["n <> 1", "b"],
    ["NOT (n = 1)", "b"],
    ["n = 1 OR NOT (n = 1)", "a b"],
    ["n = NULL", ""],
    ["n IS NULL", "c"],
    ["n IN (1, NULL)", "a"],
    ["n NOT IN (1, NULL)", ""],
    ["n NOT BETWEEN 5 AND NULL", "a"],
    ["NOT (n > 0 AND EXCLUDE)", "a b c"],
    ["name NOT LIKE 'S%'", "b"],
    ["n / 0 IS NULL", "a b c"],
    ["NOT (BBOX(geom, 0, 0, 1, 1))", "b"],
    ["DISJOINT(geom, POINT (1 1))", "b"],
  ])("follows SQL's null rules in %s", (cql, ids) => expect(matches(features, cql)).toBe(ids));

  it.each([
    ["big = 9007199254740993", "a"],
    ["big IN (9007199254740992, 5)", "b"],
    ["big - 1 = 9007199254740992", "a"],
    ["f = 0.1", "a"],
    ["n > '9'", "b"],
    ["n BETWEEN 1 AND 10", "a b"],
    ["1 + n * 2 = 21 AND n / 4 = 2.5", "b"],
    ["ok = true", "a"],
    ["at > '2020-01-01T13:00:00+02:00'", "a b"],
    ["at DURING 2020-01-01T12:00:00Z/P2Y", "b"],
    ["day BEFORE 2021-06-01T00:00:01Z", "a b"],
    ["day = 2020-01-01", "a"],
    ["time > '10:00'", "b"],
    ["name ILIKE 'SÃO_p%'", "a"],
    ["name LIKE '%\\%'", "b"],
    ["name LIKE '1.0%'", ""],
    ["IN ('c', 'a')", "a c"],
    ["tags.lanes = 3", "a"],
    ["tags/lanes[1] > 2", "b"],
    ['"tags/toll/eur" EXISTS', "b"],
    ["name EXISTS AND other DOES-NOT-EXIST", "a b c"],
  ])("evaluates %s", (cql, ids) => expect(matches(features, cql)).toBe(ids));

  it("names an unknown attribute and lists the real ones", () => {
    const error = errorOf(() => compileFilter("EXCLUDE AND nmae = 'x'", type));
    expect(error.code).toBe("UNKNOWN_ATTRIBUTE");
    expect(error.message).toMatch(/"nmae".*name, n, big/);
  });

  it.each([
    ["n = 'many'", "TYPE_MISMATCH"],
    ["at > 5", "TYPE_MISMATCH"],
    ["geom < geom", "TYPE_MISMATCH"],
    ["INTERSECTS(n, POINT (1 1))", "TYPE_MISMATCH"],
    ["constructor(n) = 1", "UNKNOWN_FUNCTION"],
    ["abs(n, n) = 1", "INVALID_FILTER"],
    ["at DURING 2021-01-01/2020-01-01", "INVALID_FILTER"],
    ["BBOX(geom, 0, 5, 1, 4)", "INVALID_FILTER"],
  ])("refuses %s before any feature is read", (cql, code) => {
    expect(errorOf(() => compileFilter(cql, type)).code).toBe(code);
  });

  it("works with a chain of 5,000 ORs, read from text or nested by hand", () => {
    const terms = Array.from({ length: 5000 }, (_, i) => (i % 2 ? `n = ${5009 - i}` : `n > ${100 + i}`));
    const nested = terms.map(parseCQL).reduce((left, right) => ({ type: "or", filters: [left, right] }));
    expect(toCQL(nested)).toBe(terms.join(" OR "));
    for (const filter of [terms.join(" OR "), nested, simplifyFilter(nested)])
      expect(matches(features, filter)).toBe("b");
  });
});

describe("LIKE", () => {
  const text = typeOf({ s: "String" });
  const isLike = (value, pattern) => compileFilter(ff.like("s", pattern), text)(new SimpleFeature(text, [value]));

  it("agrees with a regular expression", () => {
    const stringOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
    const agrees = (value, pattern) =>
      isLike(value, pattern) ===
      new RegExp(`^${pattern.replaceAll("%", ".*").replaceAll("_", ".")}$`, "su").test(value);
    fc.assert(fc.property(stringOf("a", "\n", "🌍"), stringOf("a", "🌍", "%", "%", "_"), agrees), { numRuns: 2000 });
  });

  it("finishes on a pattern that would make a regular expression backtrack for ever", () => {
    expect(isLike("a".repeat(20_000), `${"%a".repeat(100)}%b%`)).toBe(false);
  });
});

describe("a compiled expression", () => {
  it.each([
    ["strConcat(strToUpperCase(name), '-', n)", "SÃO PAULO-1"],
    ["strStripAccents(strSubstring(name, 0, 3))", "Sao"],
    ["strReplace(name, 'o', '$&', true)", "Sã$& Paul$&"],
    ["strCapitalize(strTrim(' de LA paz '))", "De La Paz"],
    ["strIndexOf(name, 'P') + strLength(name)", 13],
    ["if_then_else(strStartsWith(name, 'S'), 'yes', 'no')", "yes"],
    ["coalesce(NULL, n, 5)", 1],
    ["round(pow(2, 0.5) * 100) + floor(-0.5) + abs(-n)", 141],
    ["modulo(-7, 3)", 2],
    ["max(big, 1)", 2n ** 53n + 1n],
    ["sqrt(-n)", null],
    ["year(day) * 100 + month(at)", 202001],
    ["dateDifference(at, day)", 12 * 3600 * 1000],
    ["area(geom) * 100 + geomLength(geom)", 812],
    ["toWKT(centroid(geom))", "POINT (2 1)"],
    ["area(intersection(geom, ENVELOPE(3, 9, 9, 1)))", 1],
    ["distance(geom, geomFromWKT('POINT (7 6)'))", 5],
    ["maxX(buffer(geom, 1))", 5],
    ["getY(endPoint(LINESTRING Z (0 0 9, 1 2 9)))", 2],
    ["tags.lanes", [2, 3]],
  ])("computes %s", (text, value) => expect(compileExpression(text, type)(features[0])).toEqual(value));
});
