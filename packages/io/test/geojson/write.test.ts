import { ContentFeatureSource, fromGeoJSON } from "@geo/feature";
import { describeWith } from "@geo/testing";
import { expect, test } from "vitest";
import { layerOf, readPath, readText, readWithGDAL, writeText } from "../text-layers.js";

const SPEC =
  "geometry:Geometry:srid=4326,name:String,n:Integer,big:Long,real:Double,ok:Boolean,day:LocalDate,tags:JSON";
const ROWS = [
  ["POINT Z (0.1 -33.123456789012344 5)", 'Zoë "</x>"\n', 1, 2 ** 40, 2, true, "2024-02-29", { a: [1] }],
  [
    "MULTIPOLYGON (((0 0, 4 0, 4 4, 0 0), (2 1, 3 2, 3 1, 2 1)), ((5 5, 6 5, 6 6, 5 5)))",
    "",
    -2,
    1,
    3,
    false,
    null,
    null,
  ],
  [
    "GEOMETRYCOLLECTION (MULTIPOINT ((1 2)), MULTILINESTRING ((0 0, 1 1), (2 2, 3 3)))",
    "007",
    0,
    0,
    -4,
    null,
    null,
    null,
  ],
  [null, null, null, null, null, null, null, null],
];
const shapes = (srid, ...wkts) =>
  layerOf(
    `geometry:Geometry${srid ? `:srid=${srid}` : ""}`,
    wkts.map((wkt) => [wkt]),
  );
const geometryOf = ({ text }) => JSON.parse(text).features[0].geometry;

test.each(["out.geojson", "out.geojsonl", "out.geojsons"])(
  "%s reads back with the same types and values",
  async (name) => {
    const { path, warnings, text } = await writeText(name, layerOf(SPEC, ROWS, ["a", "b", "c", "d"]));
    expect(warnings).toEqual([]);
    expect(text.startsWith("\x1e")).toBe(name === "out.geojsons");
    expect(await readPath(path)).toMatchObject({
      rows: ROWS,
      types: SPEC.replace(":srid=4326", ""),
      ids: ["a", "b", "c", "d"],
    });
  },
);

test("shells run counter-clockwise and holes clockwise", async () => {
  const written = await writeText("out.geojson", shapes(4326, "POLYGON ((0 0, 4 4, 4 0, 0 0), (2 1, 3 1, 3 2, 2 1))"));
  expect(String(fromGeoJSON(geometryOf(written)))).toBe("POLYGON ((0 0, 4 0, 4 4, 0 0), (2 1, 3 2, 3 1, 2 1))");
});

test("other CRSs become WGS 84, rounded on request", async () => {
  // echo 400000 5000000 | cs2cs -d 6 EPSG:32633 OGC:CRS84
  const written = await writeText("out.geojson", shapes(32633, "POINT (400000 5000000)"), { precision: 6 });
  expect(geometryOf(written).coordinates).toEqual([13.727967, 45.146393]);
  expect(written.text).not.toContain("crs");
});

test("a shape that reprojection takes across the antimeridian is cut there", async () => {
  const square = "POLYGON ((700000 1000000, 900000 1000000, 900000 1200000, 700000 1200000, 700000 1000000))";
  const parts = fromGeoJSON(geometryOf(await writeText("out.geojson", shapes(32660, square)))).getGeometries();
  const [west, east] = parts.map((part) => part.getBounds()).sort((a, b) => a.minX - b.minX);
  expect([parts.length, west.minX, east.maxX]).toEqual([2, -180, 180]);
  expect(west.width + east.width).toBeLessThan(2);
});

test("numeric ids stay numbers, and ids that only count records are left out", async () => {
  const { features } = await readText("in.geojsonl", '{"type":"Feature","id":7}\n{"type":"Feature"}');
  const layer = new ContentFeatureSource({ schema: features[0].featureType, scan: () => features }).getFeatures();
  const { text } = await writeText("out.geojson", layer);
  expect(JSON.parse(text).features.map(({ id }) => id)).toEqual([7, undefined]);
});

test.each([
  [shapes(4326, "POINT M (1 2 3)", "POINT ZM (1 2 3 4)"), /M values.*layer.1 and 1 more/],
  [shapes(4326, "POINT (1 95)"), /outside the longitudes and latitudes/],
  [shapes(undefined, "POINT (1 2)"), /no CRS/],
  [layerOf("v:Double", [[Number.NaN]]), /attribute v .* null/],
  [layerOf("v:Binary", [[new Uint8Array(1)]]), /Base64/],
  [layerOf("a:Point:srid=4326,b:Point", [["POINT (1 2)", "POINT (3 4)"]]), /attribute b is written as a property/],
])("what GeoJSON cannot hold is a warning (%#)", async (layer, message) => {
  const { warnings, text } = await writeText("out.geojson", layer);
  expect(warnings).toEqual([expect.stringMatching(message)]);
  expect(JSON.parse(text).features).toHaveLength(layer.size());
});

test("a CRS that has no way to WGS 84 is an error that names the option", async () => {
  const mars = layerOf("geometry:Point:authority=IAU;srid=49900", [["POINT (1 2)"]]);
  await expect(writeText("out.geojson", mars)).rejects.toMatchObject({ code: "CANNOT_HOLD", option: "keepCRS" });
});

describeWith(["gdal"], "GDAL reads our GeoJSON", () => {
  test.each(["out.geojson", "out.geojsonl", "out.geojsons"])("%s has the same geometries and values", async (name) => {
    const { features } = readWithGDAL((await writeText(name, layerOf(SPEC, ROWS))).path);
    const rows = features.map(({ geometry, properties }) => [
      geometry && String(fromGeoJSON(geometry)),
      ...Object.values(properties),
    ]);
    expect(rows).toEqual(ROWS);
  });

  test("a CRS that was kept is recognised, by GDAL and by us", async () => {
    const { path } = await writeText("out.geojson", shapes(3577, "POINT (1000000 -2000000)"), { keepCRS: true });
    const { crs, features } = readWithGDAL(path);
    expect([crs.properties.name, features[0].geometry.coordinates]).toEqual([
      "urn:ogc:def:crs:EPSG::3577",
      [1e6, -2e6],
    ]);
    expect((await readPath(path)).schema.crs.id).toBe("EPSG:3577");
  });
});
