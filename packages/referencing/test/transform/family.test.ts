import { describe, expect, it } from "vitest";
import {
  concatenate,
  ExponentialTransform1D,
  GeocentricTransform,
  IdentityTransform,
  LinearTransform1D,
  LogarithmicTransform1D,
  PassThroughTransform,
  ProjectiveTransform,
  parseMathTransform,
  WarpTransform2D,
} from "../../src/index.js";
import { expectError, expectNear, expectWellBehaved } from "./assertions.js";

const affine = new ProjectiveTransform([
  [2, 1, 10],
  [-1, 3, 20],
  [0, 0, 1],
]);
const perspective = new ProjectiveTransform([
  [2, 1, 10],
  [-1, 3, 20],
  [0.5, 0.25, 1],
]);
const geocentric = new GeocentricTransform({ semi_major: 100, semi_minor: 90, dim: 2 });

describe("the simple transforms", () => {
  it.each([
    ["identity", new IdentityTransform(3), [1, 2, 3], [1, 2, 3]],
    ["affine", affine, [2, 4], [18, 30]],
    ["projective", perspective, [2, 4], [6, 10]],
    ["linear", new LinearTransform1D(1.8, 32), [100], [212]],
    ["exponential", new ExponentialTransform1D(2, 3), [4], [48]],
    ["logarithmic", new LogarithmicTransform1D(10, 2), [1000], [5]],
    ["concatenated", concatenate(new LinearTransform1D(2, 1), new ExponentialTransform1D(2, 3)), [1], [24]],
    ["pass-through", new PassThroughTransform(affine, { leading: 1, trailing: 1 }), [7, 2, 4, 9], [7, 18, 30, 9]],
    [
      "widening pass-through",
      new PassThroughTransform(geocentric, { leading: 1, trailing: 1 }),
      [7, 90, 0, 9],
      [7, 0, 100, 0, 9],
    ],
  ])("%s gives its formula's value, and is well behaved", (_, transform, point, image) => {
    expectNear(transform.transform(point), image, 1e-12);
    expectWellBehaved(transform, point, 1e-11);
  });

  it("refuse points and inverses that do not exist", () => {
    expectError(() => perspective.transform([-2, 0]), "POINT_NOT_TRANSFORMABLE", /infinity/);
    expectError(() => new LogarithmicTransform1D().transform([0]), "POINT_NOT_TRANSFORMABLE", /positive/);
    expectError(() => new LinearTransform1D(0, 1).inverse(), "NOT_INVERTIBLE");
  });
});

describe("concatenate", () => {
  it("multiplies matrices, and cancels a transform against its inverse", () => {
    expect(concatenate(affine, affine)).toBeInstanceOf(ProjectiveTransform);
    expect(concatenate(affine, geocentric, geocentric.inverse(), affine.inverse()).isIdentity()).toBe(true);
  });

  it("does not cancel a trip that loses the height", () => {
    expectNear(concatenate(geocentric.inverse(), geocentric).transform([105, 0, 0]), [100, 0, 0], 1e-12);
  });

  it("refuses dimensions that do not meet", () => {
    expectError(() => concatenate(geocentric, affine), "DIMENSION_MISMATCH", /gives 3 ordinates.*takes 2/);
  });
});

describe("a polynomial warp", () => {
  const truth = ([x, y]) => {
    const [u, v] = [x - 500_000, y - 6_000_000];
    return [100 + 2 * u + 0.1 * v + 1e-5 * u * v, 200 - 0.2 * u + 3 * v + 1e-9 * u ** 3];
  };
  const points = Array.from({ length: 25 }, (_, n) => {
    const source = [500_000 + 400 * (n % 5), 6_000_000 + 300 * Math.floor(n / 5)];
    return { source, target: truth(source) };
  });

  it("recovers a cubic from control points far from the origin", () => {
    const warp = WarpTransform2D.fit(points, 3);
    expectNear(warp.transform([500_123, 6_000_456]), truth([500_123, 6_000_456]), 1e-8);
    expectWellBehaved(warp, [500_123, 6_000_456], 1e-7, 0.1);
  });

  it("refuses too few points, and points on a line", () => {
    expectError(() => WarpTransform2D.fit(points.slice(0, 5), 2), "INVALID_PARAMETER", /needs 6 control points/);
    expectError(() => WarpTransform2D.fit(points.slice(0, 5), 1), "INVALID_PARAMETER", /one line/);
  });
});

describe("parseMathTransform", () => {
  it("reads a projection inside the OGC's other elements", () => {
    // EPSG Guidance Note 7-2, Mercator variant A: Makassar / NEIEZ.
    const transform = parseMathTransform(`CONCAT_MT[
      PASSTHROUGH_MT[1, INVERSE_MT[PARAM_MT["Affine", PARAMETER["num_row", 2], PARAMETER["num_col", 2], PARAMETER["elt_0_0", -1]]]],
      PARAM_MT["Mercator_1SP", PARAMETER["semi_major", 6377397.155], PARAMETER["semi_minor", 6356078.963],
        PARAMETER["central_meridian", 110], PARAMETER["scale_factor", 0.997],
        PARAMETER["false_easting", 3900000], PARAMETER["false_northing", 900000]]]`);
    expectNear(transform.transform([120, 3]), [5009726.58, 569150.82], 0.005);
  });

  it("gives back an equal transform", () => {
    const chain = concatenate(affine, geocentric);
    expect(parseMathTransform(chain.toWKT()).equals(chain)).toBe(true);
  });

  it.each([
    ['PARAM_MT["Wobble"]', "UNKNOWN_METHOD", /Wobble/],
    ['PARAM_MT["Exponential",PARAMETER["bass",2]]', "INVALID_PARAMETER", /"bass"/],
    ['PARAM_MT["Exponential",PARAMETER["base",2],PARAMETER["Base",3]]', "INVALID_PARAMETER", /twice/],
    ['PARAM_MT["Molodenski"]', "INVALID_PARAMETER", /src_semi_major/],
    ['PARAM_MT["Affine",PARAMETER["num_row",1e9]]', "INVALID_PARAMETER", /dimensions/],
    ['PARAM_MT["NTv2",PARAMETER["Latitude and longitude difference file","x.gsb"]]', "MISSING_GRID", /x\.gsb/],
    ['CONCAT_MT[PARAM_MT["Affine"],3]', "INVALID_WKT", /CONCAT_MT/],
    ['GEOGCS["WGS 84"]', "INVALID_WKT", /GEOGCS/],
    ['INVERSE_MT[PARAM_MT["Affine"]', "INVALID_WKT", /./],
  ])("refuses %s", (wkt, code, message) => {
    expectError(() => parseMathTransform(wkt), code, message);
  });
});
