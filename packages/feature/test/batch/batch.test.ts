import { parseWKT, toWKT } from "@geo/geometry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BatchBuilder, FeatureBatch, toBatches, toFeatures } from "../../src/batch.js";
import { SimpleFeature, SimpleFeatureTypeBuilder } from "../../src/index.js";
import { boxOfRows, GeometryColumnBuilder } from "../../src/internal.js";

const schema = new SimpleFeatureTypeBuilder()
  .setName("things")
  .add("geom", "Geometry")
  .add("n", "Long")
  .add("x", "Double")
  .add("name", "String")
  .buildFeatureType();

const SHAPES = [
  "POINT (1 2)",
  "POINT (-3 4)",
  "POINT EMPTY",
  "POINT Z (1 2 3)",
  "POINT M (1 2 4)",
  "LINESTRING ZM (1 2 3 4, 5 6 7 8)",
  "LINESTRING Z EMPTY",
  "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))",
  "POLYGON EMPTY",
  "MULTIPOINT (EMPTY, (1 2), EMPTY, EMPTY, (3 4))",
  "MULTIPOINT M ((1 2 7))",
  "MULTILINESTRING ((0 0, 1 1), EMPTY, (2 2, 3 3, 4 5), EMPTY)",
  "MULTIPOLYGON (EMPTY, ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)), ((20 0, 29 0, 29 9, 20 0)))",
  "MULTIPOLYGON EMPTY",
  "GEOMETRYCOLLECTION (POINT (70 -2), GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1)))",
].map((text) => parseWKT(text));

const rows = fc.array(
  fc.tuple(
    fc.oneof(fc.constantFrom(null, ...SHAPES), fc.constant(SHAPES[0])),
    fc.constantFrom(null, 0, -7, 2n ** 53n + 1n, -(2n ** 63n)),
    fc.constantFrom(null, NaN, -0, 1.5, Infinity),
    fc.constantFrom(null, "", "é"),
  ),
  { maxLength: 150, size: "max" },
);

function build(values, idOf = (row) => row + 1, properties) {
  const builder = new BatchBuilder(schema, properties);
  let row = 0;
  return builder.read(() => {
    if (row === values.length) return false;
    for (const [i, value] of values[row].entries()) builder.columns[i]?.add(value);
    builder.endRow(idOf(row++));
    return true;
  });
}

describe("a batch", () => {
  it("loses nothing that a feature holds", () => {
    fc.assert(
      fc.property(rows, fc.nat(200), (values, odd) => {
        const idOf = (row) => (row === odd ? "odd" : row + 1);
        const expected = values.map((each, row) => new SimpleFeature(schema, each, idOf(row)));
        expect([...toFeatures(build(values, idOf))]).toEqual(expected);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("selects rows with their ids, values and bounds", () => {
    fc.assert(
      fc.property(rows, fc.array(fc.nat()), (values, picks) => {
        for (const batch of [...build(values)].slice(0, 1)) {
          const selection = picks.map((pick) => pick % batch.length);
          const selected = batch.select(selection);
          expect([...toFeatures([selected])]).toEqual(selection.map((row) => batch.feature(row)));
          for (const [i, row] of selection.entries()) {
            const shape = values[row][0];
            const box =
              shape && !shape.isEmpty() ? shape.getBounds().toBBox() : [Infinity, Infinity, -Infinity, -Infinity];
            expect(boxOfRows(selected.geometries(), i, i + 1)).toEqual(box);
          }
        }
      }),
      { seed: 2, numRuns: 60 },
    );
  });

  it("lays geometry out as GeoArrow does a MultiPolygon", () => {
    const builder = new GeometryColumnBuilder();
    builder.addPoint(7, 8);
    builder.addNull();
    builder.add(parseWKT("POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))"));
    const { types, rowOffsets, partOffsets, pathOffsets, isPoints } = builder.finish();
    expect([types, rowOffsets, partOffsets, pathOffsets].map((array) => [...array])).toEqual([
      [1, 0, 3],
      [0, 1, 1, 2],
      [0, 1, 3],
      [0, 1, 5, 9],
    ]);
    expect(isPoints).toBe(false);
  });

  it("has nulls in the columns that were not read", () => {
    const [batch] = build([[SHAPES[0], 1, 2, "a"]], undefined, ["x"]);
    expect(batch.feature(0).getAttributes()).toEqual([null, null, 2, null]);
    expect([...batch.numbers("n").nulls]).toEqual([1]);
  });

  it("gives back the very features that it was made of, and their columns", () => {
    const feature = new SimpleFeature(schema, [SHAPES[5], 1, 2, "a"], "one");
    const batch = FeatureBatch.of(schema, [feature]);
    expect(batch.feature(0)).toBe(feature);
    expect(toWKT(batch.withColumns(schema, [0, 1, 2, undefined]).feature(0).getDefaultGeometry())).toBe(
      toWKT(SHAPES[5]),
    );
  });

  it("comes before the error of a later row", () => {
    function* failing() {
      yield new SimpleFeature(schema, [null, 1, 2, "a"], 1);
      throw new Error("row 2");
    }
    const batches = toBatches(schema, failing());
    expect(batches.next().value.length).toBe(1);
    expect(() => batches.next()).toThrow("row 2");
  });
});
