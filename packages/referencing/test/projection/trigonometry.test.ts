import fc from "fast-check";
import { expect, test } from "vitest";
import {
  arctangent,
  cosineOf,
  hyperbolicAngle,
  hyperbolicSine,
  sine,
  smallSine,
  smallSinh,
} from "../../src/projection/maths/trigonometry.js";

const numbers = (limit) => fc.noBias(fc.integer()).map((n) => (n / 2 ** 31) * limit);
const expectClose = (found, expected, tolerance) => {
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(tolerance);
};

test("the quick sines and cosine are within a few nanometres, on the Earth, of Math's", () => {
  fc.assert(
    fc.property(numbers(2), numbers(0.02), (x, small) => {
      expectClose(sine(x), Math.sin(x), 3e-16);
      expectClose(cosineOf(x, sine(x)), Math.cos(x), 2e-15);
      expectClose(smallSine(small), Math.sin(small), 1e-17);
      expectClose(smallSinh(small), Math.sinh(small), 1e-17);
    }),
    { numRuns: 2000 },
  );
});

test("the quick hyperbolic functions are as close, on both sides of where their series end", () => {
  fc.assert(
    fc.property(numbers(0.2), (x) => {
      expectClose(hyperbolicSine(x), Math.sinh(x), 3e-16);
      expectClose(hyperbolicAngle(Math.sinh(x), Math.cosh(x)), x, 3e-16);
    }),
    { numRuns: 2000 },
  );
});

test("the quick arctangent is Math's in every quadrant", () => {
  fc.assert(
    fc.property(numbers(3), numbers(3), (y, x) => expectClose(arctangent(y, x), Math.atan2(y, x), 3e-16)),
    { numRuns: 2000 },
  );
  expect([arctangent(0, 1), arctangent(1, 0), arctangent(Infinity, 1), arctangent(Number.NaN, 1)]).toEqual([
    0,
    Math.PI / 2,
    Math.PI / 2,
    Number.NaN,
  ]);
});
