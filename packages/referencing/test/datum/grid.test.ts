import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  NADCONTransform,
  NTv2Transform,
  registerGrid,
  TransformError,
  unregisterGrid,
  VerticalTransform,
} from "../../src/index.js";
import { expectError, expectNear, expectWellBehaved } from "../transform/assertions.js";
import { gtx, nadcon, ntv2, type Subgrid, useGrid } from "./grid-files.js";

const parent: Subgrid = { name: "PARENT", box: [10, 40, 14, 44], shift: (x, y) => [x, y / 10] };
const child: Subgrid = { name: "CHILD", parent: "PARENT", box: [11, 41, 12, 42], shift: () => [36, -36] };

describe("an NTv2 grid", () => {
  it.each([true, false])("is interpolated in its finest subgrid (little-endian: %s)", (little) => {
    useGrid("test.gsb", ntv2([parent, child], little));
    const transform = new NTv2Transform("grids/TEST.GSB");
    expectNear(transform.transform([13.25, 42.5]), [13.25 + 13.25 / 3600, 42.5 + 4.25 / 3600], 1e-9);
    expectNear(transform.transform([11.5, 41.5]), [11.51, 41.49], 1e-9);
    expectWellBehaved(transform, [13.25, 42.5], 1e-11);
  });

  it("finds a subgrid that is stored before its parent", () => {
    useGrid("test.gsb", ntv2([child, parent]));
    expectNear(new NTv2Transform("test.gsb").transform([11.5, 41.5]), [11.51, 41.49], 1e-9);
  });

  it("refuses a point outside, but brings back one that it moved over the edge", () => {
    useGrid("test.gsb", ntv2([parent]));
    const transform = new NTv2Transform("test.gsb");
    expectError(() => transform.transform([14.001, 42]), "POINT_NOT_TRANSFORMABLE", /outside the grid test\.gsb/);
    expectError(() => transform.inverse().transform([14.1, 42]), "POINT_NOT_TRANSFORMABLE");
    expectNear(transform.inverse().transform(transform.transform([14, 44])), [14, 44], 1e-11);
  });
});

describe("a NADCON pair", () => {
  it("counts its longitude shifts westward, and must be given in order", () => {
    useGrid(
      "test.las",
      nadcon([-120, 30, -90, 33], (_, y) => y),
    );
    useGrid(
      "test.los",
      nadcon([-120, 30, -90, 33], () => 3.6),
    );
    const transform = new NADCONTransform("test.las", "test.los");
    expectNear(transform.transform([-100.5, 31.5]), [-100.501, 31.5 + 31.5 / 3600], 1e-9);
    expectWellBehaved(transform, [-100.5, 31.5], 1e-11);
    expectError(() => new NADCONTransform("test.los", "test.las"), "INVALID_GRID", /\.las file, then/);
  });
});

describe("a GTX grid", () => {
  it("is subtracted from the height, and closes round the globe", () => {
    useGrid(
      "test.gtx",
      gtx([0, -2, 359, 2], (x) => (x === 359 ? 20 : 10)),
    );
    const transform = new VerticalTransform("test.gtx");
    expectNear(transform.transform([-0.5, 0, 100]), [-0.5, 0, 85], 1e-9);
    expectWellBehaved(transform, [-0.5, 0.5, 100], 1e-12);
  });

  it("leaves out nodes without data, and fails where there are no others", () => {
    useGrid(
      "test.gtx",
      gtx([0, 0, 2, 1], (x) => (x === 0 ? 10 : -88.8888)),
    );
    expectNear(new VerticalTransform("test.gtx").transform([0.5, 0.5, 0]), [0.5, 0.5, -10], 1e-9);
    expectError(
      () => new VerticalTransform("test.gtx").transform([1.5, 0.5, 0]),
      "POINT_NOT_TRANSFORMABLE",
      /no value/,
    );
  });
});

describe("a damaged grid", () => {
  const files = [
    ["bad.gsb", ntv2([parent, child]).subarray(0, -16)],
    ["bad.las", nadcon([-120, 30, -90, 33], () => 1)],
    ["bad.gtx", gtx([0, 0, 2, 2], () => 1)],
  ] as const;

  it.each(files)("%s is refused wherever it is cut short, and is not registered", (name, bytes) => {
    for (let length = 0; length < bytes.length; length += 3) {
      expectError(() => registerGrid(name, bytes.subarray(0, length)), "INVALID_GRID", /bad\./);
    }
    expect(unregisterGrid(name)).toBe(false);
  });

  it.each(files)("%s with a wrong byte gives no error but ours", (name, bytes) => {
    fc.assert(
      fc.property(fc.nat(Math.min(bytes.length - 1, 351)), fc.nat(255), (at, value) => {
        try {
          useGrid(name, Uint8Array.from(bytes).with(at, value));
        } catch (error) {
          expect(error).toBeInstanceOf(TransformError);
        }
      }),
    );
  });

  it("is named for what it is", () => {
    expectError(() => registerGrid("x.tif", Buffer.from("II*\0....")), "INVALID_GRID", /GeoTIFF/);
    expectError(() => registerGrid("x.gsb", Buffer.from("<html>".padEnd(500))), "INVALID_GRID", /NTv2 header/);
    expectError(() => registerGrid("x.gsb", "x.gsb"), "INVALID_GRID", /ArrayBuffer/);
  });
});
