import { describeWith, run } from "@geo/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ContentFeatureSource, compileSort, makeValid, mapGeometries, SimpleFeature, toWKT } from "../../src/index.js";
import { errorOf, shapes, typeOf } from "../filter/places.js";

const sourceOf = (features) => new ContentFeatureSource({ schema: features[0].featureType, scan: () => features });
const idsOf = (features) => Array.from(features, ({ id }) => id);
const firstGeometry = (features) => features.toArray()[0].getDefaultGeometry();

describe("a query", () => {
  const schema = typeOf({ geom: "Point", name: "String", n: "Integer" });
  const numbered = (numbers) => numbers.map((n, i) => new SimpleFeature(schema, [null, `f${i}`, n], i + 1));

  it("reads nothing until it is iterated, no more than its page, and then lets go", () => {
    const events = [];
    function* scan() {
      try {
        for (const feature of numbered([1, 2, 3, 4])) yield events.push(feature.id) && feature;
      } finally {
        events.push("closed");
      }
    }
    const features = new ContentFeatureSource({ schema, scan }).getFeatures({ filter: "n > 1", maxFeatures: 1 });
    expect(events).toEqual([]);
    expect(idsOf(features)).toEqual(["places.2"]);
    expect(events).toEqual(["places.1", "places.2", "closed"]);
  });

  it("tells the content which box and attributes it needs", () => {
    const hints = [];
    const source = new ContentFeatureSource({ schema, scan: (given) => hints.push(given) && [] });
    source.getFeatures({ filter: "BBOX(geom, 1, 2, 3, 4)", properties: [], sortBy: "n" }).toArray();
    expect(hints).toEqual([{ bbox: [1, 2, 3, 4], properties: ["n", "geom"] }]);
  });

  it("passes on the box of a sub-collection, but not past a page", () => {
    const boxes = [];
    const source = new ContentFeatureSource({ schema, scan: ({ bbox }) => boxes.push(bbox) && [] });
    for (const query of ["n > 1", { maxFeatures: 1 }])
      source.getFeatures(query).subCollection("BBOX(geom, 1, 2, 3, 4)").size();
    expect(boxes).toEqual([[1, 2, 3, 4], undefined]);
  });

  it("uses the content's shortcuts instead of a scan", () => {
    const all = numbered([1, 2, 3, 4]);
    const source = new ContentFeatureSource({
      schema,
      scan: () => expect.unreachable(),
      count: () => 4,
      slice: (start, end) => all.slice(start, end),
      byId: (id) => all.find((feature) => feature.id === id),
    });
    expect(source.getCount({ startIndex: 1 })).toBe(3);
    expect(idsOf(source.getFeatures({ startIndex: 3, maxFeatures: 5 }))).toEqual(["places.4"]);
    expect(idsOf(source.getFeatures("IN ('places.1', 'places.3', 'other') AND n > 1"))).toEqual(["places.3"]);
  });

  it("gives the page of a stable sort, with null smallest", () => {
    const numbers = fc.array(fc.option(fc.nat(9)), { minLength: 1, maxLength: 200, size: "max" });
    fc.assert(
      fc.property(numbers, fc.nat(20), fc.nat(20), (values, startIndex, maxFeatures) => {
        const all = numbered(values);
        const sorted = all.toSorted((a, b) => (b.getAttribute("n") ?? -1) - (a.getAttribute("n") ?? -1));
        const page = sourceOf(all).getFeatures({
          sortBy: { property: "n", order: "descending" },
          startIndex,
          maxFeatures,
        });
        expect(idsOf(page)).toEqual(idsOf(sorted.slice(startIndex, startIndex + maxFeatures)));
        expect(page.size()).toBe(page.toArray().length);
      }),
    );
  });

  it("sorts by several keys, and by id with numbers in order", () => {
    const all = numbered([1, null, 1, 1, 1, 1, 1, 1, 1, 1, 0]);
    const sorted = all.toSorted(compileSort([{ property: "n", nulls: "last" }, { order: "descending" }], schema));
    expect(sorted.map(({ id }) => Number(id.slice(7)))).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 1, 2]);
  });

  it.each([
    [{ limit: 1 }, "INVALID_OPTION"],
    [{ maxFeatures: -1 }, "INVALID_QUERY"],
    [{ typeName: "roads" }, "INVALID_QUERY"],
    [{ reprojectTo: "EPSG:3857", reprojection: { lenint: true } }, "INVALID_OPTION"],
    [{ properties: ["nmae"] }, "UNKNOWN_ATTRIBUTE"],
    [{ sortBy: "nmae" }, "UNKNOWN_ATTRIBUTE"],
    [{ sortBy: { property: "n", order: "desc" } }, "INVALID_FILTER"],
    [{ sortBy: "geom" }, "TYPE_MISMATCH"],
    [{ reprojectTo: "EPSG:3857" }, "NO_CRS"],
  ])("refuses %j at once", (query, code) => {
    expect(errorOf(() => sourceOf(numbered([1])).getFeatures(query)).code).toBe(code);
  });
});

describe("a query that reprojects", () => {
  it("filters in the assumed CRS, and keeps Z and null", () => {
    const source = sourceOf(shapes({ a: "POINT Z (180 0 7)", b: "POINT (0 0)", c: null }));
    const filter = "BBOX(geom, 179, -1, 180, 1) OR geom IS NULL";
    const features = source.getFeatures({ assumeCRS: "EPSG:4326", filter, reprojectTo: "EPSG:3857" });
    expect(features.schema.crs.id).toBe("EPSG:3857");
    const [a, c] = features.toArray().map((feature) => feature.getDefaultGeometry());
    expect([...a.flatCoordinates]).toEqual([expect.closeTo(Math.PI * 6378137, 6), expect.closeTo(0, 6), 7]);
    expect(c).toBeNull();
  });

  it("names the feature that cannot be transformed, and the option that helps", () => {
    const source = sourceOf(shapes({ fine: "POINT (0 0)", polar: "LINESTRING (0 0, 0 90)" }, "EPSG:4326"));
    const error = errorOf(() => source.getFeatures({ reprojectTo: "EPSG:3857" }).toArray());
    expect(error).toMatchObject({ code: "GEOMETRY_FAILED", featureId: "polar", option: "clip" });
    expect(error.message).toMatch(/polar.*the "clip" option/);
    expect(source.getFeatures({ reprojectTo: "EPSG:3857", reprojection: { clip: true } }).toArray()).toHaveLength(2);
  });

  it("suspects the CRS when the coordinates cannot be degrees", () => {
    const source = sourceOf(shapes({ a: "POINT (500000 4000000)" }, "EPSG:4326"));
    const error = errorOf(() => source.getFeatures({ reprojectTo: "EPSG:3857" }).toArray());
    expect(error).toMatchObject({ featureId: "a", option: "assumeCRS" });
  });

  it("adds vertices to a tolerance", () => {
    const source = sourceOf(shapes({ a: "LINESTRING (0 0, 60 60)" }, "EPSG:4326"));
    const points = (reprojection) =>
      firstGeometry(source.getFeatures({ reprojectTo: "EPSG:3857", reprojection })).getNumPoints();
    expect(points({})).toBe(2);
    expect(points({ tolerance: 1000 })).toBeGreaterThan(10);
  });
});

describeWith(["proj"], "the datum operation of a query", () => {
  it.each([
    ["Portugal", -8.5, 39.5],
    ["Turkey", 33, 39],
  ])("is the one that PROJ takes for ED50 data in %s", (_, x, y) => {
    const expected = run("cs2cs", ["-f", "%.10f", "EPSG:4230", "EPSG:4326"], `${y} ${x}\n`).split(/\s+/).map(Number);
    const source = sourceOf(shapes({ a: `POINT (${x} ${y})` }, "EPSG:4230"));
    const transforms = [];
    const features = source.getFeatures({
      reprojectTo: "EPSG:4326",
      reprojection: { onTransform: (one) => transforms.push(one) },
    });
    expect([...firstGeometry(features).flatCoordinates]).toEqual([
      expect.closeTo(expected[1], 8),
      expect.closeTo(expected[0], 8),
    ]);
    features.toArray();
    expect(transforms).toHaveLength(1);
  });
});

describe("mapGeometries", () => {
  const schema = typeOf({ geom: "Polygon" });
  const bowTie = shapes({ tie: "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))" })[0];
  const features = sourceOf([bowTie.derive(schema, bowTie.getAttributes())]).getFeatures();

  it("widens the column when asked to, and leaves the originals alone", () => {
    const repaired = mapGeometries(features, (geometry) => makeValid(geometry), { binding: "multi" });
    expect(repaired.schema.geometryDescriptor.binding).toBe("MultiPolygon");
    expect(firstGeometry(repaired).getArea()).toBe(2);
    expect(toWKT(firstGeometry(features))).toBe("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))");
  });

  it("names the feature whose result does not fit its column", () => {
    const repaired = mapGeometries(features, (geometry) => makeValid(geometry));
    expect(errorOf(() => repaired.toArray())).toMatchObject({ code: "GEOMETRY_FAILED", featureId: "tie" });
  });
});
