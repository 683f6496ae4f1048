import { createType } from "@geo/data-utilities";
import { createPoint, ff, SimpleFeatureTypeBuilder } from "@geo/feature";
import { openDataStore } from "@geo/io";
import { describeWith, sharedPath } from "@geo/testing";
import { expect, test } from "vitest";
import {
  createHexagonalGrid,
  createOblongGrid,
  createOrthoLines,
  createSquareGrid,
  DEFAULT_GEOMETRY_ATTRIBUTE_NAME,
  expandToInclude,
  GridFeatureBuilder,
} from "../src/index.js";
import { box, featuresOf, geometriesOf } from "./fixtures.js";

// The examples of GeoTools' vector grid guide.

const HUNDRED = box([0, 0, 100, 100]);

test("squares of 10° over Australia have an element and an id", () => {
  const grid = createSquareGrid(box([110, -45, 150, -5], "EPSG:4326"), 10);
  const schema = grid.getSchema();
  expect(schema.attributeDescriptors.map(({ localName, binding }) => `${localName}:${binding}`)).toEqual([
    "element:Polygon",
    "id:Integer",
  ]);
  expect([grid.getCount(), schema.crs.id]).toEqual([16, "EPSG:4326"]);
});

test("densified squares curve in Lambert's conformal conic", () => {
  const perimeter = (vertexSpacing?) => {
    const grid = createSquareGrid(box([110, -45, 160, -8], "EPSG:4326"), 20, { vertexSpacing });
    return featuresOf(grid, { reprojectTo: "EPSG:4462" })[0].getDefaultGeometry().getLength();
  };
  // From pyproj and shapely.
  expect(perimeter()).toBeCloseTo(8084611.758, 2);
  expect(perimeter(1)).toBeCloseTo(8088439.094, 2);
});

test("a builder colours hexagons by their place", () => {
  const type = new SimpleFeatureTypeBuilder()
    .setName("hextype")
    .add("hexagon", "Polygon")
    .add("color", "String")
    .buildFeatureType();
  const builder = {
    type,
    setAttributes({ center: [x, y] }, attributes) {
      attributes.color = `rgb(0 ${Math.floor((255 * x) / 100)} ${Math.floor((255 * y) / 100)})`;
    },
  };
  const [first] = featuresOf(createHexagonalGrid(HUNDRED, 5, { builder }));
  expect([first.id, first.getAttribute("color")]).toEqual(["hextype.1", "rgb(0 12 11)"]);
});

test("oblongs, and flat and angled hexagons, fill a box", () => {
  expect(createOblongGrid(HUNDRED, 10, 5).getCount()).toBe(200);
  const [flat, angled] = ["flat", "angled"].map(
    (orientation) => geometriesOf(createHexagonalGrid(HUNDRED, 5, { orientation }))[0],
  );
  expect([flat.getBounds().width, angled.getBounds().height]).toEqual([10, 10]);
});

test("major lines take the place of minor ones", () => {
  const definitions = ["vertical", "horizontal"].flatMap((orientation) => [
    { orientation, level: 2, spacing: 10 },
    { orientation, level: 1, spacing: 2 },
  ]);
  const grid = createOrthoLines(box([110, -45, 150, -5], "EPSG:4326"), definitions, { vertexSpacing: 0.1 });
  expect([grid.getCount("level = 2"), grid.getCount("level = 1")]).toEqual([10, 32]);
  expect(geometriesOf(grid)[0].getNumPoints()).toBe(401);
});

describeWith(["shared"], "the outline of Australia", () => {
  class IntersectionBuilder extends GridFeatureBuilder {
    id = 0;
    constructor(type, source) {
      super(type);
      this.source = source;
    }
    setAttributes(_, attributes) {
      attributes.id = ++this.id;
    }
    getCreateFeature({ center }) {
      return !this.source
        .getFeatures(ff.intersects(ff.property("the_geom"), ff.literal(createPoint(center))))
        .isEmpty();
    }
  }

  test("a builder keeps the hexagons whose centres a mask would keep", async () => {
    const store = await openDataStore(sharedPath("data/files/shapefile/geotools/oz.shp"));
    const oz = store.getFeatureSource();
    const bounds = expandToInclude(oz.getBounds(), 1);
    const type = createType("grid", `${DEFAULT_GEOMETRY_ATTRIBUTE_NAME}:Polygon,id:Integer`);
    const grid = createHexagonalGrid(bounds, 1, { builder: new IntersectionBuilder(type, oz) });
    const masked = createHexagonalGrid(bounds, 1, { mask: oz, mode: "center" });
    const insideBounds = geometriesOf(masked).filter((cell) => bounds.contains(cell.getBounds()));

    expect(insideBounds.length).toBeGreaterThan(250);
    expect(geometriesOf(grid)).toEqual(insideBounds);
    expect(featuresOf(grid).map((feature) => feature.getAttribute("id"))).toEqual(insideBounds.map((_, i) => i + 1));
    store.close();
  });
});
