import { intersection, parseWKT, toWKT, unionAll } from "@geo/feature";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createOrthoLines } from "../src/index.js";
import { archipelago, box, featuresOf, geometriesOf, polygons, real } from "./fixtures.js";

const both = (spacing, level = 1) => ["horizontal", "vertical"].map((orientation) => ({ orientation, level, spacing }));

test("decimal spacings meet, and reach the maximum", () => {
  const grid = createOrthoLines(box([0, 0, 0.6, 0.05]), [...both(0.1), ...both(0.3, 2)]);
  const marks = featuresOf(grid).map((line) => `${line.getAttribute("value")}:${line.getAttribute("level")}`);
  expect(marks).toEqual(["0:2", "0:2", "0.1:1", "0.2:1", "0.3:2", "0.4:1", "0.5:1", "0.6:2"]);
});

test("clipped lines are as long as jsts finds them", () => {
  fc.assert(
    fc.property(archipelago, real(0.7, 3), (parts, spacing) => {
      const bounds = box([-12, -12, 12, 12]);
      const region = unionAll(parts);
      const expected = geometriesOf(createOrthoLines(bounds, both(spacing))).map((line) =>
        intersection(line, region).getLength(),
      );
      const clipped = geometriesOf(createOrthoLines(bounds, both(spacing), { mask: polygons(parts), mode: "clip" }));
      expect(clipped.map((line) => line.getLength())).toEqual(
        expected.filter(Boolean).map((length) => expect.closeTo(length, 9)),
      );
    }),
    { numRuns: 8 },
  );
});

test("lines along the outline are kept, and those that only touch a corner are not", () => {
  const mask = parseWKT("POLYGON ((0 0, 2 0, 0 2, 0 0))");
  const grid = createOrthoLines(box([0, 0, 2, 2]), both(2), { mask, mode: "clip" });
  expect(geometriesOf(grid).map((line) => toWKT(line))).toEqual([
    "MULTILINESTRING ((0 0, 2 0))",
    "MULTILINESTRING ((0 0, 0 2))",
  ]);
});

test("bad definitions are refused", () => {
  const bounds = box([0, 0, 1, 1]);
  expect(() => createOrthoLines(bounds, [])).toThrow("at least one");
  expect(() => createOrthoLines(bounds, both(0))).toThrow("greater than 0, not 0");
  expect(() => createOrthoLines(bounds, both(1e-9))).toThrow("1,000,000,001 lines");
});
