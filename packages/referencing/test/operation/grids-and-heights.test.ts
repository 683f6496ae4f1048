import { describe, expect, it } from "vitest";
import { findMathTransform } from "../../src/index.js";
import { gtx, nadcon, ntv2, useGrid } from "../datum/grid-files.js";
import { expectError, expectNear, expectWellBehaved } from "../transform/assertions.js";

/** Moves every point 0.01° east and 0.02° north. */
const constantGrid = (box) => ntv2([{ name: "ALL", box, shift: () => [36, 72] }]);

describe("a registered shift grid", () => {
  it("is preferred from then on, also over a definition's TOWGS84", () => {
    expect(findMathTransform("EPSG:4314", "EPSG:4258").missingGrids[0].files).toEqual(["BETA2007.gsb"]);
    useGrid("BETA2007.gsb", constantGrid([5, 47, 16, 56]));
    const transform = findMathTransform("EPSG:4314", "EPSG:4258");
    expectNear(transform.transform([9, 50]), [9.01, 50.02], 1e-8);
    expect(transform).toMatchObject({ accuracy: 0.9, operations: [{ id: "EPSG:15948", grids: ["BETA2007.gsb"] }] });
    expectError(() => transform.transform([0, 50]), "POINT_NOT_TRANSFORMABLE", /outside the grid BETA2007/);
    const bound = transform.sourceCRS.toWKT({ flavor: "ogc" });
    expect(bound).toContain("TOWGS84");
    expect(findMathTransform(bound, "EPSG:4258").operations[0].id).toBe("EPSG:15948");
  });

  it("serves its own part of a wider area, and formulas the rest", () => {
    const withoutGrid = findMathTransform("EPSG:4267", "EPSG:4269").transform([-150, 64]);
    useGrid(
      "conus.las",
      nadcon([-131, 20, -63, 50], () => 72),
    );
    useGrid(
      "conus.los",
      nadcon([-131, 20, -63, 50], () => -36),
    );
    const transform = findMathTransform("EPSG:4267", "EPSG:4269");
    expectNear(transform.transform([-100, 35]), [-99.99, 35.02], 1e-8);
    expectNear(transform.transform([-150, 64]), withoutGrid, 1e-12);
    expect(transform.accuracyAt([-100, 35])).toBe(0.15);
  });

  it("is used as EPSG publishes it, not with a detour that claims more", () => {
    for (const name of ["nyhpgn.las", "nyhpgn.los"])
      useGrid(
        name,
        nadcon([-90, 40, -60, 46], () => 0),
      );
    const { operations, accuracy } = findMathTransform("EPSG:2263", "EPSG:4326", {
      areaOfInterest: [-74, 40.7, -73.9, 40.8],
    });
    expect([operations.length, operations[0].grids, accuracy]).toEqual([1, ["nyhpgn.las", "nyhpgn.los"], 2]);
  });

  it("runs the way that its file does, where EPSG's runs the other way", () => {
    useGrid("ntf_r93.gsb", constantGrid([-6, 41, 10, 52]));
    expectNear(findMathTransform("EPSG:4275", "EPSG:4171").transform([2, 47]), [2.01, 47.02], 1e-8);
  });

  it("is required by a definition that names it", () => {
    const find = (grids) => findMathTransform(`+proj=longlat +ellps=bessel +nadgrids=${grids}`, "EPSG:4326");
    expectError(() => find("mine.gsb"), "MISSING_GRID", /mine\.gsb/);
    useGrid("mine.gsb", constantGrid([0, 0, 2, 2]));
    expectNear(find("@absent.gsb,mine.gsb").transform([1, 1]), [1.01, 1.02], 1e-8);
    expectNear(find("mine.gsb,@null").transform([5, 5]), [5, 5], 0);
  });
});

describe("heights", () => {
  const egm96 = () =>
    useGrid(
      "egm96_15.gtx",
      gtx([-10, 40, 20, 60], () => 45),
    );

  it("need the geoid, unless lenient or left out", () => {
    const find = (options) => findMathTransform("EPSG:4979", "EPSG:4326+5773", options);
    expectError(() => find({}), "MISSING_GRID", /egm96_15\.gtx.*"lenient"/);
    const lenient = find({ lenient: true });
    expect([lenient.transform([1, 50, 100]), lenient.accuracy]).toEqual([[1, 50, 100], undefined]);
    expect(lenient.missingGrids[0].files).toEqual(["egm96_15.gtx"]);
    expect(find({ dimensions: 2 })).toMatchObject({ sourceDimensions: 2, targetDimensions: 2, accuracy: 0 });
  });

  it("go through a registered geoid, both ways, and by name", () => {
    egm96();
    const transform = findMathTransform("EPSG:4979", "EPSG:32631+5773");
    expectNear(transform.transform([3, 45, 100]), [500000, 4982950.4002, 55], 1e-3);
    expect([transform.accuracy, transform.accuracyAt([3, 45, 100])]).toEqual([1, 1]);
    expectWellBehaved(transform, [3, 45, 100], 1e-9);
    expectNear(
      findMathTransform("EPSG:9707", "EPSG:4979", { operation: "EPSG:10084" }).transform([3, 45, 55]),
      [3, 45, 100],
      1e-9,
    );
  });

  it("can be the only result, from which there is no way back", () => {
    egm96();
    const transform = findMathTransform("EPSG:4979", "EPSG:5773");
    expectNear(transform.transform([3, 45, 100]), [55], 1e-9);
    expectError(() => transform.inverse(), "NOT_INVERTIBLE");
  });

  it("go from one geoid to another by way of the ellipsoid", () => {
    egm96();
    useGrid(
      "nlgeo2018.gtx",
      gtx([2, 50, 8, 56], () => 43),
    );
    expect(findMathTransform("EPSG:7415", "EPSG:9707").transform([155000, 463000, 10])[2]).toBeCloseTo(8, 6);
  });

  it("stay as they are on one vertical datum, whatever the horizontal shift", () => {
    const [x, y] = findMathTransform("EPSG:27700", "EPSG:4326").transform([530000, 180000]);
    expectNear(findMathTransform("EPSG:7405", "EPSG:4326+5701").transform([530000, 180000, 12]), [x, y, 12], 1e-12);
    expectNear(findMathTransform("EPSG:7405", "EPSG:4326").transform([530000, 180000, 12]), [x, y], 1e-12);
  });

  it("change unit, direction and datum", () => {
    expectNear(findMathTransform("EPSG:5703", "EPSG:6360").transform([1200]), [3937], 1e-9);
    expectNear(findMathTransform("EPSG:5714", "EPSG:5715").transform([10]), [-10], 0);
    // EPSG Guidance Note 7-2: Baltic to Black Sea heights, and LN02 to EVRF2000.
    expectNear(findMathTransform("EPSG:5705", "EPSG:5735").transform([2.55]), [2.95], 1e-12);
    const swiss = findMathTransform("EPSG:4258+5728", "EPSG:4258+5730");
    expect(swiss.transform([9 + 2 / 3, 47 + 1 / 3, 473])[2]).toBeCloseTo(472.69, 2);
    expectError(() => findMathTransform("EPSG:5728", "EPSG:5730"), "NO_OPERATION");
  });
});
