import { join } from "node:path";
import { parseWKT, toWKT } from "@geo/feature";
import { equalsIgnoreMetadata, GeoError, identify, parseCRS } from "@geo/referencing";
import { describeWith, runPeer, scratchFolder } from "@geo/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { openDataStore, writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf, readAll } from "../features.js";
import { EVERY_BINDING } from "./samples.js";

const RING = "(0 0, 9 0, 0 9, 0 0)";
const SHAPES = [
  ["Point", "POINT (1 2)", "POINT EMPTY"],
  ["Point", "POINT M (1 2 3)"],
  ["LineString", "LINESTRING (1 2, 3 4)", "LINESTRING Z (1 2 3, 4 5 6)", "LINESTRING EMPTY"],
  ["Polygon", `POLYGON (${RING}, (1 1, 1 2, 2 1, 1 1))`, "POLYGON EMPTY"],
  ["MultiPoint", "MULTIPOINT ZM ((1 2 3 4), EMPTY, (5 6 7 8))"],
  ["MultiLineString", "MULTILINESTRING ((1 2, 3 4), EMPTY)", "MULTILINESTRING EMPTY"],
  ["MultiPolygon", `MULTIPOLYGON ((${RING}), EMPTY, (${RING}, ${RING}))`, "MULTIPOLYGON EMPTY"],
  ["GeometryCollection", `GEOMETRYCOLLECTION (POINT (1 2), POLYGON (${RING}))`],
  ["Geometry", "POINT (1 2)"],
  ["Geometry", "POINT (1 2)", `POLYGON (${RING})`],
];

describe.each(["a.parquet", "a.arrow", "a.arrows"])("%s", (name) => {
  const write = async (features, options?) => (await writeFeaturesToBytes(features, name, options)).files;
  const again = async (features, options?) => readAll(await write(features, options));

  it("keeps each binding, a second geometry with its own CRS, and metadata", async () => {
    const source = (await openDataStore(await write(EVERY_BINDING, { metadata: { é: "1" } }))).getFeatureSource();
    const describeAll = (schema) =>
      schema.attributeDescriptors.map((one) => [one.localName, one.binding, one.crs && identify(one.crs)]);
    expect(describeAll(source.getSchema())).toEqual(describeAll(EVERY_BINDING.schema));
    expect(source.getSchema().userData.metadata).toEqual({ é: "1" });
    const plain = (features) =>
      Array.from(features, (one) => one.getAttributes().map((value) => (value?.layout ? toWKT(value) : value)));
    expect(plain(source.getFeatures())).toEqual(plain(EVERY_BINDING));
  });

  it.each(SHAPES)("keeps a column of %s: %s", async (binding, ...wkts) => {
    const { schema, rows } = await again(
      featuresOf(
        `g:${binding}`,
        [null, ...wkts, null].map((wkt) => [wkt]),
      ),
    );
    expect([schema.geometryDescriptor.binding, schema.crs]).toEqual([binding, undefined]);
    expect(rows.flat()).toEqual([null, ...wkts.map((wkt) => toWKT(parseWKT(wkt))), null]);
  });

  it("keeps a table without geometry, one without rows, and a column called bbox", async () => {
    const rows = [
      [Number.NaN, 2n ** 63n - 1n],
      [-0, -1],
      [-Infinity, 2 ** 53 - 1],
    ];
    expect((await again(featuresOf("total:Double,key:Long", rows))).rows).toEqual(rows);
    expect((await again(featuresOf("g:Polygon,n:Long", []))).schema.geometryDescriptor.binding).toBe("Polygon");
    expect((await again(featuresOf("g:Point,bbox:String", [["POINT (1 2)", "a"]]))).rows).toEqual([
      ["POINT (1 2)", "a"],
    ]);
  });

  it("keeps texts that first repeat and then do not, over many pages", async () => {
    const rows = Array.from({ length: 40_000 }, (_, i) => [
      i % 11 ? `${i < 3000 ? i % 5 : i}`.repeat(9) : null,
      i % 3 === 0,
    ]);
    expect(JSON.stringify((await again(featuresOf("s:String,b:Boolean", rows))).rows)).toBe(JSON.stringify(rows));
  });

  it("keeps a CRS that has no code", async () => {
    const crs = parseCRS("+proj=laea +lat_0=52 +lon_0=11 +ellps=intl +towgs84=1,2,3,4,5,6,7 +units=us-ft");
    const { schema } = await again(featuresOf("g:Point:srid=4326", [["POINT (10 50)"]]), { reprojectTo: crs });
    expect(equalsIgnoreMetadata(schema.crs, crs)).toBe(true);
  });

  describeWith(["peer:gdal"], "and GDAL", () => {
    const print = async (features) => {
      const path = join(scratchFolder(), name);
      await writeFeatures(features, path);
      return runPeer("gdal", "ogrinfo", ["-al", "-q", path])
        .split("\n")
        .map((line) => line.trim());
    };

    it("is read with each binding", async () => {
      expect(await print(EVERY_BINDING)).toEqual(
        expect.arrayContaining([
          "aString (String) = Zürich 東京",
          "aLong (Integer64) = -9223372036854775808",
          "aBoolean (Integer(Boolean)) = 1",
          "aDate (DateTime) = 2024/02/29 23:59:59.999+00",
          "aLocalDate (Date) = 1899/12/31",
          "aBinary (Binary) = 00FF",
          'aJSON (String(JSON)) = {"a":[1,null]}',
          "aPoint = POINT (1 2)",
          "aLineString = LINESTRING Z (1 2 3,4 5 6)",
        ]),
      );
    });

    it("is read with each kind of geometry", async () => {
      // GDAL leaves empty members out of its WKT.
      const shapes = SHAPES.map(([binding, wkt]) => [binding, parseWKT(wkt.replace(", EMPTY", ""))]);
      const spec = shapes.map(([binding], i) => `g${i}:${binding}`).join();
      const row = shapes.map(([, shape], i) => (i === 0 ? toWKT(shape) : shape));
      const lines = (await print(featuresOf(spec, [row]))).filter((line) => /^g\d = /.test(line));
      expect(lines.map((line) => toWKT(parseWKT(line.slice(5))))).toEqual(shapes.map(([, shape]) => toWKT(shape)));
    });
  });

  it("names a value that does not fit its column, and refuses bad metadata", async () => {
    await expect(write(featuresOf("n:Integer", [[1], [1.5]]))).rejects.toThrow(`${name}, feature things.2, field n`);
    await expect(write(EVERY_BINDING, { metadata: { n: 1 } })).rejects.toMatchObject({ option: "metadata" });
  });

  it("reads any damaged file or gives a typed error", async () => {
    const bytes = (await write(EVERY_BINDING))[name];
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.constantFrom(0, 1, 16, 127, 255)), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const copy = bytes.slice();
        for (const [at, value] of changes) copy[at] = value;
        await readAll({ [name]: copy }).catch((error) => expect(error).toBeInstanceOf(GeoError));
      }),
      { numRuns: 150 },
    );
  });

  it("says when it is cut short", async () => {
    const bytes = (await write(EVERY_BINDING))[name];
    await expect(readAll({ [name]: bytes.subarray(0, -20) })).rejects.toThrow("cut short");
  });
});

it("calls a Parquet file damaged if a column has lost its name", async () => {
  const { bytes } = await writeFeaturesToBytes(featuresOf("zebra:Integer", [[1]]), "a.parquet");
  // Before the name's length is its field's number in Thrift, which becomes one that nothing reads.
  const header = Buffer.from(bytes).indexOf("zebra") - 2;
  bytes[header] |= 0xe0;
  await expect(openDataStore({ "a.parquet": bytes })).rejects.toMatchObject({
    code: "DAMAGED",
    message: expect.stringContaining("has no name"),
  });
});
