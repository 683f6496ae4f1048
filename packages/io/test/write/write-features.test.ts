import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { LazyFeatureCollection } from "@geo/feature";
import { scratchFolder } from "@geo/testing";
import { describe, expect, it } from "vitest";
import { findReplacedFiles, openDataStore, writeFeatures } from "../../src/index.js";
import { featuresOf, readAll } from "../features.js";

const things = (name, hint = ":srid=3577") => featuresOf(`geom:Point${hint},name:String`, [["POINT (1 2)", name]]);
const contents = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "latin1")]);

async function existing() {
  const folder = scratchFolder();
  const path = join(folder, "a.shp");
  await writeFeatures(things("old"), path, { spatialIndex: true });
  return { folder, path };
}

function endless(onFeature = () => {}) {
  const sample = things("new");
  const [feature] = sample;
  return new LazyFeatureCollection(sample.schema, function* () {
    for (;;) {
      onFeature();
      yield feature;
    }
  });
}

describe("replacing", () => {
  it("needs the overwrite option, and then leaves no stale sidecar", async () => {
    const { folder, path } = await existing();
    expect(findReplacedFiles(path).map((file) => basename(file))).toEqual([
      "a.shp",
      "a.shx",
      "a.dbf",
      "a.prj",
      "a.cpg",
      "a.qix",
    ]);
    await expect(writeFeatures(things("new"), path)).rejects.toMatchObject({
      code: "FILE_EXISTS",
      option: "overwrite",
    });
    await writeFeatures(things("new", ""), path, { overwrite: true });
    expect(readdirSync(folder)).toEqual(["a.cpg", "a.dbf", "a.shp", "a.shx"]);
  });

  it("never replaces a protected file, through whatever link", async () => {
    const { folder, path } = await existing();
    mkdirSync(join(folder, "links"));
    symlinkSync(path, join(folder, "links", "soft.shp"));
    linkSync(join(folder, "a.dbf"), join(folder, "links", "hard.dbf"));
    symlinkSync(folder, join(folder, "same"));
    const { files: protect } = await openDataStore(path);
    for (const output of ["a.shp", "links/soft.shp", "links/hard.shp", "same/a.shp"]) {
      await expect(writeFeatures(things("new"), join(folder, output), { overwrite: true, protect })).rejects.toThrow(
        /is an input/,
      );
    }
  });

  it("does not write a table over a shapefile's", async () => {
    const { folder } = await existing();
    await expect(writeFeatures(things("new"), join(folder, "a.dbf"), { overwrite: true })).rejects.toThrow(
      /belongs to a.shp/,
    );
  });

  it("shares a .prj with another file only while they agree", async () => {
    const { folder, path } = await existing();
    const csv = join(folder, "a.csv");
    expect((await writeFeatures(things("new"), csv)).warnings).toEqual([]);
    await expect(writeFeatures(things("new", ":srid=27700"), csv, { overwrite: true })).rejects.toThrow(
      /a.prj: it belongs to a.shp/,
    );
    expect((await writeFeatures(things("new", ""), csv, { overwrite: true })).warnings).toEqual([
      expect.stringMatching(/kept for a.shp/),
    ]);
    expect((await readAll(path)).schema.crs.name).toMatch(/Albers/);
  });

  it("can write over the file that it reads", async () => {
    const { path } = await existing();
    const store = await openDataStore(path);
    await writeFeatures(store.getFeatureSource(), path, { overwrite: true });
    expect((await readAll(path)).rows).toEqual([["POINT (1 2)", "old"]]);
  });
});

describe("failing", () => {
  it("leaves the folder as it was after a throw", async () => {
    const { folder, path } = await existing();
    const before = contents(folder);
    let count = 0;
    const broken = endless(() => {
      if (++count === 20_000) throw new Error("source failed");
    });
    await expect(writeFeatures(broken, path, { overwrite: true })).rejects.toThrow("source failed");
    expect(contents(folder)).toEqual(before);
  });

  it("refuses a second writer, shows readers the old data, and leaves nothing when cancelled", async () => {
    const { folder, path } = await existing();
    const before = contents(folder);
    const controller = new AbortController();
    const first = writeFeatures(endless(), path, { overwrite: true, signal: controller.signal });
    await expect(writeFeatures(things("second"), path, { overwrite: true })).rejects.toMatchObject({ code: "LOCKED" });
    expect((await readAll(path)).rows).toEqual([["POINT (1 2)", "old"]]);
    controller.abort();
    await expect(first).rejects.toBe(controller.signal.reason);
    expect(contents(folder)).toEqual(before);
  });

  it("says what is wrong with a path", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "file"), "");
    const codeOf = (path) => writeFeatures(things("a"), join(folder, path)).catch(({ code }) => code);
    const codes = await Promise.all(["no/a.shp", "file/a.shp", ".", "a.doc", "a.topojson"].map(codeOf));
    expect(codes).toEqual(["FILE_NOT_FOUND", "FILE_NOT_FOUND", "NOT_A_FILE", "UNKNOWN_FORMAT", "UNSUPPORTED"]);
  });
});
