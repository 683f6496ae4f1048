import { ContentFeatureSource } from "@geo/feature";
import { expect, test } from "vitest";
import { joinByLocation } from "../src/index.js";
import { column, layer, rectangle, ZONES } from "./fixtures.js";
import { stream, valuesOf } from "./tables.js";

const places = (srid, ...shapes) =>
  layer(
    `geom:Geometry:srid=${srid},n:Integer`,
    shapes.map((wkt, i) => [wkt, i]),
    "places",
  );
const shapes = (srid, ...wkts) =>
  layer(
    `geom:Geometry${srid ? `:srid=${srid}` : ""}`,
    wkts.map((wkt) => [wkt]),
  );

async function nearest(left, right, options = {}) {
  const joined = await joinByLocation(left, right, { predicate: "nearest", ...options });
  return [column(joined, "n")[0], column(joined, "distance")[0]];
}

test("a point on a border intersects both sides, and is within neither", async () => {
  const points = shapes(undefined, "POINT (5 5)", "POINT (10 5)", null, "POINT EMPTY");
  const joined = await joinByLocation(points, ZONES);
  expect(column(joined, "name")).toEqual(["west", "west", "east", null, null]);
  expect(joined.tally).toMatchObject({
    matched: 2,
    repeated: 1,
    unmatchedRight: { count: 1, examples: ["districts.3"] },
  });
  expect(await valuesOf(await joinByLocation(stream(points), ZONES, { predicate: "within" }), "name")).toEqual([
    "west",
    null,
    null,
    null,
  ]);
  await expect(joinByLocation(points, ZONES, { repeated: "refuse" })).rejects.toThrow(
    "Feature data.2 matches 2 features of districts",
  );
});

// The distances are GeographicLib's, through pyproj's Geod.inv. That to the line is the least of two million samples.
test.each([
  ["the antimeridian", "POINT (179.9 -17)", ["POINT (179.5 -17)", "POINT (-179.9 -17)"], 21297.165228],
  ["narrow degrees", "POINT (10 70)", ["POINT (10 70.5)", "POINT (11 70)"], 38186.113293],
  ["the pole", "POINT (0 89.9)", ["POINT (0 89.6)", "POINT (180 89.9)"], 22338.795683],
  ["a long edge", "POINT (-179.5 60.2)", ["POINT (-177 60.2)", "LINESTRING (179 59, 179 61)"], 83187.131237],
  [
    "a polygon that jumps",
    "POINT (-179.5 0)",
    ["POINT (-179.4 0)", "POLYGON ((178 -1, 179 -1, -179 -1, -179 1, 179 1, 178 1, 178 -1))"],
    0,
  ],
])("the nearest is right in lon/lat: %s", async (_, point, others, metres) => {
  expect(await nearest(shapes(4326, point), places(4326, ...others))).toEqual([1, expect.closeTo(metres, 4)]);
});

test("distances are metres on the ground, in Web Mercator and in feet", async () => {
  const oslo = shapes(3857, "POINT (1113194.9079327357 8399737.889818357)");
  const east = places(4326, "POINT (10.1 60)");
  expect((await nearest(oslo, east))[1]).toBeCloseTo(5579.999626, 4);
  expect((await nearest(oslo, east, { measure: "planar" }))[1]).toBeCloseTo(11131.949079, 4);
  const feet = await nearest(
    shapes(2263, "POINT (1e6 2e5)"),
    places(2263, "POINT (1003937 2e5)", "POINT (996063 2e5)"),
  );
  expect(feet).toEqual([0, expect.closeTo(1200, 6)]);
  expect(await nearest(oslo, east, { maxDistance: "5km" })).toEqual([null, null]);
});

test("layers that do not meet are explained, and clashes named", async () => {
  const joined = await joinByLocation(shapes(4326, "POINT (60 10)"), places(4326, rectangle(9, 59, 11, 61)));
  expect(joined.warnings).toEqual([expect.stringContaining("x and y seem to be swapped")]);
  const clash = joinByLocation(ZONES, places(4326), { predicate: "nearest", distanceField: "name" });
  await expect(clash).rejects.toMatchObject({ code: "NAME_CLASH", option: "distanceField" });
  await expect(joinByLocation(ZONES, places(4326), { maxDistance: 5 })).rejects.toThrow("is for the predicate nearest");
});

test("a box that may or may not cross the antimeridian gets a warning", async () => {
  const joined = await joinByLocation(shapes(4326, "POINT (0 0)"), places(4326, rectangle(170, -1, -170, 1)));
  expect(joined.warnings).toEqual([expect.stringContaining("read the long way round")]);
});

test("a source that has changed is joined as it is now", async () => {
  const [before, after] = ["POINT (5 5)", "POINT (15 5)"].map((wkt) => shapes(undefined, wkt));
  let now = before;
  const joined = await joinByLocation(
    new ContentFeatureSource({ schema: before.getSchema(), scan: () => now.getFeatures() }),
    ZONES,
  );
  expect(column(joined, "name")).toEqual(["west"]);
  now = after;
  expect(column(joined, "name")).toEqual(["east"]);
});
