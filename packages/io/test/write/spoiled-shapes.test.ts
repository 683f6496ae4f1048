import { describe, expect, test } from "vitest";
import { readFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { layerOf } from "../text-layers.js";

const layer = (srid, ...shapes) =>
  layerOf(
    `g:Geometry:srid=${srid}`,
    shapes.map((shape) => [shape]),
  );
const warningsOf = async (features, name, options) => (await writeFeaturesToBytes(features, name, options)).warnings;

describe("a shape that streaks across a projected map", () => {
  test.each([
    // EPSG:3832 is Mercator about 150° E, so its edge is at 30° W.
    [4326, "LINESTRING (-31 40, -29 40)", "EPSG:3832", true],
    [4326, "POLYGON ((-40 0, -20 0, -20 9, -40 9, -40 0))", "EPSG:3832", true],
    [4326, "LINESTRING (179 0, -179 1)", "EPSG:3832", false],
    [4326, "LINESTRING (179 0, -179 1)", "EPSG:3857", true],
    [4326, "LINESTRING (170 0, 190 1)", "EPSG:8857", true],
    [32660, "LINESTRING (600000 5000000, 900000 5000000)", "EPSG:3857", true],
    // Goode's Homolosine is interrupted at 40° W in the north.
    [4326, "LINESTRING (-41 60, -39 60)", "ESRI:54052", true],
    [4326, "POLYGON ((-180 -60, 180 -60, 180 60, -180 60, -180 -60))", "EPSG:3857", false],
    [4326, "LINESTRING (0 0, 0 89.99)", "EPSG:3857", false],
    [4326, "LINESTRING (179 70, -179 70)", "EPSG:3413", false],
    [4326, "MULTIPOINT ((-31 40), (-29 40))", "EPSG:3832", false],
    [4326, "MULTILINESTRING ((-33 40, -31 40), (-29 40, -27 40))", "EPSG:3832", false],
  ])("from %i, %s in %s: %s", async (srid, shape, reprojectTo, streaks) => {
    const features = layer(srid, shape);
    const { bytes } = await writeFeaturesToBytes(features, "a.fgb");
    await using inBatches = await readFeatures({ "a.fgb": bytes });
    for (const given of [features, inBatches]) {
      const warnings = await warningsOf(given, "b.fgb", { reprojectTo });
      expect(warnings.some((warning) => /streaks .* "clip" option .*\(feature /.test(warning))).toBe(streaks);
    }
  });

  test.each([true, false])("brings no warning if clip is %s", async (clip) => {
    const options = { reprojectTo: "EPSG:3832", reprojection: { clip } };
    expect(await warningsOf(layer(4326, "LINESTRING (-31 40, -29 40)"), "b.fgb", options)).toEqual([]);
  });
});

describe.each(["a.geojson", "a.csv", "a.kml"])("rounding for %s", (name) => {
  const NECK = "POLYGON ((0 0, 4 0, 4 4, 2 0.04, 0 4, 0 0))";
  const saidOf = async (shape, options) =>
    (await warningsOf(layer(4326, shape), name, options)).filter((warning) => warning.includes("rounding"));

  test("warns of a polygon that it makes invalid", async () => {
    expect(await saidOf(NECK, { precision: 1 })).toEqual([expect.stringMatching(/invalid.*"makeValid" option/)]);
  });

  test("says nothing of one that stays valid, is repaired, or was invalid already", async () => {
    expect(await saidOf(NECK, { precision: 2 })).toEqual([]);
    expect(await saidOf(NECK, { precision: 1, makeValid: true })).toEqual([]);
    expect(await saidOf("POLYGON ((0 0, 4 4, 4 0, 0 3, 0 0))", { precision: 1 })).toEqual([]);
  });
});
