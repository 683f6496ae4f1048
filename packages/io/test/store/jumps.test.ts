import { join } from "node:path";
import { source } from "@geo/data-utilities";
import { SpatialIndexFeatureCollection } from "@geo/feature";
import { scratchFolder } from "@geo/testing";
import { describe, expect, test } from "vitest";
import { openDataStore, writeFeatures } from "../../src/index.js";
import { layerOf } from "../text-layers.js";

const square = (x, y) => `POLYGON ((${x} ${y}, ${x + 1} ${y}, ${x + 1} ${y + 1}, ${x} ${y + 1}, ${x} ${y}))`;
const SHAPES = layerOf("g:Polygon:srid=4326,name:String", [
  ["POLYGON ((177 -19, -178 -19, -178 -16, 178 -16, 177 -17, 177 -19))", "strait"],
  ["POLYGON ((0 80, 120 80, -120 80, 0 80))", "cap"],
  [square(200, 30), "beyond"],
  ...Array.from({ length: 300 }, (_, i) => [square(i - 150, (i % 100) - 50), `other ${i}`]),
]);
const CASES = [
  ["179, -18, 179.5, -17", ["strait"]],
  ["-179.5, -18, -179, -17", ["strait"]],
  ["10, 85, 11, 86", ["cap"]],
  ["150, 85, 151, 86", ["cap"]],
  ["-159.8, 30.2, -159.2, 30.8", ["beyond"]],
  ["10, -18, 11, -17", []],
];
const namesIn = (features) => Array.from(features, (feature) => feature.getAttribute("name"));

describe("a box finds shapes that jump the antimeridian, ring a pole or lie a turn away", () => {
  test.each([
    ["a.shp", { spatialIndex: false }],
    ["a.shp", { spatialIndex: true }],
    ["a.fgb", { spatialIndex: true }],
    ["a.gpkg", { spatialIndex: true }],
    ["a.parquet", { rowGroupSize: 1 }],
  ])("in %s with %o", async (name, options) => {
    const path = join(scratchFolder(), name);
    await writeFeatures(SHAPES, path, options);
    using store = await openDataStore(path);
    for (const [box, names] of CASES) {
      const filter = `BBOX(${store.getFeatureSource().getSchema().geometryDescriptor.localName}, ${box})`;
      expect(namesIn(store.getFeatureSource().getFeatures(filter)), box).toEqual(names);
    }
  });

  test.each(CASES)("in memory, at %s", (box, names) => {
    const indexed = new SpatialIndexFeatureCollection(SHAPES.schema, SHAPES);
    const filter = `BBOX(g, ${box})`;
    expect(namesIn(SHAPES.subCollection(filter))).toEqual(names);
    expect(namesIn(indexed.subCollection(filter))).toEqual(names);
    expect(namesIn(source(indexed).getFeatures(filter))).toEqual(names);
  });
});
