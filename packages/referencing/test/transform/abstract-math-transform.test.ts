import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  AbstractMathTransform,
  concatenate,
  findMathTransform,
  GeocentricTransform,
  ProjectiveTransform,
} from "../../src/index.js";
import { expectError, expectNear } from "./assertions.js";

class Polar extends AbstractMathTransform {
  constructor(scale = 2) {
    const parameterDescriptors = { name: "Polar", parameters: [{ name: "scale", minimum: 0 }] };
    super({ sourceDimensions: 2, targetDimensions: 2, parameterDescriptors, parameterValues: { scale } });
  }

  protected override computePoint([r, angle]) {
    const length = r < 0 ? Number.NaN : r * Number(this.parameterValues.scale);
    return [length * Math.cos(angle), length * Math.sin(angle)];
  }
}

describe("a user's transform", () => {
  it("gets bulk points, a derivative, WKT and equality from one formula", () => {
    const points = Float64Array.of(1, 0, 3, Math.PI / 2);
    new Polar().transformPoints(points);
    expectNear(points, [2, 0, 0, 6], 1e-15);
    const [sin, cos] = [Math.sin(0.5), Math.cos(0.5)];
    expectNear(new Polar().derivative([3, 0.5]).flat(), [2 * cos, -6 * sin, 2 * sin, 6 * cos], 1e-7);
    expect(new Polar().toWKT()).toBe('PARAM_MT["Polar",PARAMETER["scale",2]]');
    expect([new Polar().equals(new Polar()), new Polar().equals(new Polar(3))]).toEqual([true, false]);
    expect(new Polar().hashCode()).toBe(new Polar().hashCode());
  });

  it("has its parameters checked, and no inverse unless it gives one", () => {
    expectError(() => new Polar(-1), "INVALID_PARAMETER", /"scale" is -1/);
    expectError(() => new Polar().inverse(), "NOT_INVERTIBLE", /Polar/);
  });

  it("joins a chain with the built-in ones", () => {
    const chain = concatenate(new Polar(), findMathTransform("EPSG:4326", "EPSG:3857"));
    expectNear(chain.transform([90, 0]), [Math.PI * 6378137, 0], 1e-6);
  });
});

describe("points that fail", () => {
  const mercator = findMathTransform("EPSG:4326", "EPSG:3857");

  it("throw one at a time, with the point and the reason", () => {
    expectError(() => mercator.transform([10, 95]), "POINT_NOT_TRANSFORMABLE", /\(10, 95\).*pole/);
    expectError(() => mercator.transform([10, 90]), "POINT_NOT_TRANSFORMABLE");
    expectError(() => mercator.transform([null, 5]), "POINT_NOT_TRANSFORMABLE", /not a finite number/);
    expectError(() => mercator.transform([1, 2, 3]), "DIMENSION_MISMATCH", /needs 2 ordinates/);
    expectError(
      () => findMathTransform("EPSG:4326", "EPSG:4277").transform([0, 95]),
      "POINT_NOT_TRANSFORMABLE",
      /pole/,
    );
  });

  it("become NaN in bulk, and throw only after the rest are done", () => {
    const points = Float64Array.of(0, 0, 10, 95, 180, 0, Number.NaN, 0);
    expectError(
      () => mercator.transformPoints(points),
      "POINT_NOT_TRANSFORMABLE",
      /2 of 4 points.*index 1, \(10, 95\)/,
    );
    expectNear(points, [0, 0, Number.NaN, Number.NaN, Math.PI * 6378137, 0, Number.NaN, Number.NaN], 1e-6);
  });

  it("are counted on request", () => {
    expect(mercator.transformPoints([0, 95, 1, 1], [], { onFailure: "count" })).toBe(1);
  });
});

describe("bulk points", () => {
  const geocentric = new GeocentricTransform({ semi_major: 6378137, semi_minor: 6356752, dim: 2 });
  const plane = new ProjectiveTransform([
    [2, 1, 3],
    [1, 3, 4],
    [0, 0, 1],
  ]);

  it("come out the same however source and destination overlap", () => {
    const offset = fc.nat(12);
    fc.assert(
      fc.property(fc.constantFrom(geocentric, plane), fc.nat(1200), offset, offset, (transform, count, from, to) => {
        const buffer = new Float64Array(3 * count + 12).map((_, i) => (i * 7) % 90);
        const source = buffer.subarray(from, from + 2 * count);
        const expected = new Float64Array(transform.targetDimensions * count);
        transform.transformPoints(source.slice(), expected);
        const destination = buffer.subarray(to, to + expected.length);
        transform.transformPoints(source, destination);
        return destination.every((value, i) => value === expected[i]);
      }),
    );
  });

  it("pass between single and double precision", () => {
    const [singles, doubles] = [new Float32Array(2), new Float64Array(2)];
    plane.transformPoints(Float64Array.of(0.1, 1), singles);
    plane.transformPoints(Float32Array.of(0.5, 1), doubles);
    expect([...singles, ...doubles]).toEqual([Math.fround(4.2), Math.fround(7.1), 5, 7.5]);
  });

  it("keep Z and M through a datum shift", () => {
    const shift = findMathTransform("EPSG:4326", "EPSG:27700");
    const points = [-1, 52, 123, Number.NaN];
    shift.transformPoints(points, points, { stride: 4 });
    expect(points).toEqual([...shift.transform([-1, 52]), 123, Number.NaN]);
  });

  it("are refused before anything is written if the arrays do not fit", () => {
    expectError(() => plane.transformPoints(new Float64Array(3)), "DIMENSION_MISMATCH", /3 numbers/);
    expectError(() => geocentric.transformPoints(new Float64Array(4)), "DIMENSION_MISMATCH", /destination of 6/);
    expectError(() => plane.transformPoints(new Int32Array(2)), "INVALID_PARAMETER");
  });
});
