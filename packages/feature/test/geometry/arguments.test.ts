import { describe, expect, it } from "vitest";
import * as exported from "../../src/index.js";

const geo = { ...exported };

const point = geo.parseWKT("POINT (1 1)");
const type = new geo.SimpleFeatureTypeBuilder().setName("a").add("geom", "Point").buildFeatureType();
const refusal = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe.each([
  ["GeoJSON of type Point", point.toGeoJSON()],
  ["a feature", geo.SimpleFeatureBuilder.build(type, [point])],
  ['"POINT (1 1)"', "POINT (1 1)"],
  ["null", null],
])("%s in place of a geometry", (found, value) => {
  it("is named by every function of one geometry", () => {
    const plain = [
      "toWKT",
      "toWKB",
      "isValid",
      "makeValid",
      "centroid",
      "interiorPoint",
      "convexHull",
      "prepareGeometry",
    ];
    for (const name of plain) expect(() => geo[name](value), name).toThrow(refusal("INVALID_ARGUMENT", found));
    for (const name of ["buffer", "simplify", "densify"]) {
      expect(() => geo[name](value, 1), name).toThrow(refusal("INVALID_ARGUMENT", found));
    }
  });

  it("is named by every function of two, on either side", () => {
    const tests = ["intersects", "contains", "within", "touches", "equalsTopo", "distance", "relate"];
    for (const name of [...tests, "intersection", "union", "difference", "symDifference"]) {
      expect(() => geo[name](point, value), name).toThrow(refusal("INVALID_ARGUMENT", found));
      expect(() => geo[name](value, point), name).toThrow(refusal("INVALID_ARGUMENT", found));
    }
  });
});

it.each([
  ["cap", () => geo.buffer(point, 1, { cap: "flat" })],
  ["16", () => geo.buffer(point, 1, 16)],
  ["topology", () => geo.simplify(point, 1, { topology: false })],
  ["SRID", () => geo.toWKT(point, { SRID: 4326 })],
])("the option %s is refused", (name, call) => {
  expect(call).toThrow(refusal("INVALID_OPTION", name));
});

it("WKB is not written in a flavor or a byte order that does not exist", () => {
  expect(() => geo.toWKB(point, { flavor: "ewkb" })).toThrow(refusal("INVALID_ARGUMENT", "ewkb"));
  expect(() => geo.toWKB(point, { byteOrder: "big" })).toThrow(refusal("INVALID_ARGUMENT", "big"));
});

it("a CRS is not taken for a transform", () => {
  expect(() => geo.transformGeometry(point, "EPSG:3857")).toThrow(refusal("INVALID_ARGUMENT", "findMathTransform"));
});
