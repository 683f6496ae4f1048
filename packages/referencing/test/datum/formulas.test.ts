import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { VerticalSlope } from "../../src/datum/vertical-slope.js";
import { concatenate, GeocentricTransform, HelmertTransform, MolodenskyTransform } from "../../src/index.js";
import { expectError, expectNear, expectWellBehaved } from "../transform/assertions.js";

// The expected values are the worked examples of EPSG Guidance Note 7-2.
const dms = (d: number, m: number, s: number): number => d + m / 60 + s / 3600;
const wgs84 = new GeocentricTransform({ semi_major: 6378137, semi_minor: 6356752.314245 });
const northSea = [dms(2, 7, 46.38), dms(53, 48, 33.82), 73];
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

describe("GeocentricTransform", () => {
  it("matches the worked example", () => {
    expectNear(wgs84.transform(northSea), [3771793.968, 140253.342, 5124304.349], 1e-3);
    expectWellBehaved(wgs84, northSea, 1e-6, 1e-3);
  });

  it("comes back from deep underground to beyond the satellites, and at the poles", () => {
    fc.assert(
      fc.property(between(-179, 179), between(-90, 90), between(-3e6, 4e7), (...point) => {
        expectNear(wgs84.inverse().transform(wgs84.transform(point)), point, [1e-9, 1e-10, 1e-6]);
      }),
    );
    expectError(() => wgs84.inverse().transform([0, 0, 0]), "POINT_NOT_TRANSFORMABLE", /centre/);
  });
});

describe("HelmertTransform", () => {
  const point = [3657660.66, 255768.55, 5201382.11];

  it.each([
    ["position-vector", 0.554],
    ["coordinate-frame", -0.554],
  ])("matches the worked example in the %s convention", (convention, ez) => {
    const helmert = new HelmertTransform({ dz: 4.5, ez, ppm: 0.219 }, { convention });
    expectNear(helmert.transform(point), [3657660.78, 255778.43, 5201387.75], 0.01);
    expectWellBehaved(helmert, point, 1e-8, 1);
  });

  it("turns about a pivot as Molodensky-Badekas does", () => {
    const [ex, ey, ez] = [-5.266, -1.238, 2.381];
    const pivot = { px: 2464351.59, py: -5783466.61, pz: 974809.81 };
    const parameters = { dx: -270.933, dy: 115.599, dz: -360.226, ex, ey, ez, ppm: -5.109, ...pivot };
    const helmert = new HelmertTransform(parameters, { convention: "coordinate-frame" });
    const source = [2550408.965, -5749912.266, 1054891.114];
    // From cct +proj=molobadekas +convention=coordinate_frame, with the same parameters.
    expectNear(helmert.transform(source), [2550138.4603, -5749799.8763, 1054530.819], 1e-4);
    expectWellBehaved(helmert, source, 1e-8, 1);
  });

  it("gives the same fused between two ellipsoids as step by step, anywhere", () => {
    const bessel = new GeocentricTransform({ semi_major: 6377397.155, semi_minor: 6356078.963 });
    const helmert = new HelmertTransform({ dx: 598.1, dy: 73.7, dz: 418.2, ex: 0.2, ey: 0.05, ez: -2.5, ppm: 6.7 });
    const fused = concatenate(bessel, helmert, wgs84.inverse());
    fc.assert(
      fc.property(between(-400, 400), between(-90, 90), between(-1e4, 1e6), (...place) => {
        expectNear(wgs84.transform(fused.transform(place)), helmert.transform(bessel.transform(place)), 2e-6);
        expect(Math.abs(fused.transform(place)[0])).toBeLessThan(180 + 1e-9);
      }),
      { numRuns: 500 },
    );
  });
});

describe("MolodenskyTransform", () => {
  const axes = {
    src_semi_major: 6378137,
    src_semi_minor: 6356752.314,
    tgt_semi_major: 6378388,
    tgt_semi_minor: 6356911.946,
  };
  const parameters = { dim: 3, dx: 84.87, dy: 96.49, dz: 116.95, ...axes };

  it.each([
    [true, [dms(2, 7, 51.477), dms(53, 48, 36.563), 28.091]],
    [false, [dms(2, 7, 51.477), dms(53, 48, 36.565), 28.02]],
  ])("matches the worked example (abridged: %s)", (abridged, expected) => {
    const transform = new MolodenskyTransform(parameters, { abridged });
    expectNear(transform.transform(northSea), expected, [3e-7, 3e-7, 0.005]);
    expectWellBehaved(transform, northSea, 1e-9);
  });
});

it("a vertical offset and slope matches the worked example", () => {
  const origin = { latitude_of_origin: dms(46, 55, 0), longitude_of_origin: dms(8, 11, 0) };
  const slope = new VerticalSlope({ ...origin, offset: -0.245, north_slope: -0.21, east_slope: -0.032 });
  const point = [dms(9, 40, 0), dms(47, 20, 0), 473];
  expectNear(slope.transform(point), point.with(2, 472.69), 1e-3);
  expectWellBehaved(slope, point, 1e-12);
});
