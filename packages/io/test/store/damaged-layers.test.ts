import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@geo/testing";
import { zipSync } from "fflate";
import { expect, it } from "vitest";
import { openDataStore, writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf } from "../features.js";

const PAGE = 4096;
const things = (name) => featuresOf("geom:Point:srid=4326,name:String", [["POINT (1 2)", name]]);
const shapefile = async (name) => (await writeFeaturesToBytes(things(name), `${name}.shp`)).files;

/** A GeoPackage of two layers, with the page of the second one's row overwritten. */
async function damagedGeoPackage() {
  const path = join(scratchFolder(), "two.gpkg");
  await writeFeatures(things("a sound row"), path, { layer: "good" });
  const store = await openDataStore(path);
  const doomed = (await openDataStore(await shapefile("doomed"))).getFeatureSource();
  await store.createSchema(doomed.getSchema());
  await store.getFeatureSource("doomed").addFeatures(things("lost"));
  store.close();
  const bytes = readFileSync(path);
  const start = PAGE * Math.floor(bytes.indexOf("lost") / PAGE);
  writeFileSync(path, bytes.fill(0xff, start, start + PAGE));
  return path;
}

it("opens the sound tables of a GeoPackage, says which is damaged, and leaves the file alone", async () => {
  const store = await openDataStore(await damagedGeoPackage());
  const reason = /two\.gpkg, layer doomed.*: its data is damaged; download or export it again$/;
  expect([store.getTypeNames(), store.warnings]).toEqual([["good", "doomed"], [expect.stringMatching(reason)]]);
  expect(store.getFeatureSource("good").getCount("name = 'a sound row'")).toBe(1);
  expect(() => store.getFeatureSource("doomed").getCount()).toThrow(reason);
  await expect(store.getFeatureSource("good").addFeatures(things("more"))).rejects.toThrow("its damaged layers");
  store.close();
});

it("says that a GeoPackage is cut short", async () => {
  const { bytes } = await writeFeaturesToBytes(things("a"), "a.gpkg");
  await expect(openDataStore({ "a.gpkg": bytes.subarray(0, 10_000) })).rejects.toThrow(
    `a.gpkg: the file is cut short, at 10000 of its ${bytes.length} bytes; download or copy it again`,
  );
});

it("opens the other layers of a zip in which one file fails its checksum", async () => {
  const zip = Buffer.from(
    zipSync({ ...(await shapefile("good")), "bad.csv": Buffer.from("a\nspoil\n") }, { level: 0 }),
  );
  zip[zip.indexOf("spoil")]++;
  const store = await openDataStore({ "two.zip": zip });
  expect(store.warnings).toEqual([expect.stringMatching(/^two\.zip\/bad\.csv: /)]);
  expect(store.getFeatureSource("good").getCount()).toBe(1);
  expect(() => store.getFeatureSource("bad").getCount()).toThrow(store.warnings[0]);
});

it("warns of a shapefile that has lost its .shp, but not of a plain table", async () => {
  const { "roads.shp": _, ...rest } = await shapefile("roads");
  const folder = join(scratchFolder(), "roads");
  mkdirSync(folder);
  for (const [name, bytes] of Object.entries(rest)) writeFileSync(join(folder, name), bytes);
  for (const input of [rest, { "roads.zip": zipSync(rest) }, folder, join(folder, "roads.dbf")]) {
    const store = await openDataStore(input);
    expect(store.warnings).toEqual([expect.stringContaining("roads.dbf: roads.shp is missing, so this is a table")]);
    store.close();
  }
  const table = { "roads.dbf": rest["roads.dbf"], "roads.cpg": rest["roads.cpg"] };
  expect((await openDataStore(table)).warnings).toEqual([]);
});

it.each([".prj", ".shx", ".cpg"])("says what a %s alone is, also in a zip", async (extension) => {
  const part = { [`roads${extension}`]: (await shapefile("roads"))[`roads${extension}`] };
  const reason = `roads${extension}: it is only a part of a Shapefile, and roads.shp is missing`;
  await expect(openDataStore(part)).rejects.toThrow(reason);
  await expect(openDataStore({ "a.zip": zipSync(part) })).rejects.toThrow(reason);
});
