import { expect, it } from "vitest";
import {
  findGeometryProblem,
  ListFeatureCollection,
  SimpleFeatureBuilder,
  SimpleFeatureTypeBuilder,
} from "../../src/index.js";
import { reshapeCollection } from "../../src/internal.js";

const SQUARE = "POLYGON ((0 0, 1 0, 2 0, 2 2, 0 2, 0 0))";
const BOW_TIE = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";
const type = new SimpleFeatureTypeBuilder().setName("lots").add("a", "Polygon").add("b", "Polygon").buildFeatureType();
const lots = (...row) => new ListFeatureCollection(type, [SimpleFeatureBuilder.build(type, row)]);
const shapesOf = (features) =>
  features
    .toArray()[0]
    .getAttributes()
    .map((each) => [each.type, each.getArea()]);

it("keeps polygons as polygons when it simplifies, unless one of them splits", () => {
  expect(shapesOf(reshapeCollection(lots(SQUARE, SQUARE), { simplify: 0.1 })).flat()).toEqual([
    "Polygon",
    4,
    "Polygon",
    4,
  ]);
  const split = reshapeCollection(lots(SQUARE, BOW_TIE), { simplify: 0.1 });
  expect(shapesOf(split).flat()).toEqual(["MultiPolygon", 4, "MultiPolygon", 2]);
});

it("finds and repairs a fault in any geometry column", () => {
  const features = lots(SQUARE, BOW_TIE);
  expect(findGeometryProblem(features.toArray()[0]).location).toEqual([1, 1]);
  expect(findGeometryProblem(reshapeCollection(features, { makeValid: true }).toArray()[0])).toBeUndefined();
});
