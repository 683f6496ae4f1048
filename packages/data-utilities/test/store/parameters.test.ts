import { expect, test } from "vitest";
import { canProcess, toConnectionParameters } from "../../src/index.js";

const INFO = [
  { key: "file", binding: "String" },
  { key: "timeout", binding: "Integer", required: false },
];

test.each([
  [{ file: "a.shp" }, true],
  [{ file: "a.shp", timeout: "30", other: 1 }, true],
  [new URLSearchParams("file=a.shp&timeout="), true],
  [{ file: "a.shp", timeout: "soon" }, false],
  [{ file: null, timeout: 30 }, false],
  [null, false],
])("canProcess(%o) is %s", (parameters, expected) => {
  expect(canProcess(parameters, INFO)).toBe(expected);
});

test("pairs become a plain object", () => {
  expect(toConnectionParameters(new Map([["port", 5432]]))).toEqual({ port: 5432 });
});
