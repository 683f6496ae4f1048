import { fromGeoJSON } from "@geo/feature";
import { describeWith, run } from "@geo/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeFeaturesToBytes } from "../../src/index.js";
import { layerOf, readPath, readWithGDAL, writeText } from "../text-layers.js";

const SPEC = "geom:Geometry:srid=3577,code:String,n:Integer,big:Long,real:Double,ok:Boolean,day:LocalDate";
const ROWS = [
  ["POINT Z (0.1 -3312345.678901234 5)", "12", 1, 2 ** 40, 2, true, "2024-02-29"],
  ["POLYGON ((0 0, 4 0, 4 4, 0 0))", 'Zoë, "a"\nb', -2, 1, 1.234, false, null],
  [null, "007", 0, 0, -4e-7, null, null],
];

test.each([
  ["out.csv", {}],
  ["out.tsv", {}],
  ["out.csv", { delimiter: ";" }],
])("%s with %j reads back with the same types, values and CRS", async (name, options) => {
  const rows = [...ROWS, new Array(7).fill(null)];
  const { path, warnings } = await writeText(name, layerOf(SPEC, rows), options);
  const found = await readPath(path);
  expect(found).toMatchObject({ rows, types: SPEC.replace(":srid=3577", ""), warnings: [] });
  expect([found.schema.crs.name, warnings]).toEqual([expect.stringMatching(/Albers/), []]);
});

test("text that a spreadsheet would run is guarded, and read back as it was", async () => {
  const rows = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "'=1", "-5"].map((text) => [text]);
  const { path, text, warnings } = await writeText("out.csv", layerOf("=name:String", rows));
  expect(text.split("\n")).toEqual(["'=name", "'=1+1", "'+A1", "'-A1", "'@SUM(A1)", `"'\t=1"`, "''=1", "-5", ""]);
  expect(warnings).toEqual([expect.stringContaining("formula")]);
  expect(await readPath(path)).toMatchObject({ rows, types: "=name:String" });
});

test("any text survives the round trip", async () => {
  const piece = fc.constantFrom(...`a1.,;|"'=- \t\r\n#é😀`, "```", "NA", "sep=", "Total");
  const text = fc.option(fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join("")));
  const table = fc.array(fc.tuple(text, text, fc.option(fc.double({ noNaN: true }))), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(table, async (rows) => {
      const { files } = await writeFeaturesToBytes(layerOf("a:String,b:String,c:Double", rows), "out.csv");
      const found = await readPath(files);
      expect(found.rows).toEqual(rows.map((row) => [...row]));
    }),
  );
});

test("numbers that are not finite give a warning", async () => {
  const { path, warnings } = await writeText("out.csv", layerOf("v:Double", [[Number.NaN], [-Infinity]]));
  expect([(await readPath(path)).rows, warnings]).toEqual([
    [[null], [-Infinity]],
    [expect.stringContaining("and 1 more")],
  ]);
});

test("points can be columns of coordinates, and other shapes cannot", async () => {
  const points = layerOf("g:Point:srid=4326,n:Integer", [["POINT Z (1.26 2 3)", 7]]);
  const flat = await writeText("out.csv", points, { geometryAs: "xy", precision: 1 });
  expect([flat.text, flat.warnings]).toEqual([
    "lon,lat,n\n1.3,2,7\n",
    [expect.stringContaining("Z values are dropped")],
  ]);
  const { path } = await writeText("out.csv", points, { geometryAs: "xy", zColumn: "height" });
  expect((await readPath(path)).rows[0][0]).toBe("POINT Z (1.26 2 3)");
  await expect(writeText("out.csv", layerOf(SPEC, ROWS), { geometryAs: "xy" })).rejects.toMatchObject({
    code: "CANNOT_HOLD",
  });
});

describeWith(["gdal"], "GDAL reads our CSV", () => {
  test("it has the same geometries, values and CRS", async () => {
    const { path } = await writeText("out.csv", layerOf(SPEC, ROWS));
    const { features } = readWithGDAL(path);
    const rows = features.map(({ geometry, properties: { code, n, big, real, ok = null, day = null } }) => [
      geometry && String(fromGeoJSON(geometry)),
      ...[code, n, big, real, ok, day],
    ]);
    expect(rows).toEqual(ROWS);
    expect(run("gdalsrsinfo", ["-o", "epsg", path]).trim()).toBe("EPSG:3577");
  });

  test("columns of coordinates are points", async () => {
    const { path } = await writeText("out.csv", layerOf("g:Point:srid=3577", [["POINT (1.5 2)"]]), {
      geometryAs: "xy",
    });
    expect(readWithGDAL(path).features[0].geometry.coordinates).toEqual([1.5, 2]);
  });
});
