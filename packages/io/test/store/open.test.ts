import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createType } from "@geo/data-utilities";
import { createPoint, Transaction } from "@geo/feature";
import { scratchFolder } from "@geo/testing";
import { describe, expect, it } from "vitest";
import { listFormats, openDataStore, writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf, readAll } from "../features.js";
import { dbfFile, point, shapeFiles } from "../shapefile/raw-files.js";

const ROWS = [["POINT (1 2)", "é"]];
const things = (rows = ROWS) => featuresOf("geom:Point:srid=4326,name:String", rows);

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return folder;
}

describe("inputs", () => {
  it("opens a path, a file URL, a sidecar and a folder alike", async () => {
    const folder = scratchFolder();
    const path = join(folder, "my roads.SHP");
    const { files } = await writeFeatures(things(), path);
    for (const input of [path, pathToFileURL(path), pathToFileURL(path).href, join(folder, "my roads.DBF"), folder]) {
      expect(await readAll(input)).toMatchObject({ rows: ROWS, ids: ["my roads.1"], warnings: [] });
    }
    const store = await openDataStore(path);
    expect([store.getFormat(), store.files.toSorted()]).toEqual(["shapefile", files.toSorted()]);
  });

  it("opens Files, a Blob and bytes, and knows nameless ones by their start", async () => {
    const { files } = await writeFeaturesToBytes(things(), "a.shp");
    const zip = (await writeFeaturesToBytes(things(), "a.zip")).bytes;
    const json = (await writeFeaturesToBytes(things(), "a.geojson")).bytes;
    const list = Object.entries(files).map(([name, bytes]) => new File([bytes], name));
    for (const input of [
      list,
      [new File([zip], "a.zip"), new File([""], "notes.doc")],
      new Blob([zip]),
      zip.buffer,
      json,
    ]) {
      expect((await readAll(input)).rows).toEqual(ROWS);
    }
  });

  it("takes the format and the CRS from options", async () => {
    const bytes = Buffer.from("x,y\n1,2\n");
    await expect(openDataStore(bytes)).rejects.toMatchObject({ code: "UNKNOWN_FORMAT", option: "format" });
    expect((await readAll(bytes, { format: "csv", crs: "EPSG:3577" })).schema.crs.id).toBe("EPSG:3577");
  });

  it.each([
    ["a missing file", () => join(scratchFolder(), "a.shp"), "FILE_NOT_FOUND"],
    ["a URL that is not a file's", () => "ftp://example.invalid/a.shp", "UNSUPPORTED"],
    ["a format that is only written", () => ({ "a.svg": Buffer.from("<svg/>") }), "UNSUPPORTED"],
    ["sidecars alone", () => ({ "a.shx": Buffer.alloc(100), "a.prj": Buffer.alloc(1) }), "UNKNOWN_FORMAT"],
    ["a list of paths", () => ["a.shp"], "INVALID_OPTION"],
    ["nothing", () => undefined, "INVALID_OPTION"],
  ])("refuses %s", async (_, input, code) => {
    await expect(openDataStore(input())).rejects.toMatchObject({ code });
  });

  it("lists the formats as plain data", () => {
    expect(structuredClone(listFormats())[0]).toMatchObject({
      name: "shapefile",
      extensions: [".shp"],
      canStream: false,
    });
  });
});

describe("a folder", () => {
  it("lists a damaged file, whose layer tells what is wrong, and passes over other files", async () => {
    const good = (await writeFeaturesToBytes(things(), "good.shp")).files;
    const folder = folderOf({
      ...good,
      "bad.shp": "x",
      "package.json": "{}",
      "._good.shp": "x",
      "good.csv": "lon,lat\n1,2",
    });
    mkdirSync(join(folder, "inner.shp"));
    const store = await openDataStore(folder);
    expect(store.getTypeNames()).toEqual(["bad", "good.csv", "good.shp"]);
    expect(() => store.getSchema("bad")).toThrow(/bad.shp: 1 bytes are too few/);
    expect(store.getFeatureSource("good.shp").getCount()).toBe(1);
  });

  it("keeps a new layer inside it", async () => {
    const store = await openDataStore(scratchFolder());
    await expect(store.createSchema(createType("a/b", "g:Point"))).rejects.toMatchObject({ code: "CANNOT_HOLD" });
  });
});

describe("editing", () => {
  it("follows the GeoTools tutorial, and leaves no temporary file", async () => {
    const folder = scratchFolder();
    const store = await openDataStore(join(folder, "out.shp"), { create: true });
    await store.createSchema(createType("Location", "geom:Point:srid=4326,description:String"));
    const transaction = new Transaction("Create");
    const writer = store.getFeatureWriterAppend("Location", transaction);
    for (let i = 0; i < 20_000; i++) {
      writer.next().setAttributes([createPoint([i / 1000, 2]), `place ${i}`]);
      writer.write();
    }
    writer.close();
    await transaction.commit();
    store.close();
    expect((await readAll(join(folder, "out.shp"))).rows.at(-1)).toEqual(["POINT (19.999 2)", "place 19999"]);
    expect(readdirSync(folder)).toEqual(["out.cpg", "out.dbf", "out.prj", "out.shp", "out.shx"]);
  });

  it("keeps the .prj as it is, turns the text to UTF-8 and drops other programs' indexes", async () => {
    const prj = 'LOCAL_CS["Site grid"';
    const folder = folderOf({
      ...shapeFiles(1, [point(1, 2)]),
      "a.dbf": dbfFile(["name C 1"], [["\xdf"]]),
      "a.prj": prj,
      "a.sbn": "x",
    });
    const store = await openDataStore(join(folder, "a.shp"), { encoding: "1251" });
    await store.getFeatureSource().addFeatures(things());
    expect(Array.from(store.getFeatureSource().getFeatures(), (f) => f.getAttribute("name"))).toEqual(["Я", "é"]);
    expect(readFileSync(join(folder, "a.prj"), "utf8")).toBe(prj);
    expect(readdirSync(folder)).not.toContain("a.sbn");
  });

  it("refuses an edit that would lose something", async () => {
    const shapes = shapeFiles(1, [point(1, 2)]);
    const memo = await openDataStore(
      folderOf({ ...shapes, "a.dbf": dbfFile(["name C 1", "notes M 10"], [["a", "1"]]) }),
    );
    await expect(memo.getFeatureSource().addFeatures(things())).rejects.toThrow(/would lose its memo fields/);
    const plain = await openDataStore(folderOf({ ...shapes, "a.dbf": dbfFile(["name C 1"], [["a"]]) }));
    await expect(plain.getFeatureSource().addFeatures(things([[null, "x".repeat(255)]]))).rejects.toMatchObject({
      code: "CANNOT_HOLD",
    });
    expect(plain.getFeatureSource().getCount()).toBe(1);
  });

  it("refuses to commit over another writer's change", async () => {
    const path = join(scratchFolder(), "a.shp");
    await writeFeatures(things(), path);
    const [first, second] = [await openDataStore(path), await openDataStore(path)];
    await first.getFeatureSource().addFeatures(things());
    await expect(second.getFeatureSource().removeFeatures("INCLUDE")).rejects.toMatchObject({ code: "LOCKED" });
    expect((await readAll(path)).rows).toHaveLength(2);
  });
});
