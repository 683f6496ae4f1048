import { join } from "node:path";
import { ListFeatureCollection, parseWKT, SimpleFeature, SimpleFeatureTypeBuilder, toWKB } from "@geo/feature";
import { equalsIgnoreMetadata, identify, parseCRS } from "@geo/referencing";
import { describeWith, scratchFolder } from "@geo/testing";
import { describe, expect, it } from "vitest";
import { writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf, readAll } from "../features.js";
import { python, validateGeoPackage } from "./gdal.js";

const COLUMNS = {
  String: ["\ufeffZürich 東京 🌏", "", "a'b\"c"],
  Integer: [-(2 ** 31), 2 ** 31 - 1, 0],
  Long: [-(2n ** 63n), 2n ** 63n - 1n, 2 ** 53 - 1],
  Float: [1.5, Math.fround(0.1), -Infinity],
  Double: [0.1, 1e300, 2 ** 60],
  Boolean: [true, false, true],
  Date: [new Date("2020-02-29T12:34:56.789Z"), new Date(0), new Date("1815-06-18T11:00:00Z")],
  LocalDate: ["2020-02-29", "0800-12-25", "1999-12-31"],
  LocalDateTime: ["2020-02-29T12:34:56.5", "1999-12-31T00:00:00", "2001-01-01T01:01:01.123456"],
  LocalTime: ["10:20:30", "00:00:00", "23:59:59.25"],
  UUID: ["123e4567-e89b-12d3-a456-426614174000", null, null],
  URI: ["urn:example:a", null, null],
  Binary: [Uint8Array.of(0, 255), new Uint8Array(0), new Uint8Array(5000).fill(7)],
  JSON: [{ a: [1, "two"] }, "text", [false]],
};
const SPEC = `geom:Point:srid=4326,${Object.keys(COLUMNS).map((binding) => `a${binding}:${binding}`)}`;
const ROWS = [0, 1, 2, 3].map((i) => [`POINT (${i} 1)`, ...Object.values(COLUMNS).map((values) => values[i] ?? null)]);

const SHAPES = [
  "POINT (1 2#)",
  "LINESTRING (1 2#, 3 4#)",
  "POLYGON ((0 0#, 9 0#, 0 9#, 0 0#), (1 1#, 1 2#, 2 1#, 1 1#))",
  "MULTIPOINT ((1 2#), (3 4#))",
  "MULTILINESTRING ((1 2#, 3 4#), (5 6#, 7 8#, 9 0#))",
  "MULTILINESTRING ((1 2#, 3 4#))",
  "MULTIPOINT ((1 2#))",
  "MULTIPOLYGON (((20 0#, 29 0#, 20 9#, 20 0#)), ((0 0#, 9 0#, 0 9#, 0 0#), (1 1#, 1 2#, 2 1#, 1 1#)))",
  "GEOMETRYCOLLECTION (POINT (1 2#), GEOMETRYCOLLECTION (MULTIPOLYGON (((0 0#, 9 0#, 0 9#, 0 0#)))))",
];
const LAYOUTS = { "": "", " Z": " 5", " M": " 7", " ZM": " 5 7" };
const shapesIn = (tag) => SHAPES.map((wkt) => wkt.replace(/[A-Z]+/g, `$&${tag}`).replaceAll("#", LAYOUTS[tag]));
const hexOf = (wkt) => Buffer.from(toWKB(parseWKT(wkt))).toString("hex");

const CUSTOM = "+proj=laea +lat_0=-27.5 +lon_0=133.25 +x_0=1000 +y_0=2000 +ellps=GRS80 +units=m";
const CRSS = ["EPSG:4326", "EPSG:2193", "ESRI:54009", "EPSG:7405", "EPSG:4979", "EPSG:8857", "IAU:49902", CUSTOM];

function pointIn(crs) {
  const schema = new SimpleFeatureTypeBuilder().setName("p").add("geom", "Point", { crs }).buildFeatureType();
  return new ListFeatureCollection(schema, [new SimpleFeature(schema, [parseWKT("POINT (1 2)")])]);
}

describe.each(["a.fgb", "a.gpkg"])("%s", (name) => {
  async function roundTrip(features) {
    const { bytes, warnings } = await writeFeaturesToBytes(features, name, { keepOrder: true });
    const read = await readAll(bytes);
    return { ...read, warnings: [...warnings, ...read.warnings] };
  }
  const bindingsOf = ({ attributeDescriptors }) => attributeDescriptors.map((one) => `${one.localName}:${one.binding}`);

  it.each([[ROWS], [[]]])("keeps every binding and its extreme values (%#)", async (given) => {
    const features = featuresOf(SPEC, given);
    const { schema, rows, warnings } = await roundTrip(features);
    expect(bindingsOf(schema)).toEqual(bindingsOf(features.schema));
    expect({ rows, warnings }).toEqual({ rows: given, warnings: [] });
  });

  it.each(Object.keys(LAYOUTS))("keeps every type of geometry in XY%s, alone and mixed", async (tag) => {
    const wkts = shapesIn(tag);
    const mixed = [...wkts, null].map((wkt) => [wkt]);
    expect((await roundTrip(featuresOf("g:Geometry", mixed))).rows).toEqual(mixed);
    for (const wkt of wkts) {
      const { schema, rows } = await roundTrip(featuresOf(`g:${parseWKT(wkt).type}`, [[wkt]]));
      expect([schema.geometryDescriptor.binding, rows]).toEqual([parseWKT(wkt).type, [[wkt]]]);
    }
  });

  it("keeps a layer without geometry, and names that mean something to SQL or JavaScript", async () => {
    const names = ["__proto__", 'a"; DROP TABLE x; --', "select", "fid", "geometry"];
    const builder = new SimpleFeatureTypeBuilder().setName('it\'s "odd"');
    for (const field of names) builder.add(field, "String");
    const type = builder.buildFeatureType();
    const { schema, rows } = await roundTrip(new ListFeatureCollection(type, [new SimpleFeature(type, [...names])]));
    expect([schema.typeName, bindingsOf(schema), rows]).toEqual([type.typeName, bindingsOf(type), [names]]);
  });

  it.each([...CRSS, undefined])("keeps the CRS %s", async (crs) => {
    const found = (await roundTrip(pointIn(crs))).schema.crs;
    expect(crs ? equalsIgnoreMetadata(found, crs) : found === undefined).toBe(true);
    expect(found && identify(found)).toBe(crs && identify(crs));
  });

  it("warns of a second geometry and of broken text", async () => {
    const given = [["POINT (1 2)", parseWKT("POINT (3 4)"), "a\ud800"]];
    const { rows, warnings } = await roundTrip(featuresOf("*a:Point,b:Point,c:String", given));
    expect(rows).toEqual([["POINT (1 2)", "POINT (3 4)", "a\ufffd"]]);
    expect(warnings).toEqual([expect.stringMatching(/field b .* WKT/), expect.stringMatching(/field c .* surrogate/)]);
  });

  it("reads text that is not UTF-8 in the given encoding, or as windows-1252 with a warning", async () => {
    const bytes = Buffer.from(
      (await writeFeaturesToBytes(featuresOf("s:String", [["Charl#tte"], ["é\ufffd"]]), name)).bytes,
    );
    bytes[bytes.indexOf("Charl#tte") + 5] = 0xf8;
    const files = { [name]: bytes };
    const warnings = [expect.stringContaining('"encoding" option')];
    expect(await readAll(files)).toMatchObject({ rows: [["Charløtte"], ["é\ufffd"]], warnings });
    expect(await readAll(files, { encoding: "cp1250" })).toMatchObject({
      rows: [["Charlřtte"], ["é\ufffd"]],
      warnings: [],
    });
  });

  it("refuses a value or a geometry that breaks its binding", async () => {
    await expect(roundTrip(featuresOf("n:Integer", [[1.5]]))).rejects.toThrow(
      `${name}, feature things.1, field n: 1.5`,
    );
    const line = featuresOf("g:Point", [["LINESTRING (0 0, 1 1)"]]);
    await expect(roundTrip(line)).rejects.toMatchObject({ code: "CANNOT_HOLD" });
  });

  describeWith(["gdal"], "and GDAL", () => {
    async function write(features) {
      const path = join(scratchFolder(), name);
      await writeFeatures(features, path, { keepOrder: true });
      return path;
    }
    const validate = (...paths) => name.endsWith("gpkg") && validateGeoPackage(...paths);

    it("gives GDAL the same values", async () => {
      const path = await write(featuresOf(SPEC, ROWS.slice(0, 2)));
      const script = `data = ogr.Open(sys.argv[1])
show([[f.GetFieldAsString(i) for i in range(f.GetFieldCount())] for f in data.GetLayer()])`;
      const [first, second] = python(script, path);
      expect(first.slice(0, 3)).toEqual([COLUMNS.String[0], "-2147483648", "-9223372036854775808"]);
      expect(first.slice(3, 7)).toEqual(["1.5", "0.1", "1", "2020/02/29 12:34:56.789+00"]);
      expect(first.slice(8, 11)).toEqual(["2020/02/29 12:34:56.500", "10:20:30", COLUMNS.UUID[0]]);
      expect(first.slice(12)).toEqual(["00FF", '{"a":[1,"two"]}']);
      expect(second.slice(0, 3)).toEqual(["", "2147483647", "9223372036854775807"]);
      // Version 1.3 has no time without a zone, and the validator says so.
      validate(await write(featuresOf(SPEC.replace("LocalDateTime:LocalDateTime", "Text:String"), ROWS)));
    });

    it("agrees with GDAL on every geometry, whichever of us writes it", async () => {
      const sets = Object.keys(LAYOUTS).map(shapesIn);
      const paths = await Promise.all(
        sets.map((wkts) =>
          write(
            featuresOf(
              "g:Geometry",
              wkts.map((wkt) => [wkt]),
            ),
          ),
        ),
      );
      const script = `found = []
for path in sys.argv[1:]:
  data = ogr.Open(path)
  shapes = [f.GetGeometryRef().Clone() for f in data.GetLayer()]
  found.append([shape.ExportToIsoWkb(ogr.wkbNDR).hex() for shape in shapes])
  copy = data.GetDriver().CreateDataSource(path.replace("/a.", "/b."))
  kind = ogr.GT_SetModifier(ogr.wkbUnknown, shapes[0].Is3D(), shapes[0].IsMeasured())
  layer = copy.CreateLayer("b", geom_type=kind, options=["SPATIAL_INDEX=NO"])
  for shape in shapes:
    feature = ogr.Feature(layer.GetLayerDefn()); feature.SetGeometry(shape); layer.CreateFeature(feature)
  layer = copy = None
show(found)`;
      expect(python(script, ...paths)).toEqual(sets.map((wkts) => wkts.map(hexOf)));
      for (const [i, path] of paths.entries()) {
        expect((await readAll(path.replace("/a.", "/b."))).rows.flat()).toEqual(sets[i]);
      }
      validate(...paths);
    });

    it("gives GDAL the same CRS, and reads GDAL's copy of it", async () => {
      const paths = await Promise.all(CRSS.map((crs) => write(pointIn(crs))));
      const script = `found = []
for path in sys.argv[1:]:
  data = ogr.Open(path)
  found.append(data.GetLayer().GetSpatialRef().ExportToWkt(["FORMAT=WKT2_2019"]))
  gdal.VectorTranslate(path.replace("/a.", "/b."), path)
show(found)`;
      for (const [i, wkt] of python(script, ...paths).entries()) {
        const copied = (await readAll(paths[i].replace("/a.", "/b."))).schema.crs;
        expect(equalsIgnoreMetadata(parseCRS(wkt, { axisOrder: "xy" }), CRSS[i]), CRSS[i]).toBe(true);
        expect(equalsIgnoreMetadata(copied, CRSS[i]), CRSS[i]).toBe(true);
      }
      validate(...paths);
    });
  });
});
