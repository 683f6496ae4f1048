import { compileFilter, parseWKT } from "@geo/feature";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createSquareGrid } from "../src/index.js";
import { box, featuresOf, SHAPES } from "./fixtures.js";

const idsOf = (features) => features.map((feature) => feature.id);

test("a trillion cells answer boxes and conditions on their address at once", () => {
  const grid = createSquareGrid(box([0, 0, 1e6, 1e6]), 1, { indices: true });
  const half = "BBOX(element, 0.5, 0.5, 499999.5, 2e6)";
  expect(grid.getCount(half)).toBe(5e11);
  expect(idsOf(featuresOf(grid, { filter: half, startIndex: 5e11 - 1 }))).toEqual(["grid.999999500000"]);
  expect(idsOf(featuresOf(grid, "id = 999999999999"))).toEqual(["grid.999999999999"]);
  expect(grid.getCount("id IN (7, 7, 5e11, 2e12)")).toBe(2);
  expect(grid.getCount("id > 10 AND col BETWEEN 5 AND 14")).toBe(1e7 - 5);
  expect(grid.getBounds("row = 3 AND 2 > col").toBBox()).toEqual([0, 3, 2, 4]);
});

test.each(SHAPES)("%s give the same answers by arithmetic as by testing every cell", (_, create) => {
  const mask = parseWKT("POLYGON ((-30 -30, 30 -28, 28 30, -30 20, -30 -30), (0 0, 9 0, 0 9, 0 0))");
  const half = (min, max) => fc.integer({ min: 2 * min, max: 2 * max }).map((n) => n / 2);
  const operator = fc.constantFrom("=", "<", "<=", ">", ">=");
  const condition = fc.oneof(
    fc.tuple(half(-34, -22), half(-34, -22), half(22, 34), half(22, 34)).map((edges) => `BBOX(element, ${edges})`),
    fc.tuple(fc.constantFrom("col", "row"), operator, half(-30, 30)).map((words) => words.join(" ")),
    fc.tuple(half(-5, 5000), operator, fc.constant("id")).map((words) => words.join(" ")),
    fc.array(half(0, 3000), { minLength: 1 }).map((ids) => `id IN (${ids})`),
  );
  for (const options of [{}, { mask }]) {
    const grid = create(box([-30, -30, 30, 30]), 0.75, { ...options, origin: [0, 0], indices: true });
    const all = featuresOf(grid);
    const agrees = (conditions) => {
      const filter = conditions.join(" AND ");
      const expected = idsOf(all.filter(compileFilter(filter, grid.getSchema())));
      expect(grid.getCount(filter)).toBe(expected.length);
      expect(idsOf(featuresOf(grid, { filter, startIndex: 1 })).join()).toBe(expected.slice(1).join());
    };
    agrees(["BBOX(element, -27, -24, 24, 27)"]);
    fc.assert(fc.property(fc.array(condition, { minLength: 1, maxLength: 2 }), agrees), { numRuns: 4 });
  }
});
