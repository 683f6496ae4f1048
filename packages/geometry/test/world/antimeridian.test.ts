import { parseCRS } from "@geo/referencing";
import { expect, test } from "vitest";
import { cutAtAntimeridian, findCrossing, parseWKT } from "../../src/index.js";
import { turnOf } from "../../src/internal.js";

// The areas, in square degrees, are worked by hand.
test.each([
  ["POLYGON ((177 -17, 178 -19, -179 -19, -178 -17, -179 -15, 178 -15, 177 -17))", "antimeridian", 16],
  ["POLYGON ((162 70, -168 70, -168 60, 158 60, 162 70))", "antimeridian", 320],
  ["POLYGON ((120 -30, 160 -30, -150 -30, -80 -30, -80 30, -150 30, 160 30, 120 30, 120 -30))", "antimeridian", 9600],
  ["POLYGON ((10 80, 70 80, 130 80, -170 80, -110 80, -50 80, 10 80))", "pole", 3600],
  ["POLYGON ((0 -70, -120 -70, 120 -70, 0 -70))", "pole", 7200],
  ["POLYGON ((-180 80, -90 80, 0 80, 90 80, 180 80, -180 80))", "pole", 3600],
  ["POLYGON ((170 -20, -170 -20, -170 0, 170 0, 170 -20))", "ambiguous", 6800],
  ["POLYGON ((-100 10, 100 10, 0 50, -100 10))", "ambiguous", 4000],
  ["POLYGON ((-170 -60, 170 -60, 160 70, -160 70, -170 -60))", undefined, 42_900],
  ["POLYGON ((-179 -60, 179 -60, 179 60, -179 60, -179 -60))", undefined, 42_960],
  ["POLYGON ((-180 60, 180 60, 180 70, -180 70, -180 60))", undefined, 3600],
  ["POLYGON ((170 0, 190 0, 190 10, 170 10, 170 0))", undefined, 200],
])("%s is read as %s", (text, crossing, area) => {
  expect(findCrossing(parseWKT(text), "EPSG:4326")).toBe(crossing);
  const cut = cutAtAntimeridian(parseWKT(text), "EPSG:4326");
  expect(cut.getArea()).toBeCloseTo(area, 9);
  expect(Math.max(-cut.getBounds().minX, cut.getBounds().maxX)).toBeLessThanOrEqual(180);
});

test("what needs no cut, or is not on the globe, is returned itself", () => {
  for (const [text, crs] of [
    ["LINESTRING (-120 0, 0 0, 120 0)", "EPSG:4326"],
    ["LINESTRING (179 0, -179 1)", "EPSG:3857"],
    ["LINESTRING (179 0, -179 1)", undefined],
    ["POINT (500000 4000000)", "EPSG:4326"],
  ]) {
    const geometry = parseWKT(text);
    expect(cutAtAntimeridian(geometry, crs)).toBe(geometry);
  }
});

test("the rule holds with latitude first, with heights, and in grads", () => {
  const cut = (text, crs) => cutAtAntimeridian(parseWKT(text), crs).getLength();
  expect(cut("LINESTRING (5 179, 5 -179)", "urn:ogc:def:crs:EPSG::4326")).toBeCloseTo(2, 9);
  expect(cut("LINESTRING Z (179 5 1, -179 5 2)", "EPSG:4326+5773")).toBeCloseTo(2, 9);
  expect(cut("LINESTRING (199 5, -199 5)", "EPSG:4807")).toBeCloseTo(2, 9);
  expect(["EPSG:4326+5773", "EPSG:4807", "EPSG:3857"].map((code) => turnOf(parseCRS(code)))).toEqual([
    360,
    400,
    undefined,
  ]);
});
