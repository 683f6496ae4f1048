import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith, run, scratchFolder } from "@geo/testing";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  findMathTransform,
  NTv2Transform,
  parseMathTransform,
  registerGrid,
  registerGridFile,
  registerGridFolder,
  TransformError,
  unregisterGrid,
  VerticalTransform,
} from "../../src/index.js";
import { describeDatumShift } from "../../src/internal.js";
import { expectError, expectNear, expectWellBehaved } from "../transform/assertions.js";
import { geoid, geotiff, offsets } from "./geotiff-files.js";
import { ntv2, useGrid } from "./grid-files.js";

const OSTN15 = "uk_os_OSTN15_NTv2_OSGBtoETRS.tif";
const BOX = [10, 40, 14, 44];
const constant = (value) => () => value;
const sloping = offsets(
  BOX,
  (x) => x,
  (_, y) => y / 10,
);
const britain = geotiff(offsets([-9, 49, 2, 61], constant(-6), constant(2)));

function shiftBy(...images) {
  useGrid("test.tif", geotiff(...images));
  return new NTv2Transform("test.tif");
}

describe("horizontal offsets", () => {
  test.each([false, true])("are added east and north (pixels are areas: %s)", (isArea) => {
    const transform = shiftBy({ ...sloping, isArea });
    expectNear(transform.transform([13.25, 42.5]), [13.25 + 13.25 / 3600, 42.5 + 4.25 / 3600], 1e-9);
    expectWellBehaved(transform, [13.25, 42.5], 1e-11);
  });

  test.each([
    [{ "positive_value 1": "west" }, [11.99, 42.02]],
    [{ "UNITTYPE 0": "degree", "SCALE 0": 2 ** -10 }, [12.01, 42 + 72 / 1024]],
    [{ "SCALE 1": 2, "OFFSET 1": 36 }, [12.03, 42.02]],
    [{ "DESCRIPTION 0": "longitude_offset", "DESCRIPTION 1": "latitude_offset" }, [12.02, 42.01]],
  ])("follow %j", (items, expected) => {
    expectNear(shiftBy(offsets(BOX, constant(36), constant(72), items)).transform([12, 42]), expected, 1e-12);
  });

  test.each([true, false])("come from the finest subgrid, which inherits its units (named: %s)", (isNamed) => {
    const items = { "positive_value 1": "west", ...(isNamed && { grid_name: "P" }) };
    const child = { box: [11, 41, 12, 42], step: 0.5, samples: [constant(36), constant(72)] };
    const transform = shiftBy(offsets(BOX, constant(0), constant(0), items), {
      ...child,
      items: isNamed ? { grid_name: "C", parent_grid_name: "P" } : {},
    });
    expectNear(transform.transform([11.2, 41.2]), [11.18, 41.21], 1e-12);
    expectNear(transform.transform([13, 43]), [13, 43], 1e-12);
  });

  test("that are biquadratic follow a parabola exactly", () => {
    const image = offsets(BOX, (x, y) => (x - 10) ** 2 * (y - 40) ** 2, constant(0), {
      interpolation_method: "biquadratic",
    });
    expectNear(shiftBy(image).transform([12.3, 43.9]), [12.3 + (2.3 * 3.9) ** 2 / 3600, 43.9], 1e-12);
  });
});

test("a geoid leaves out nodes without data, and may be in feet", () => {
  const image = geoid([0, 0, 2, 1], (x) => (x === 0 ? 3937 : -88.8888), { "UNITTYPE 0": "US survey foot" });
  useGrid("test.tif", geotiff({ ...image, noData: -88.8888 }));
  const transform = new VerticalTransform("test.tif");
  expectNear(transform.transform([0.5, 0.5, 0]), [0.5, 0.5, -1200], 1e-9);
  expectError(() => transform.transform([1.5, 0.5, 0]), "POINT_NOT_TRANSFORMABLE", /no value/);
  expectError(() => new NTv2Transform("test.tif"), "INVALID_GRID", /holds vertical shifts, not horizontal/);
});

test("a grid of translations that are all those of EPSG:1651 gives what that operation does", () => {
  const samples = [-168, -60, 320].map(constant);
  useGrid(
    "fr_ign_gr3df97a.tif",
    geotiff({ box: [-5, 41, 10, 52], samples, items: { TYPE: "GEOCENTRIC_TRANSLATION" } }),
  );
  const [byGrid, byFormula] = ["EPSG:9327", "EPSG:1651"].map((operation) =>
    findMathTransform("EPSG:4275", operation === "EPSG:9327" ? "EPSG:4171" : "EPSG:4258", { operation }),
  );
  expectNear(parseMathTransform(byGrid.toWKT()).transform([2, 48]), byFormula.transform([2, 48]), 1e-11);
  expectNear(byGrid.inverse().transform([2, 48]), byFormula.inverse().transform([2, 48]), 1e-11);
});

describe("a folder", () => {
  function folderOf(files) {
    const folder = scratchFolder();
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
    onTestFinished(() => Object.keys(files).forEach(unregisterGrid));
    return folder;
  }

  test("supplies the grid that the best operation needs, and no other is opened", () => {
    const folder = folderOf({ [OSTN15]: britain, "de_adv_BETA2007.tif": "damaged", "README.txt": "" });
    expect(registerGridFolder(folder).sort()).toEqual(["de_adv_BETA2007.tif", OSTN15]);
    const transform = findMathTransform("EPSG:4277", "EPSG:4258");
    expect(transform.operations[0].grids).toEqual([OSTN15]);
    expectNear(transform.transform([-1, 52]), [-1 - 6 / 3600, 52 + 2 / 3600], 1e-12);
    expectError(() => findMathTransform("EPSG:4314", "EPSG:4258"), "INVALID_GRID", /BETA2007\.tif/);
  });

  test("supplies the GeoTIFF that replaced the file which a PROJ string names", () => {
    registerGridFolder(folderOf({ "us_nga_egm96_15.tif": geotiff(geoid(BOX, constant(45))) }));
    const transform = findMathTransform("EPSG:4979", "+proj=longlat +datum=WGS84 +geoidgrids=egm96_15.gtx");
    expectNear(transform.transform([12, 42, 100]), [12, 42, 55], 1e-9);
  });

  test("in PROJ_DATA is named if it holds the grid that would help, but is not used unasked", () => {
    const folder = folderOf({ [OSTN15]: britain });
    vi.stubEnv("PROJ_DATA", folder);
    onTestFinished(vi.unstubAllEnvs);
    const transform = findMathTransform("EPSG:4326", "EPSG:27700");
    expect(transform.missingGrids[0]).toMatchObject({ projName: OSTN15, foundIn: folder });
    expect(describeDatumShift(transform).notes[1]).toContain(`${OSTN15}, already in PROJ_DATA, ${folder}`);
  });

  test("that is absent, or a file that shrinks, is an error", () => {
    const path = join(folderOf({ "test.tif": geotiff(sloping) }), "test.tif");
    expectError(() => registerGridFolder(`${path}s`), "MISSING_GRID", /test\.tifs: no such/);
    registerGridFile(path);
    truncateSync(path, 8);
    expectError(() => new NTv2Transform("test.tif").transform([12, 42]), "INVALID_GRID", /cut short/);
  });
});

describe("what cannot be used", () => {
  test.each([
    [{ ...sloping, model: 1 }, /not in degrees/],
    [offsets(BOX, Number, Number, { TYPE: "VELOCITY" }), /TYPE VELOCITY/],
    [offsets(BOX, Number, Number, { "UNITTYPE 1": "furlong" }), /furlong/],
    [offsets(BOX, Number, Number, { "DESCRIPTION 1": "red" }), /longitude_offset/],
    [offsets(BOX, Number, Number, { interpolation_method: "bicubic" }), /bicubic/],
  ])("is refused by name: %#", (image, problem) => {
    expectError(() => registerGrid("test.tif", geotiff(image)), "INVALID_GRID", problem);
  });

  test("a file is refused wherever it is cut short", () => {
    const bytes = geotiff(sloping);
    for (let length = 0; length < bytes.length; length += 3)
      expectError(() => registerGrid("bad.tif", bytes.subarray(0, length)), "INVALID_GRID", /bad\.tif/);
  });

  test("a wrong byte gives no error but ours, and among the values never a wrong shift", () => {
    const bytes = geotiff(sloping);
    const endOfValues = bytes.indexOf(Buffer.from(Uint32Array.of(8).buffer), 8);
    const expected = shiftBy(sloping).transform([12.5, 42.5]);
    fc.assert(
      fc.property(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255), (at, value) => {
        let result: number[] | undefined;
        try {
          registerGrid("test.tif", Uint8Array.from(bytes).with(at, value));
          result = new NTv2Transform("test.tif").transform([12.5, 42.5]);
        } catch (error) {
          expect(error).toBeInstanceOf(TransformError);
        }
        if (result && at > 8 && at < endOfValues) expect(result).toEqual(expected);
      }),
      { numRuns: 1000 },
    );
  });

  test("GDAL's NTv2 copy of one of PROJ's grids, whose longitudes go the wrong way", () => {
    const bytes = ntv2([{ name: "A", box: BOX, shift: () => [1, 1] }])
      .fill(32, 88, 96)
      .fill(0, 120, 128);
    expectError(() => registerGrid(OSTN15.replace("tif", "gsb"), bytes), "INVALID_GRID", /use the \.tif/);
  });
});

describeWith(["gdal"], "as GDAL can store it", () => {
  test.each([
    "-co COMPRESS=NONE -co INTERLEAVE=PIXEL -co ENDIANNESS=BIG",
    "-co COMPRESS=LZW -co PREDICTOR=3 -co INTERLEAVE=PIXEL -co BIGTIFF=YES",
    "-co COMPRESS=LZW -co INTERLEAVE=BAND -co BLOCKYSIZE=70 -ot Float64",
    "-co COMPRESS=DEFLATE -co PREDICTOR=2 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=32 -ot Int32",
    "-co COMPRESS=DEFLATE -co PREDICTOR=2 -co INTERLEAVE=PIXEL -co ENDIANNESS=BIG -ot Int16",
    "-of COG -co BLOCKSIZE=64",
  ])("%s", (options) => {
    const noise = (x, y) => Math.round(900 * Math.sin(97 * x * y));
    const image = { ...offsets(BOX, noise, (x, y) => noise(y + 1, x)), step: 1 / 32 };
    const [source, copy] = ["source.tif", "copy.tif"].map((name) => join(scratchFolder(), name));
    writeFileSync(source, geotiff(image));
    run("gdal_translate", [...options.split(" "), "-a_srs", "EPSG:4326", source, copy]);
    registerGridFile(copy);
    onTestFinished(() => void unregisterGrid(copy));
    const points = Array.from({ length: 400 }, (_, i) => [10 + ((i * 0.754877) % 4), 40 + i / 100]).flat();
    const [found, expected] = [[], []];
    new NTv2Transform(copy).transformPoints(points, found);
    shiftBy(image).transformPoints(points, expected);
    expectNear(found, expected, 1e-12);
  });
});
