import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, run, scratchFolder } from "@geo/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { openDataStore, writeFeatures, writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf } from "../features.js";

/** Feature n is a short line in cell (n % 40, n / 40) of a lattice; every 97th has no geometry. */
const numbers = Array.from({ length: 1200 }, (_, n) => n);
const lineOf = (n, x = n % 40, y = Math.floor(n / 40)) => `LINESTRING (${x} ${y}, ${x + 0.5} ${y + 0.5})`;
const lattice = (count = 1200) =>
  featuresOf(
    "g:LineString,n:Integer",
    numbers.slice(0, count).map((n) => [n % 97 ? lineOf(n) : null, n]),
  );
const inBox = (west, south, east, north) =>
  numbers.filter((n) => n % 97 && n % 40 >= west && n % 40 <= east && n >= 40 * south && n < 40 * (north + 1));
const found = (store, ...box) =>
  Array.from(store.getFeatureSource().getFeatures(`BBOX(the_geom, ${box})`), (f) => f.getAttribute("n"));

it("finds what lies in any box, in the file's order", async () => {
  const store = await openDataStore((await writeFeaturesToBytes(lattice(), "a.shp", { spatialIndex: true })).files);
  fc.assert(
    fc.property(fc.nat(42), fc.nat(32), fc.nat(9), fc.nat(9), (x, y, width, height) => {
      expect(found(store, x, y, x + width, y + height)).toEqual(inBox(x, y, x + width, y + height));
    }),
  );
  expect(store.warnings).toEqual([]);
});

it("does not read records far from the box", async () => {
  const { files } = await writeFeaturesToBytes(lattice(), "a.shp", { spatialIndex: true });
  files["a.shp"].fill(0xff, -2000);
  expect(found(await openDataStore(files), 1, 1, 2, 2)).toEqual(inBox(1, 1, 2, 2));
  const unindexed = await openDataStore({ ...files, "a.qix": new Uint8Array(0) });
  expect(() => found(unindexed, 1, 1, 2, 2)).toThrow(/record/);
});

it("ignores an index that was made for other shapes", async () => {
  const stale = (await writeFeaturesToBytes(lattice(100), "a.shp", { spatialIndex: true })).files["a.qix"];
  const store = await openDataStore({ ...(await writeFeaturesToBytes(lattice(), "a.shp")).files, "a.qix": stale });
  expect(found(store, 5, 5, 9, 9)).toEqual(inBox(5, 5, 9, 9));
  expect(store.warnings).toEqual(["a.qix: this index is damaged or out of date, and was not used"]);
});

it("ignores an index whose shapes have since changed places", async () => {
  const stale = (await writeFeaturesToBytes(lattice(), "a.shp", { spatialIndex: true })).files["a.qix"];
  const moved = featuresOf(
    "g:LineString,n:Integer",
    numbers.map((n) => [lineOf(n === 50 ? 1100 : n), n]),
  );
  const store = await openDataStore({ ...(await writeFeaturesToBytes(moved, "a.shp")).files, "a.qix": stale });
  expect(found(store, 20, 27, 20.2, 27.2)).toEqual([50, 1100]);
  expect(store.warnings).toHaveLength(1);
});

describeWith(["gdal"], "a .qix and GDAL", () => {
  it("is used by GDAL when we write it", async () => {
    const path = join(scratchFolder(), "a.shp");
    await writeFeatures(lattice(), path, { spatialIndex: true });
    const output = run("sh", ["-c", 'ogrinfo --debug on -al -q -spat 5 5 12 9 "$0" 2>&1', path]);
    expect(Array.from(output.matchAll(/n \(Integer\) = (\d+)/g), (match) => Number(match[1]))).toEqual(
      inBox(5, 5, 12, 9),
    );
    expect(Number(/Used spatial index, got (\d+) matches/.exec(output)[1])).toBeLessThan(200);
  });

  it("is used by us when GDAL writes it", async () => {
    const path = join(scratchFolder(), "a.shp");
    await writeFeatures(lattice(), path);
    run("ogrinfo", [path, "-sql", "CREATE SPATIAL INDEX ON a"]);
    expect(readFileSync(path.replace(/shp$/, "qix"), "latin1")).toMatch(/^SQT/);
    const store = await openDataStore(path);
    expect(found(store, 5, 5, 12, 9)).toEqual(inBox(5, 5, 12, 9));
    expect(store.warnings).toEqual([]);
    store.close();
  });
});
