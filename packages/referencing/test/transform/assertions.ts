import { expect } from "vitest";
import { type MathTransform, parseMathTransform } from "../../src/index.js";

export function expectNear(
  actual: ArrayLike<number>,
  expected: readonly number[],
  tolerance: number | readonly number[],
): void {
  const limit = (k: number): number => (typeof tolerance === "number" ? tolerance : tolerance[k]);
  const snapped = Array.from(actual, (value, k) => (Math.abs(value - expected[k]) <= limit(k) ? expected[k] : value));
  expect(snapped).toEqual(expected);
}

export function expectError(action: () => unknown, code: string, message: RegExp = /./): void {
  expect(action).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

/** What every transform owes: an inverse, a derivative that agrees with central differences, and WKT that reads back. */
export function expectWellBehaved(
  transform: MathTransform,
  point: number[],
  roundTrip: number,
  step: number = 1e-4,
): void {
  const image = transform.transform(point);
  expectNear(transform.inverse().transform(image), point, roundTrip);

  const derivative = transform.derivative(point);
  point.forEach((ordinate, j) => {
    const [ahead, behind] = [step, -step].map((h) => transform.transform(point.with(j, ordinate + h)));
    const slopes = ahead.map((value, i) => (value - behind[i]) / (2 * step));
    const column = derivative.map((row) => row[j]);
    expectNear(column, slopes, 1e-4 * (Math.hypot(...slopes) + 1e-2));
  });

  expectNear(parseMathTransform(transform.toWKT()).transform(point), image, 1e-8);
  expectNear(parseMathTransform(transform.inverse().toWKT()).transform(image), point, roundTrip);
}
