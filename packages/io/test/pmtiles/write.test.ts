import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createType } from "@geo/data-utilities";
import { createPoint, LazyFeatureCollection, SimpleFeature } from "@geo/feature";
import { fromGeoJSON, isValid } from "@geo/geometry";
import { describeWith, runPeer, scratchFolder } from "@geo/testing";
import { VectorTile } from "@mapbox/vector-tile";
import Pbf from "pbf";
import { PMTiles } from "pmtiles";
import { expect, test } from "vitest";
import { openDataStore, writeFeaturesToBytes } from "../../src/index.js";
import { layerOf } from "../text-layers.js";

/** Writes an archive, and opens it with the pmtiles package. */
async function tile(features, options = {}) {
  const { bytes, warnings } = await writeFeaturesToBytes(features, "a.pmtiles", { layer: "a", ...options });
  const getBytes = async (offset, length) => ({ data: bytes.slice(offset, offset + length).buffer });
  const archive = new PMTiles({ getKey: () => "a", getBytes });
  async function at(zoom, column, row, name = "a") {
    const found = await archive.getZxy(zoom, column, row);
    const layer = found && new VectorTile(new Pbf(found.data)).layers[name];
    return Array.from({ length: layer?.length ?? 0 }, (_, i) => layer.feature(i));
  }
  return { bytes, warnings, at, header: await archive.getHeader(), metadata: await archive.getMetadata() };
}

/** How many times polygons cover a place, counting holes against. */
function coverAt(features, x, y) {
  let winding = 0;
  for (const ring of features.flat()) {
    for (let i = 1; i < ring.length; i++) {
      const [a, b] = [ring[i - 1], ring[i]];
      if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) winding += b.y > a.y ? 1 : -1;
    }
  }
  return winding;
}

const SPEC = "g:Geometry:srid=4326,name:String,n:Integer,big:Long,x:Double,ok:Boolean";
const PLACES = layerOf(SPEC, [
  ["POINT (13.3777 52.5163)", "Tor ß", -7, 9007199254740993n, 1, true],
  ["POINT (13.4 52.52)", null, 4, -1n, 2.5, false],
]);

test("a point is in the tile that the slippy map formula gives, with its values and the metadata", async () => {
  const { at, header, metadata, warnings } = await tile(PLACES, { maxZoom: 14, caption: "<b>" });
  // (13.3777 + 180) / 360 × 2¹⁴ = 8800.83, and (1 − asinh(tan 52.5163°) / π) / 2 × 2¹⁴ = 5373.38.
  const [gate] = await at(14, 8800, 5373);
  const [lon, lat] = gate.toGeoJSON(8800, 5373, 14).geometry.coordinates;
  expect([lon, lat]).toEqual([expect.closeTo(13.3777, 5), expect.closeTo(52.5163, 5)]);
  expect(gate.properties).toMatchObject({ name: "Tor ß", n: -7, x: 1, ok: true });
  expect(header).toMatchObject({
    specVersion: 3,
    tileType: 1,
    maxZoom: 14,
    clustered: true,
    minLon: expect.closeTo(13.3777, 4),
  });
  expect(metadata.vector_layers[0]).toMatchObject({ id: "a", fields: { name: "String", n: "Number", ok: "Boolean" } });
  expect([metadata.attribution, warnings]).toEqual(["&#60;b&#62;", []]);
});

test("simplified neighbours leave no gap and no overlap, and every country is at every zoom", async () => {
  const store = await openDataStore(createRequire(import.meta.url).resolve("world-atlas/countries-50m.json"));
  const countries = store.getFeatureSource("countries").getFeatures("name <> 'Antarctica'");
  const { at, warnings } = await tile(countries, { maxZoom: 3, idAttribute: "code" });
  expect(warnings).toEqual([]);
  const world = await at(0, 0, 0);
  expect(world).toHaveLength(countries.size());
  const vertices = world.reduce((sum, feature) => sum + feature.loadGeometry().flat().length, 0);
  expect(vertices).toBeLessThan(
    [...countries].reduce((sum, one) => sum + one.getDefaultGeometry().getNumPoints(), 0) / 2,
  );
  // Inland Africa from 15° to 28° E and 15° S to 20° N, at half a unit apart.
  const shapes = world
    .filter((one) => one.bbox()[0] < 2370 && one.bbox()[2] > 2215 && one.bbox()[3] > 1810)
    .map((one) => one.loadGeometry());
  const covers = new Set();
  for (let x = 2220.13; x < 2366; x += 0.5) for (let y = 1820.31; y < 2220; y += 9.7) covers.add(coverAt(shapes, x, y));
  expect([...covers]).toEqual([1]);
  store.close();
});

test("shapes are cut with a buffer, a hole stays empty, and tiles that are the same are stored once", async () => {
  const lake = "POLYGON ((-100 -70, 100 -70, 100 70, -100 70, -100 -70), (-40 -40, 40 -40, 40 40, -40 40, -40 -40))";
  const road = layerOf("g:LineString:srid=4326", [["LINESTRING (-50 1, 50 1)"]]);
  const { at, header, metadata } = await tile(layerOf("g:Polygon:srid=4326", [[lake]]), {
    maxZoom: 8,
    layers: [{ features: road }],
  });
  expect(header.numAddressedTiles).toBeGreaterThan(16_384);
  expect(header.numTileContents).toBeLessThan(200);
  expect((await at(8, 180, 128))[0].bbox()).toEqual([-80, -80, 4176, 4176]);
  expect(await at(8, 130, 127)).toEqual([]);
  const [line] = await at(8, 130, 127, metadata.vector_layers[1].id);
  expect(line.loadGeometry()[0].map(({ x }) => x)).toEqual([-80, 4176]);
});

test("crowded zooms are thinned with a warning, and the highest has everything", async () => {
  const type = createType("many", "g:Point:srid=3857");
  const features = new LazyFeatureCollection(type, function* () {
    for (let i = 0; i < 102_400; i++)
      yield new SimpleFeature(type, [createPoint([1e6 + (i % 320) * 5e4, 1e6 + (i >> 8) * 1e4])], i);
  });
  const { at, warnings } = await tile(features, { minZoom: 1, maxZoom: 2 });
  expect(warnings).toEqual([expect.stringContaining(`which leaves ${(await at(1, 1, 0)).length} at zoom 1;`)]);
  expect(new Set([...(await at(2, 2, 1)), ...(await at(2, 3, 1))].map(({ id }) => id)).size).toBe(102_400);
});

test("what lies beyond the tiles' latitudes is told", async () => {
  const { warnings } = await tile(
    layerOf("g:Geometry:srid=4326", [["POINT (0 0)"], ["POINT (0 88)"], ["LINESTRING (0 80, 0 89)"], [null]]),
    { maxZoom: 1 },
  );
  expect(warnings).toEqual(
    ["beyond are left out", "cut there", "without a geometry"].map((words) => expect.stringContaining(words)),
  );
});

test.each([
  [layerOf("g:Point", [["POINT (1 2)"]]), {}, "has no CRS"],
  [PLACES, { minZoom: 5, maxZoom: 4 }, "from 5 to 20, not 4"],
  [layerOf("g:Polygon:srid=4326", [["POLYGON ((0 0, 50 0, 50 50, 0 0))"]]), { maxZoom: 20 }, "million tiles"],
])("what cannot be tiled is refused: %#", async (features, options, words) => {
  await expect(tile(features, options)).rejects.toThrow(words);
});

describeWith(["peer:gdal"], "GDAL", () => {
  test("reads the features with their types, and longs exactly", async () => {
    const path = join(scratchFolder(), "a.pmtiles");
    writeFileSync(path, (await tile(PLACES)).bytes);
    const report = runPeer("gdal", "ogrinfo", ["-al", path]);
    const lines = [
      "Feature Count: 2",
      "name (String) = Tor ß",
      "n (Integer) = -7",
      "big (Integer64) = 9007199254740993",
      "x (Real) = 2.5",
    ];
    for (const line of lines) expect(report).toContain(line);
  });
});

test("with makeValid, polygons that cutting or rounding would tangle are valid, and keep their area", async () => {
  const shapes = layerOf("g:Polygon:srid=4326", [
    // Both arms leave the north-eastern tile, and the neck is narrower than a unit.
    ["POLYGON ((-20 10, 20 10, 20 20, -10 20, -10 30, 20 30, 20 40, -20 40, -20 10))"],
    ["POLYGON ((50 10, 70 10, 70 30, 60 10.001, 50 30, 50 10))"],
  ]);
  const [plain, valid] = await Promise.all(
    [false, true].map(async (makeValid) => (await tile(shapes, { minZoom: 1, maxZoom: 1, makeValid })).at(1, 1, 0)),
  );
  const shapesOf = (features) => features.map((feature) => fromGeoJSON(feature.toGeoJSON(1, 0, 1).geometry));
  expect(shapesOf(plain).map(isValid)).toEqual([false, false]);
  expect(shapesOf(valid).map(isValid)).toEqual([true, true]);
  expect(shapesOf(valid).map((shape) => shape.getArea())).toEqual(
    shapesOf(plain).map((shape) => expect.closeTo(shape.getArea(), 6)),
  );
});
