import fc from "fast-check";
import { expect, test, vi } from "vitest";
import {
  ListFeatureCollection,
  Point,
  parseWKT,
  SimpleFeature,
  SpatialIndexFeatureCollection,
} from "../../src/index.js";
import { numbers, TOWN, town } from "../feature/towns.js";

test("the index finds what a plain list finds, through any additions, removals and moves", () => {
  const place = fc.integer({ min: 0, max: 6 });
  const step = fc.tuple(fc.constantFrom("add", "add", "remove", "move", "unplace", "find"), fc.nat(15), place, place);
  const agree = (steps) => {
    const start = Array.from({ length: 12 }, (_, n) => town(n, "", 0, n % 7, n % 5));
    const [indexed, plain] = [new SpatialIndexFeatureCollection(TOWN, start), new ListFeatureCollection(TOWN, start)];
    for (const [action, n, x, y] of steps) {
      const feature = plain.getFeature(`town.${n}`) ?? start[n] ?? town(n, "", 0, x, y);
      if (action === "add" || action === "remove") for (const one of [indexed, plain]) one[action](feature);
      if (action === "move") feature.setDefaultGeometry(new Point([x, y]));
      if (action === "unplace") feature.setDefaultGeometry(x % 2 ? null : parseWKT("POINT EMPTY"));
      if (action !== "find" && n % 2 === 0) continue;
      const filter = `BBOX(geom, ${x}, ${y}, ${x + 3}, ${y + 2})`;
      expect(numbers(indexed.subCollection(filter))).toEqual(numbers(plain.subCollection(filter)));
      expect(numbers(indexed.search([x, y, x + 3, y + 2]))).toEqual(numbers(plain.subCollection(filter)));
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: "max" }), agree), { numRuns: 40 });
});

test("a spatial filter looks only at the features near its box", () => {
  const far = town(500);
  const indexed = new SpatialIndexFeatureCollection(TOWN, [town(1), town(2), far]);
  indexed.search([0, 0, 0, 0]);
  const reads = [vi.spyOn(far, "getAttributes"), vi.spyOn(far, "getDefaultGeometry")];
  expect(numbers(indexed.subCollection("pop > 1 AND BBOX(geom, 0, 0, 9, 9)"))).toEqual([2]);
  for (const read of reads) expect(read).not.toHaveBeenCalled();
});

test("a collection without places finds nothing", () => {
  const indexed = new SpatialIndexFeatureCollection(TOWN, [new SimpleFeature(TOWN, [null, "", 0])]);
  expect(indexed.search([0, 0, 1, 1])).toEqual([]);
});
