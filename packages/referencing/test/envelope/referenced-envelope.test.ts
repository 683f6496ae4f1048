import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findMathTransform, ReferencedEnvelope } from "../../src/index.js";
import { expectError, expectNear } from "../transform/assertions.js";

const { fromBBox, empty } = ReferencedEnvelope;

describe("ReferencedEnvelope", () => {
  const box = fromBBox([0, 0, 4, 2], "EPSG:3857");

  it("measures, compares and combines", () => {
    const other = fromBBox([3, 1, 6, 5]);
    expect([box.width, box.height, box.center, box.getArea()]).toEqual([4, 2, [2, 1], 8]);
    expect(box.intersection(other).toBBox()).toEqual([3, 1, 4, 2]);
    expect(other.union(box).equals(fromBBox([0, 0, 6, 5], "EPSG:3857"))).toBe(true);
    expect(box.union([-1, 7]).translate(1, 1).expandBy(1, 2).toBBox()).toEqual([-1, -1, 6, 10]);
    expect([box.contains([4, 2]), box.contains(other), box.intersects(fromBBox([4, 2, 5, 5]))]).toEqual([
      true,
      false,
      true,
    ]);
    expect(box.distance([7, 6])).toBe(5);
  });

  it("can be empty", () => {
    const everything = fromBBox([-Infinity, -Infinity, Infinity, Infinity]);
    expect([box.expandBy(-2).isEmpty(), box.intersection(fromBBox([9, 0, 10, 1])).isEmpty()]).toEqual([true, true]);
    expect([everything.intersects(empty()), everything.contains(empty()), empty().width]).toEqual([false, false, 0]);
    expect(empty().union(box).equals(box)).toBe(true);
    expect(fromBBox(empty().toBBox()).transform("EPSG:4326").isEmpty()).toBe(true);
  });

  it("refuses what is not a box, and a mix of CRSs", () => {
    expectError(() => fromBBox([170, 0, -170, 10]), "INVALID_ENVELOPE", /minX 170 is greater than maxX -170/);
    expectError(() => fromBBox([0, 0, Number.NaN, 1]), "INVALID_ENVELOPE", /four numbers/);
    expectError(() => box.contains([0, 0, 9, 9]), "INVALID_ENVELOPE");
    expectError(() => box.union(fromBBox([0, 0, 1, 1], "EPSG:4326")), "CRS_MISMATCH", /3857.*4326/);
    expectError(() => fromBBox([0, 0, 1, 1]).transform("EPSG:4326"), "INVALID_ENVELOPE", /no CRS/);
  });
});

// Figures that are not exact by definition are from PROJ: transform_bounds(…, densify_pts=9999) in pyproj.
describe("transforming an envelope", () => {
  const WORLD = [-180, -90, 180, 90];
  const R = 6378137;

  it("takes in the bulge of a curved edge", () => {
    const albers = fromBBox([110, -45, 155, -10], "EPSG:4326").transform("EPSG:3577");
    expectNear(albers.toBBox(), [-2468168.2885, -5083872.2546, 2579169.8548, -1048224.1003], 1e-3);
    expect(albers.crs.id).toBe("EPSG:3577");
  });

  it("reaches a pole, with all longitudes only if it is surrounded", () => {
    const degrees = (box) => fromBBox(box, "EPSG:3413").transform("EPSG:4326").toBBox();
    expectNear(degrees([-1e6, -1e6, 1e6, 1e6]), [-180, 76.998815531683, 180, 90], 1e-9);
    expectNear(degrees([-1e6, -1e6, 1234, 4321]), [-180, 76.998815531683, 180, 90], 1e-9);
    expectNear(degrees([0, 0, 1e6, 1e6]), [45, 76.998815531683, 135, 90], 1e-6);
  });

  it("spans all longitudes across the antimeridian, and can tell the narrow box too", () => {
    const zone60 = fromBBox([1e5, 5e6, 9e5, 6e6], "EPSG:32660");
    expectNear(zone60.transform("EPSG:4326").toBBox(), [-180, 45.040405461, 180, 54.148104104], 1e-8);
    expectNear(zone60.toGeographicBBox(), [170.895203175, 45.040405461, -176.895203175, 54.148104104], 1e-8);
    expectNear(zone60.transform("urn:ogc:def:crs:EPSG::4326").toBBox(), [45.040405461, -180, 54.148104104, 180], 1e-8);
  });

  it("keeps an edge on the antimeridian on its own side", () => {
    const degrees = (west, east) => fromBBox([west, 0, east, 0], "EPSG:3857").transform("EPSG:4326").toBBox();
    expectNear(degrees(0, Math.PI * R), [0, 0, 180, 0], 1e-9);
    expectNear(degrees(-Math.PI * R, 0), [-180, 0, 0, 0], 1e-9);
  });

  it("reaches both edges of a map that tears the box", () => {
    const { minX, maxX } = fromBBox([171, -7, 187, 13], "EPSG:4326").transform("ESRI:54009");
    expectNear([minX, maxX], [-2 * Math.SQRT2 * R, 2 * Math.SQRT2 * R], 1e-2);
  });

  it("bounds the part of a box that is inside the domain", () => {
    const globe = `+proj=ortho +lat_0=33 +lon_0=17 +R=${R}`;
    expectNear(fromBBox(WORLD, "EPSG:4326").transform(globe).toBBox(), [-R, -R, R, R], 1e-2);
    expectNear(fromBBox([-2.1e7, -1.3e7, 2e7, 1e7], "ESRI:54009").transform("EPSG:4326").toBBox(), WORLD, 1e-4);
    expectNear(fromBBox([-9e6, -7e6, 8e6, 9e6], globe).transform("EPSG:4326").toBBox(), [-180, -57, 180, 90], 1e-4);
    expect(
      fromBBox([-Infinity, -100, Infinity, 100], "EPSG:4326").transform("EPSG:3857").toBBox().every(Number.isFinite),
    ).toBe(true);
    expectError(
      () => fromBBox([-170, -40, -160, -30], "EPSG:4326").transform(globe),
      "POINT_NOT_TRANSFORMABLE",
      /outside/,
    );
  });

  it("holds the image of every point in the box", () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    const corner = fc.tuple(fc.integer({ min: -180, max: 120 }), fc.integer({ min: -80, max: 20 }));
    const target = fc.constantFrom("EPSG:3035", "EPSG:3413", "EPSG:3577", "ESRI:54030", "EPSG:3832");
    fc.assert(
      fc.property(corner, target, fc.array(fc.tuple(share, share), { minLength: 20 }), ([x, y], crs, shares) => {
        const bounds = fromBBox([x, y, x + 60, y + 60], "EPSG:4326")
          .transform(crs)
          .expandBy(1e-3);
        const transform = findMathTransform("EPSG:4326", crs);
        for (const [u, v] of shares) {
          const image = [x + 60 * u, y + 60 * v];
          if (transform.transformPoints(image, image, { onFailure: "count" }) === 0)
            expect(bounds.contains(image)).toBe(true);
        }
      }),
      { numRuns: 40 },
    );
  });
});
