import fc from "fast-check";
import { expect, test } from "vitest";
import { classify } from "../../src/index.js";

const labels = (values, options = {}) => classify(values, options).classes.map(({ label }) => label);
const series = (length, value) => Array.from({ length }, (_, i) => value(i));

test("even values get equal, round steps", () => {
  expect(
    labels(
      series(100, (i) => i + 1),
      { classes: 5 },
    ),
  ).toEqual(["Under 20", "20 – 39", "40 – 59", "60 – 79", "80 or more"]);
});

test("skewed counts get powers of ten, and zeros a class of their own", () => {
  const people = [...series(5000, () => 0), ...series(400, (i) => Math.round(100 * 10 ** (i / 90))), null];
  expect(labels(people)).toEqual([
    "No data",
    "0",
    "1 – 999",
    "1,000 – 9,999",
    "10,000 – 99,999",
    "100,000 – 999,999",
    "1,000,000 or more",
  ]);
});

test("a few different numbers each get a class", () => {
  expect(labels([3, 1, 1, 2.5])).toEqual(["1", "2.5", "3"]);
});

test("a class holds its lower break", () => {
  const { classOf } = classify([1, 50], { breaks: [10, 20] });
  expect([9, 10, 19, 20].map((value) => classOf(value).label)).toEqual([
    "Under 10",
    "10 – 19",
    "10 – 19",
    "20 or more",
  ]);
});

test("text gets categories, the commonest first and the rarest together", () => {
  expect(labels([..."abcdefghijkl", "z", "z"])).toEqual([..."zabcdefghi", "Other"]);
});

test("every value has a class, and no two classes look or read alike", () => {
  const value = fc.oneof(fc.double(), fc.integer({ min: -5, max: 50 }), fc.constant(null));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 60, size: "max" }), (values) => {
      const { classes, classOf } = classify(values);
      for (const one of values) expect(classes).toContain(classOf(one));
      expect(new Set(classes.map(({ color }) => color)).size).toBe(classes.length);
      expect(new Set(classes.map(({ label }) => label)).size).toBe(classes.length);
    }),
  );
});

test("breaks that do not rise are refused", () => {
  expect(() => classify([1], { breaks: [2, 2] })).toThrow(/the "breaks" option/);
});
