import { expect, test } from "vitest";
import { checkOptionNames } from "../src/index.js";
import { listNames, suggestName } from "../src/internal.js";

const FIELDS = ["name", "population", "POP_EST", "Région", "median income", "x_coord", "id", "n", "unemployme"];

test.each([
  ["nmae", "name"],
  ["NAME", "name"],
  ["popluation", "population"],
  ["popest", "POP_EST"],
  ["pop", "population or POP_EST"],
  ["region", "Région"],
  ["median_income", '"median income"'],
  ["income", '"median income"'],
  ["x", "x_coord"],
  ["unemployment_rate", "unemployme"],
])("%s is nearest to %s", (given, nearest) => {
  expect(suggestName(given, FIELDS)).toBe(`. Did you mean ${nearest}?`);
});

test.each(["area", "m", "", "-", "name", "name".repeat(1e5), undefined, 5])("nothing is near case %#", (given) => {
  expect(suggestName(given, FIELDS)).toBe("");
});

test("a long list is cut short, and the nearest is found in all of it", () => {
  const names = [...Array.from({ length: 199 }, (_, i) => `f${i}`), "height"];
  expect(listNames(names, "hieght")).toMatch(/^f0, f1, .*, f19 and 180 more\. Did you mean height\?$/);
  expect(listNames([], "a")).toBe("none");
});

test("a misspelt option gets the nearest", () => {
  expect(() => checkOptionNames({ dropempty: true }, ["by", "dropEmpty"])).toThrow("Did you mean dropEmpty?");
});
