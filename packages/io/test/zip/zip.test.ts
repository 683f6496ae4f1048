import { unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { openDataStore, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf, readAll } from "../features.js";

const ROWS = [["POINT (1 2)", "a"]];
const things = featuresOf("geom:Point:srid=4326,name:String", ROWS);
const shapefile = async (name) => (await writeFeaturesToBytes(things, name)).files;

/** A zip of one file, with a number in its directory entry changed. */
function patched(offset, value, size = 5000) {
  const zip = Buffer.from(zipSync({ "a.csv": Buffer.alloc(size, "a\n") }));
  zip.writeUInt32LE(value, zip.lastIndexOf("PK\x01\x02") + offset);
  return { "a.zip": zip };
}

it("finds layers in folders, tells namesakes apart, and passes over macOS's debris", async () => {
  const sets = await Promise.all(["2020/roads.shp", "2021/roads.shp", "deep\\er\\Städte.SHP"].map(shapefile));
  const zip = zipSync(
    Object.assign({ "__MACOSX/2020/._roads.shp": Buffer.from("x"), "readme.txt": Buffer.from("x") }, ...sets),
  );
  const store = await openDataStore(zip);
  expect(store.getTypeNames()).toEqual(["2020/roads", "2021/roads", "Städte"]);
  expect(store.getFeatureSource("Städte").getCount("name = 'a'")).toBe(1);
  expect([store.isReadOnly, store.warnings]).toEqual([true, []]);
});

it("names the files in a zip after it", async () => {
  const namesIn = async (name) => Object.keys(unzipSync((await writeFeaturesToBytes(things, name)).bytes)).sort();
  expect(await namesIn("out.zip")).toEqual(["out.cpg", "out.dbf", "out.prj", "out.shp", "out.shx"]);
  expect(await namesIn("out.geojson.zip")).toEqual(["out.geojson"]);
});

it("refuses to expand past its limit, which an option moves", async () => {
  await expect(openDataStore(patched(24, 1e9))).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
    option: "maxUnzippedSize",
  });
  const zip = zipSync(await shapefile("a.shp"));
  await expect(openDataStore(zip, { maxUnzippedSize: 200 })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  expect((await readAll(zip, { maxUnzippedSize: 2000 })).rows).toEqual(ROWS);
});

it.each([
  ["a size that is too small", 24, 100, /unzips to more than the 100 bytes/],
  ["a size that is too large", 24, 1e8, /cannot hold the 100000000 bytes/],
  ["a wrong checksum", 16, 1, /checksum is wrong/],
  ["a password", 8, 0x80001, /has a password/],
])("reports %s", async (_, offset, value, message) => {
  await expect(openDataStore(patched(offset, value))).rejects.toThrow(message);
});

it("says so when a zip has no features", async () => {
  await expect(openDataStore({ "a.zip": zipSync({ "a.txt": Buffer.from("x") }) })).rejects.toThrow(
    /^a.zip: no file of features/,
  );
});
