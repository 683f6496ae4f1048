import { parseWKB, parseWKT, toWKB, toWKT } from "@geo/geometry";
import { describe, expect, it } from "vitest";
import { geometryAt } from "../src/batch.js";
import { GeometryColumnBuilder, readWKBRow, wkbSizeAt, writeWKBRow } from "../src/internal.js";

const SHAPES = [
  "POINT (1 2)",
  "LINESTRING (1 2, 3 4)",
  "POINT EMPTY",
  "POINT M (1 2 3)",
  "LINESTRING Z (1 2 3, 4 5 6)",
  "LINESTRING EMPTY",
  "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))",
  "POLYGON Z EMPTY",
  "MULTIPOINT ZM ((1 2 3 4), EMPTY, (5 6 7 8))",
  "MULTIPOINT ((1 2), (5 6))",
  "MULTILINESTRING M ((1 2 3, 4 5 6), (7 8 9, 1 2 3))",
  "MULTILINESTRING (EMPTY, (7 8, 1 2))",
  "MULTIPOLYGON Z (((0 0 1, 9 0 2, 9 9 3, 0 0 1)), ((5 1 1, 8 4 1, 8 1 1, 5 1 1)))",
  "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0)), EMPTY)",
  "MULTIPOLYGON EMPTY",
  "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (1 2, 3 4))",
].map((text) => parseWKT(text));

function read(builder, bytes) {
  const padded = Uint8Array.of(7, 7, 7, ...bytes, 7);
  readWKBRow(builder, new DataView(padded.buffer, 1), 2, 2 + bytes.length);
}

function outcome(work) {
  try {
    return toWKB(work());
  } catch (error) {
    return error.message;
  }
}

describe("WKB to and from a geometry column", () => {
  it.each([{}, { srid: 4326 }, { flavor: "extended" }, { byteOrder: "big-endian" }])("reads %j", (options) => {
    const builder = new GeometryColumnBuilder();
    for (const shape of SHAPES) read(builder, toWKB(shape, options));
    const column = builder.finish();
    expect(SHAPES.map((_, row) => toWKT(geometryAt(column, row)))).toEqual(SHAPES.map((shape) => toWKT(shape)));
  });

  it.each([undefined, 3857])("writes the bytes of toWKB, with SRID %s", (srid) => {
    const builder = new GeometryColumnBuilder();
    for (const shape of SHAPES) builder.add(shape);
    const column = builder.finish();
    for (const [row, shape] of SHAPES.entries()) {
      const bytes = new Uint8Array(3 + wkbSizeAt(column, row) + (srid ? 4 : 0));
      expect(writeWKBRow(column, row, new DataView(bytes.buffer, 1), 2, srid)).toBe(bytes.length - 1);
      expect(bytes.subarray(3)).toEqual(toWKB(shape, { srid }));
    }
  });

  it("agrees with parseWKB on bytes that are cut or changed", () => {
    for (const whole of SHAPES.map((shape) => toWKB(shape))) {
      for (let i = 0; i < whole.length; i++) {
        for (const bytes of [whole.subarray(0, i), whole.with(i, 0), whole.with(i, whole[i] + 1)]) {
          const builder = new GeometryColumnBuilder();
          const found = outcome(() => {
            read(builder, bytes);
            return geometryAt(builder.finish(), 0);
          });
          expect(String(found)).toBe(String(outcome(() => parseWKB(bytes))));
        }
      }
    }
  });
});
