import fc from "fast-check";
import { expect, test } from "vitest";
import { convertValue, copyValue, parseWKT, valuesEqual } from "../../src/index.js";
import { fault } from "../feature/towns.js";

test.each([
  [" 42 ", "Integer", 42],
  ["2.0", "Integer", 2],
  ["1.5e3", "Integer", 1500],
  ["9007199254740991", "Long", 2 ** 53 - 1],
  ["9007199254740993", "Long", 2n ** 53n + 1n],
  [5n, "Long", 5],
  ["-.5", "Double", -0.5],
  ["-Infinity", "Double", -Infinity],
  ["YES", "Boolean", true],
  ["off", "Boolean", false],
  ["2020-01-31T10:20:30+02:00", "Date", new Date(Date.UTC(2020, 0, 31, 8, 20, 30))],
  ["2020-01-31 10:20:30.0 PM", "Date", new Date(Date.UTC(2020, 0, 31, 22, 20, 30))],
  ["2020-01-31 12:20:30AM", "Date", new Date(Date.UTC(2020, 0, 31, 0, 20, 30))],
  ["20200131T102030Z", "Date", new Date(Date.UTC(2020, 0, 31, 10, 20, 30))],
  ["2020-W05-5", "LocalDate", "2020-01-31"],
  ["2020-366", "LocalDate", "2020-12-31"],
  ["0099-01-01", "LocalDate", "0099-01-01"],
  ["2020-01-31Z", "LocalDate", "2020-01-31"],
  ["10:20:30.500", "LocalTime", "10:20:30.5"],
  ["2020-01-31 10:20:30.123456", "LocalDateTime", "2020-01-31T10:20:30.123456"],
  ["123E4567-E89B-12D3-A456-426614174000", "UUID", "123e4567-e89b-12d3-a456-426614174000"],
  ["AQI=", "Binary", Uint8Array.of(1, 2)],
  ["POINT (1 2)", "MultiPoint", parseWKT("MULTIPOINT ((1 2))")],
  ["MULTIPOINT Z ((1 2 3))", "Point", parseWKT("POINT Z (1 2 3)")],
  [{ type: "Point", coordinates: [1, 2] }, "Geometry", parseWKT("POINT (1 2)")],
  [undefined, "String", null],
])("%o converts to the %s %o", (value, binding, expected) => {
  expect(convertValue(value, binding)).toEqual(expected);
});

test.each([
  ["2.5", "Integer"],
  [2 ** 31, "Integer"],
  ["0x10", "Integer"],
  ["", "Integer"],
  ["9223372036854775808", "Long"],
  ["1e999999999", "Long"],
  ["1,5", "Double"],
  ["1e999", "Double"],
  ["9007199254740993", "Double"],
  [1e39, "Float"],
  [2, "Boolean"],
  ["2021-02-29", "Date"],
  ["01/02/2024", "Date"],
  ["2020-01-31T10:20:30.1234Z", "Date"],
  ["2020-01-31T10:20", "LocalDate"],
  ["25:00", "LocalTime"],
  ["word!", "Binary"],
  [{ a: Number.NaN }, "JSON"],
  ["MULTIPOINT (1 2, 3 4)", "Point"],
  ["POINT (1 2)", "Polygon"],
  ["POINT (1", "Point"],
])("%o is refused as a %s, since a part would be lost or guessed", (value, binding) => {
  expect(() => convertValue(value, binding)).toThrow(fault("INVALID_VALUE", binding));
});

test("numbers, dates and bytes come back from their text", () => {
  const values = fc.oneof(
    fc.tuple(fc.double(), fc.constant("Double")),
    fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.constant("Long")),
    fc.tuple(fc.date({ noInvalidDate: true }), fc.constant("Date")),
    fc.tuple(fc.uint8Array(), fc.constant("Binary")),
  );
  const comesBack = ([value, binding]) => valuesEqual(convertValue(convertValue(value, "String"), binding), value);
  fc.assert(fc.property(values, comesBack), { numRuns: 1000 });
});

test("values are equal by content", () => {
  const wkt = (text) => parseWKT(`LINESTRING ${text}`);
  expect(valuesEqual({ a: [1n, Number.NaN, wkt("(0 0, 1 1)")] }, { a: [1, Number.NaN, wkt("(0 0, 1 1)")] })).toBe(true);
  expect(valuesEqual(wkt("(0 0, 1 1)"), wkt("(1 1, 0 0)"))).toBe(false);
  expect(valuesEqual(wkt("Z (0 0 1, 1 1 1)"), wkt("M (0 0 1, 1 1 1)"))).toBe(false);
  expect(valuesEqual("1", 1)).toBe(false);
});

test("a copy equals its original, whatever containers it holds", () => {
  const value = [new Set([1, new Date(5)]), new Map([["a", [2]]]), new URL("urn:x"), Float64Array.of(1.5)];
  expect(valuesEqual(copyValue(value), value)).toBe(true);
  expect(valuesEqual(new Map([["a", 1]]), new Map([["a", 2]]))).toBe(false);
});

test("a value that holds itself is a clear error", () => {
  const [a, b] = [[], []];
  a.push(a);
  b.push(b);
  for (const use of [() => copyValue(a), () => valuesEqual(a, b), () => convertValue(a, "JSON")]) {
    expect(use).toThrow(fault("INVALID_VALUE"));
  }
});
