import { describe, expect, it } from "vitest";
import { decode, findMathTransform, parseCRS, ReferencedEnvelope } from "../../src/index.js";
import { expectError, expectNear, expectWellBehaved } from "../transform/assertions.js";

// Expected coordinates are from PROJ 9.1: pyproj.Transformer.from_crs(source, target, always_xy=True), with no grids.
// Its Paris meridian is 0.25 mm from EPSG's.
const LONDON = [-0.1276, 51.5072];
const LONDON_ON_GRID = [530043.195, 180358.2086];
const idsOf = ({ operations }) => operations.map(({ id }) => id);
const unknownDatum =
  'GEOGCS["Atlantis",DATUM["Atlantis_1900",SPHEROID["Bessel",6377397.155,299.1528128]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]';

describe("findMathTransform", () => {
  it.each([
    ["a 7-parameter shift", 4326, 31467, [9.2, 50.1], [3514383.8259, 5551549.4027], 1e-3],
    ["a null shift in preference to an equally good one", 4326, 3577, [135, -25], [299362.2208, -2706085.9795], 1e-3],
    ["the best operation for a part of the area", 4326, 5514, [15, 50], [-703011.882, -1058147.274], 1e-2],
    ["feet", 4326, 2263, [-74, 40.7], [984250, 194305.3389], 1e-3],
    ["Ferro, with south and west axes", 4326, 2065, [15, 49.9], [1069176.6248, 704442.9827], 1e-2],
    ["Paris", 4326, 27572, [2.5, 47], [612431.4243, 2222249.7593], 1e-3],
    ["grads", 4807, 4326, [1, 52], [3.236568735575, 46.799954112679], 1e-8],
    ["westing and southing", 4326, 2053, [28.5, -26], [50059.2513, 2876930.3253], 1e-3],
    ["polar axes", 4326, 3031, [100, -75], [1613886.4387, -284571.7229], 1e-3],
    ["the antimeridian", 4326, 3460, [179.9, -17], [2122430.7483, 3999636.5933], 1e-3],
    ["a common datum", 28992, 31370, [150000, 380000], [215863.9409, 233689.4027], 1e-2],
    ["geocentric coordinates", 4979, 4978, [10, 50, 100], [4045519.7076, 713334.2754, 4862865.6422], 1e-3],
    [
      "ellipsoidal heights",
      4939,
      7843,
      [135, -25, 100],
      [135.000008167371, -24.999986279925, 99.9028],
      [1e-9, 1e-9, 1e-3],
    ],
  ])("agrees with PROJ on %s", (_, from, to, point, expected, tolerance) => {
    const transform = findMathTransform(`EPSG:${from}`, `EPSG:${to}`);
    expectNear(transform.transform(point), expected, tolerance);
    const isProjected = transform.sourceCRS.kind === "projected";
    expectWellBehaved(transform, point, isProjected ? 1e-2 : 1e-7, isProjected ? 10 : 1e-3);
  });

  it("tells the operation, its accuracy and the grid that would do better, both ways", () => {
    const transform = findMathTransform("EPSG:4326", "EPSG:27700");
    expectNear(transform.transform(LONDON), LONDON_ON_GRID, 1e-3);
    expect(transform).toMatchObject({ accuracy: 2, operations: [{ id: "EPSG:1314", inverse: true }] });
    expect(transform.missingGrids[0]).toMatchObject({ files: ["OSTN15_NTv2_OSGBtoETRS.gsb"], accuracy: 1 });
    expect(transform.inverse()).toMatchObject({
      accuracy: 2,
      operations: [{ inverse: false }],
      targetCRS: transform.sourceCRS,
    });
    expect([transform.accuracyAt(LONDON), transform.accuracyAt([10, 45])]).toEqual([2, undefined]);
  });

  it("gives a pure conversion an accuracy of 0, and sees when there is nothing to do", () => {
    expect(findMathTransform("EPSG:32632", "EPSG:3857")).toMatchObject({ accuracy: 0, operations: [] });
    expect(findMathTransform("EPSG:27700", "EPSG:27700").isIdentity()).toBe(true);
    expect(findMathTransform("EPSG:4326", "EPSG:4258").isIdentity()).toBe(true);
    expect(findMathTransform("EPSG:4326", "urn:ogc:def:crs:EPSG::4326").transform([1, 2])).toEqual([2, 1]);
  });

  it("returns the same object when asked again", () => {
    const ask = (east) => findMathTransform("EPSG:4326", decode(27700), { areaOfInterest: [-1, 51, east, 52] });
    expect(ask(0)).toBe(ask(0));
    expect(ask(0)).not.toBe(ask(1));
  });

  it("gives an ESRI .prj the same shift as its code", () => {
    for (const code of ["EPSG:31467", "EPSG:23030", "EPSG:26714"]) {
      const prj = decode(code).toWKT({ flavor: "esri" });
      expect(idsOf(findMathTransform(prj, "EPSG:4326"))).toEqual(idsOf(findMathTransform(code, "EPSG:4326")));
    }
  });

  it("takes Web Mercator's withdrawn code for Web Mercator", () => {
    const [old, current] = ["EPSG:3785", "EPSG:3857"].map((code) =>
      findMathTransform("EPSG:4277", code).transform(LONDON),
    );
    expectNear(old, current, 1e-6);
  });

  it("converts between planetographic and planetocentric coordinates", () => {
    const [from, to] = ["IAU:49901", "IAU:49902"].map((code) => parseCRS(code, { axisOrder: "authority" }));
    expectNear(findMathTransform(from, to).transform([30, 45]), [29.707943722621, -45], 1e-9);
    expectWellBehaved(findMathTransform(from, to), [30, 45], 1e-12);
  });

  it("splits into legs that meet on each CRS's own meridian", () => {
    const transform = findMathTransform("EPSG:27572", "EPSG:3857");
    const { unproject, shift, project } = transform.legs;
    const origin = [600000, 2200000];
    expectNear(unproject.transform(origin), [0, 46.8], 1e-9);
    expectNear(project.transform(shift.transform([0, 46.8])), transform.transform(origin), 1e-6);
    expectNear(findMathTransform("EPSG:27572", "EPSG:27572").inverse().legs.project.transform([0, 46.8]), origin, 1e-6);
  });

  it("checks the round trip on request", () => {
    const cassini = "+proj=cass +lon_0=0 +datum=WGS84";
    const checked = findMathTransform("EPSG:4326", cassini, { checkRoundTrip: true });
    expect(checked.transform([1, 40])).toEqual(findMathTransform("EPSG:4326", cassini).transform([1, 40]));
    expectNear(checked.inverse().transform(checked.transform([1, 40])), [1, 40], 1e-8);
    // Mercator's map repeats, so a point on the next copy has a place, but one that leads back to the first copy.
    const unproject = (checkRoundTrip) =>
      findMathTransform("EPSG:3857", "EPSG:4326", { checkRoundTrip }).transform([3e7, 0]);
    expect(unproject(false)[0]).toBeCloseTo(-90.5054, 3);
    expectError(() => unproject(true), "POINT_NOT_TRANSFORMABLE", /come back to within 0.01 m/);
  });
});

describe("the choice of operation", () => {
  const places = [
    ["EPSG:1175", [-100, 35], [-100.000388755243, 35.000081670799]],
    ["EPSG:1176", [-150, 64], [-150.002440363126, 63.999500394103]],
    ["EPSG:15978", [-79, 22], [-78.999795592778, 22.0004916896]],
  ];

  it.each(places)("is %s for a small area there", (id, point, expected) => {
    const transform = findMathTransform("EPSG:4267", "EPSG:4326", { areaOfInterest: [...point, ...point] });
    expect(idsOf(transform)).toEqual([id]);
    expectNear(transform.transform(point), expected, 1e-9);
  });

  it("is made for each point where no one operation covers the area", () => {
    const transform = findMathTransform("EPSG:4267", "EPSG:4326");
    const points = places.flatMap(([, point]) => point);
    transform.transformPoints(points);
    expectNear(
      points,
      places.flatMap(([, , expected]) => expected),
      1e-9,
    );
    expect(places.map(([, point]) => transform.accuracyAt(point))).toEqual([7, 12, 1]);
    expect(transform.accuracy).toBeGreaterThanOrEqual(12);
    expectWellBehaved(transform, [-150, 64], 1e-7);
    expectError(() => transform.transform([-100, 95]), "POINT_NOT_TRANSFORMABLE");
  });

  it("takes the area as an envelope in any CRS, or across the antimeridian", () => {
    const cuba = ReferencedEnvelope.fromBBox([-8.8e6, 2.5e6, -8.7e6, 2.52e6], "EPSG:3857");
    expect(idsOf(findMathTransform("EPSG:4267", "EPSG:4326", { areaOfInterest: cuba }))).toEqual(["EPSG:15978"]);
    const aleutians = findMathTransform("EPSG:4267", "EPSG:4326", { areaOfInterest: [178, 51.6, -178, 52] });
    expect(idsOf(aleutians)).toEqual(expect.arrayContaining(["EPSG:1249", "EPSG:1250"]));
  });

  it("claims no accuracy for an area where no operation holds", () => {
    expect(
      findMathTransform("EPSG:4326", "EPSG:4277", { areaOfInterest: [130, -30, 131, -29] }).accuracy,
    ).toBeUndefined();
  });

  it("is the caller's if one is named, even one that stops a step short", () => {
    expect(idsOf(findMathTransform("EPSG:4326", "EPSG:27700", { operation: "EPSG:1195" }))).toEqual(["EPSG:1195"]);
    expect(idsOf(findMathTransform("EPSG:4314", "EPSG:4326", { operation: "EPSG:1776" }))).toEqual([
      "EPSG:1776",
      "EPSG:1149",
    ]);
    const named = (operation) => () => findMathTransform("EPSG:4326", "EPSG:27700", { operation });
    expectError(named("EPSG:1173"), "NO_OPERATION", /NAD27 to WGS 84.*does not lead/);
    expectError(named("EPSG:4326"), "NO_OPERATION", /no datum operation/);
    expectError(named("EPSG:7710"), "MISSING_GRID", /OSTN15/);
  });

  it("is the definition's own TOWGS84, with the accuracy of the operation that it copies", () => {
    const bound = (values) =>
      decode(27700)
        .toWKT({ flavor: "ogc" })
        .replace(/TOWGS84\[.*?\]/, `TOWGS84[${values}]`);
    const copied = findMathTransform("EPSG:4326", bound("375,-111,431,0,0,0,0"));
    const named = findMathTransform("EPSG:4326", "EPSG:27700", { operation: "EPSG:1195" });
    expectNear(copied.transform(LONDON), named.transform(LONDON), 1e-6);
    expect(copied.accuracy).toBe(21);
    expect(findMathTransform("EPSG:4326", bound("1,2,3,0,0,0,0")).accuracy).toBeUndefined();
  });

  it("joins the members of an ensemble", () => {
    expect(findMathTransform("EPSG:4258", "EPSG:9067").accuracy).toBe(0.1);
  });
});

describe("with no known operation", () => {
  it("throws between named datums, unless lenient", () => {
    expectError(() => findMathTransform(unknownDatum, "EPSG:4326"), "NO_OPERATION", /Atlantis.*the "lenient" option/);
    const lenient = findMathTransform(unknownDatum, "EPSG:4326", { lenient: true });
    expect([lenient.transform([1, 2]), lenient.accuracy]).toEqual([[1, 2], undefined]);
  });

  it("does not shift a definition that names no datum", () => {
    const transform = findMathTransform("EPSG:4277", "+proj=longlat +ellps=GRS80");
    expect([transform.isIdentity(), transform.accuracy]).toEqual([true, undefined]);
  });

  it("never mixes planets", () => {
    expectError(
      () => findMathTransform("EPSG:4326", "IAU:49900", { lenient: true }),
      "DIFFERENT_BODIES",
      /Earth.*Mars/,
    );
  });
});

it.each([
  [{ areaOfInterest: [500000, 100000, 600000, 200000] }, /areaOfInterest/],
  [{ areaOfInterest: [0, 10, 1, 5] }, /areaOfInterest/],
  [{ dimensions: 3 }, /dimensions/],
  [{ checkRoundTrip: -1 }, /checkRoundTrip/],
])("the options %j are refused", (options, message) => {
  expectError(() => findMathTransform("EPSG:4326", "EPSG:3857", options), "INVALID_OPTION", message);
});

it("a function for the area of interest is called only if the datum changes", () => {
  const alaska = [-160, 60, -150, 65];
  const asked = [];
  for (const target of ["EPSG:3857", "EPSG:4267"]) {
    const areaOfInterest = () => asked.push(target) && alaska;
    const transform = findMathTransform("EPSG:4326", target, { areaOfInterest });
    expect(transform.operations).toEqual(findMathTransform("EPSG:4326", target, { areaOfInterest: alaska }).operations);
  }
  expect(asked).toEqual(["EPSG:4267"]);
});

it("in London the national grid is suggested before Crossrail's", () => {
  const { missingGrids } = findMathTransform("EPSG:27700", "EPSG:4326", {
    areaOfInterest: [-0.13, 51.5, -0.12, 51.51],
  });
  expect(missingGrids[0].files).toEqual(["OSTN15_NTv2_OSGBtoETRS.gsb"]);
});
