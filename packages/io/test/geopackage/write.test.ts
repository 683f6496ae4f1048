import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createType } from "@geo/data-utilities";
import { parseWKT } from "@geo/feature";
import { describeWith, scratchFolder } from "@geo/testing";
import { expect, it } from "vitest";
import { openDataStore, writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { python, validateGeoPackage } from "../binary/gdal.js";
import { featuresOf, readAll } from "../features.js";
import { geoPackageAfter, runSQL, THINGS } from "./files.js";

const SPEC = "geom:Point:srid=4326,name:String,n:Integer";
const select = async (path, sql) => (await runSQL(readFileSync(path), sql)).rows;

async function edit(path, change) {
  using store = await openDataStore(path);
  await change(store.getFeatureSource("things"), store);
}

it("keeps empty geometries, and layouts that differ", async () => {
  const rows = ["POINT EMPTY", "POLYGON Z EMPTY", "POINT M (1 2 3)", "GEOMETRYCOLLECTION EMPTY", null].map((wkt) => [
    wkt,
  ]);
  const { bytes, warnings } = await writeFeaturesToBytes(featuresOf("g:Geometry", rows), "a.gpkg");
  expect(await readAll(bytes)).toMatchObject({ rows, warnings: [] });
  expect(warnings).toEqual([]);
  expect((await runSQL(bytes, "SELECT z, m FROM gpkg_geometry_columns")).rows).toEqual([[2, 2]]);
});

it("warns of names that differ only in case and of NaN, and refuses a reserved name", async () => {
  const features = featuresOf("name:String,NAME:Double", [["a", Number.NaN]]);
  const { bytes, warnings } = await writeFeaturesToBytes(features, "a.gpkg");
  expect(warnings.join("\n")).toMatch(/NAME was renamed NAME_2.*\n.*NaN/);
  expect((await readAll(bytes)).rows).toEqual([["a", null]]);
  await expect(writeFeaturesToBytes(features, "a.gpkg", { layer: "gpkg_x" })).rejects.toMatchObject({
    option: "layer",
  });
});

it("never renumbers features or uses a fid again, in an edit or in a copy", async () => {
  const path = await geoPackageAfter();
  await edit(path, (things) => things.removeFeatures("n <> 2"));
  await edit(path, (things) => things.addFeatures(featuresOf(SPEC, [["POINT (9 9)", "nine", 9]])));
  expect((await readAll(path)).ids).toEqual(["things.2", "things.4"]);
  await edit(path, async (things) => {
    expect((await readAll((await writeFeaturesToBytes(things, "b.gpkg")).bytes)).ids).toEqual(["things.2", "things.4"]);
    const sorted = await writeFeaturesToBytes(
      things.getFeatures({ sortBy: { property: "n", order: "descending" } }),
      "b.gpkg",
    );
    expect((await readAll(sorted.bytes)).rows.map((row) => row[2])).toEqual([9, 2]);
    expect(sorted.warnings).toEqual([expect.stringContaining("out of order")]);
  });
});

it("changes only the cells that an edit changed, under the table's own rules", async () => {
  const path = await geoPackageAfter(
    "ALTER TABLE things ADD seen DATETIME DEFAULT '2020-01-02 03:04:05+01'",
    "CREATE UNIQUE INDEX names ON things (name)",
    "CREATE TABLE log (fid)",
    "CREATE TRIGGER logger AFTER UPDATE ON things BEGIN INSERT INTO log VALUES (NEW.fid); END",
  );
  await edit(path, (things) => things.modifyFeatures({ geom: parseWKT("POINT Z (50 60 7)") }, "n = 2"));
  expect(await select(path, "SELECT fid, seen FROM things JOIN log USING (fid)")).toEqual([
    [2, "2020-01-02 03:04:05+01"],
  ]);
  expect(await select(path, "SELECT id FROM rtree_things_geom WHERE minx > 40")).toEqual([[2]]);
  expect(await select(path, "SELECT min_x, max_y, z FROM gpkg_contents, gpkg_geometry_columns")).toEqual([[1, 60, 2]]);
  const before = readFileSync(path);
  await expect(edit(path, (things) => things.modifyFeatures({ name: "one" }, "n = 3"))).rejects.toThrow(
    /layer things, feature things.3: UNIQUE constraint failed/,
  );
  expect(readFileSync(path).equals(before)).toBe(true);
});

it("gives up on a trigger that never ends, and leaves the file as it was", async () => {
  const endless = "WITH RECURSIVE r(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM r) SELECT max(i) FROM r";
  const path = await geoPackageAfter(`CREATE TRIGGER t AFTER DELETE ON things BEGIN SELECT * FROM (${endless}); END`);
  await expect(edit(path, (things) => things.removeFeatures("n = 1"))).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
  });
  expect((await readAll(path)).rows).toEqual(THINGS);
});

describeWith(["gdal"], "a GeoPackage shared with GDAL", () => {
  it("can be edited by GDAL, whose changes reach the index", async () => {
    const path = join(scratchFolder(), "a.gpkg");
    const rows = Array.from({ length: 300 }, (_, i) => [`POINT (${i % 20} ${i / 10})`, "p", i]);
    await writeFeatures(featuresOf(SPEC, rows), path);
    const script = `data = ogr.Open(sys.argv[1], 1); layer = data.GetLayer(); layer.StartTransaction()
for fid in range(2, 200): layer.DeleteFeature(fid)
feature = layer.GetFeature(1); feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (80 80)")); layer.SetFeature(feature)
feature.SetFID(-1); layer.CreateFeature(feature); layer.CommitTransaction(); layer = data = None`;
    python(script, path);
    validateGeoPackage(path);
    await edit(path, (things, store) => {
      const ids = Array.from(things.getFeatures("BBOX(geom, 79, 79, 81, 81)"), ({ id }) => id);
      expect([ids, things.getCount(), store.warnings]).toEqual([["things.1", "things.301"], 103, []]);
    });
  });

  it("keeps its tiles, metadata and other layers through our edits", async () => {
    const source = await geoPackageAfter();
    const path = source.replace("a.gpkg", "b.gpkg");
    const make = `raster = gdal.GetDriverByName("GPKG").Create(sys.argv[2], 8, 8, 1)
raster.SetGeoTransform([0, 1, 0, 8, 0, -1]); raster.SetProjection("EPSG:4326"); raster.GetRasterBand(1).Fill(99)
raster.SetMetadataItem("AUTHOR", "the survey"); raster = None
for name in ["things", "other", "doomed"]: gdal.VectorTranslate(sys.argv[2], sys.argv[1], accessMode="update", layerName=name)`;
    python(make, source, path);
    await edit(path, async (things, store) => {
      await things.removeFeatures("n = 1");
      await things.addFeatures(
        featuresOf(SPEC, [
          ["POINT (8 8)", "eight", 8],
          [null, "nowhere", 0],
        ]),
      );
      await store.removeSchema("doomed");
      await store.createSchema(createType("heights", "geom:Point:srid=4979,extra:JSON"));
      await store.createSchema(createType("notes", "note:String"));
    });
    validateGeoPackage(path);
    const check = `raster = gdal.Open(sys.argv[1]); data = ogr.Open(sys.argv[1])
counts = {layer.GetName(): layer.GetFeatureCount() for layer in data}
things = data.GetLayer("things"); things.SetSpatialFilterRect(0, 0, 9, 9)
show([raster.ReadRaster(0, 0, 1, 1)[0], raster.GetMetadataItem("AUTHOR"), counts, sorted(f["n"] for f in things)])`;
    expect(python(check, path)).toEqual([99, "the survey", { things: 4, other: 3, heights: 0, notes: 0 }, [2, 3, 8]]);
  });
});
