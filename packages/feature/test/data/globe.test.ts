import { boxesMeet } from "@geo/geometry/internal";
import { describe, expect, test } from "vitest";
import { ContentFeatureSource, SimpleFeatureBuilder, SimpleFeatureTypeBuilder } from "../../src/index.js";

/** A source with a spatial index, as far as a query can tell. */
function sourceOf(binding, crs, shapes) {
  const schema = new SimpleFeatureTypeBuilder().setName("t").setCRS(crs).add("geom", binding).buildFeatureType();
  const features = Object.entries(shapes).map(([id, text]) => SimpleFeatureBuilder.build(schema, [text], id));
  const scan = ({ bbox }) => features.filter((feature) => !bbox || boxesMeet(bbox, feature.getBounds().toBBox()));
  return new ContentFeatureSource({ schema, scan });
}

describe("a query to lon/lat", () => {
  // In UTM zone 60 at this latitude, the antimeridian is near x = 735 km.
  const zone = sourceOf("LineString", "EPSG:32660", {
    west: "LINESTRING (600000 5000000, 700000 5000000)",
    across: "LINESTRING (700000 5000000, 900000 5000000)",
  });
  const typesOf = (query) => {
    const features = zone.getFeatures({ reprojectTo: "EPSG:4326", ...query });
    return [
      features.schema.geometryDescriptor.binding,
      ...features.toArray().map((one) => one.getDefaultGeometry().type),
    ];
  };

  test("cuts unasked, and what needs no cut keeps its type", () => {
    expect(typesOf({})).toEqual(["Geometry", "LineString", "MultiLineString"]);
    expect(typesOf({ maxFeatures: 1 })).toEqual(["LineString", "LineString"]);
    expect(typesOf({ reprojection: { clip: false } })).toEqual(["LineString", "LineString", "LineString"]);
  });

  test("makes the column a multi-geometry one always with clip, and with overhang only if a shape is split", () => {
    expect(typesOf({ maxFeatures: 1, reprojection: { clip: true } })[0]).toBe("MultiLineString");
    expect(typesOf({ maxFeatures: 1, reprojection: { overhang: true } })[0]).toBe("LineString");
    expect(typesOf({ reprojection: { overhang: true } })[0]).toBe("MultiLineString");
  });

  test("refuses latitude 95 even if nothing moves", () => {
    const features = sourceOf("Point", "EPSG:4326", { a: "POINT (10 95)" }).getFeatures({ reprojectTo: "EPSG:4326" });
    expect(() => features.toArray()).toThrow(expect.objectContaining({ featureId: "a", option: "assumeCRS" }));
  });
});

describe("a filter in lon/lat", () => {
  const places = sourceOf("Geometry", "EPSG:4326", {
    west: "POINT (178 -17)",
    east: "POINT (-172 -14)",
    past: "POINT (189 -14)",
    africa: "POINT (20 -17)",
    arctic: "POINT (20 88)",
    ferry: "LINESTRING (177 -19, 178 -18, -179 -18)",
  });

  test.each([
    ["BBOX(geom, 170, -20, 200, 0)", "west east past ferry"],
    ["BBOX(geom, -190, -20, -160, 0)", "west east past ferry"],
    ["BBOX(geom, 170, -20, -160, 0)", "west east past ferry"],
    ["BBOX(geom, -175, -15, -170, 0)", "east past"],
    ["BBOX(geom, 0, -20, 30, 0)", "africa"],
    ["BBOX(geom, -1000, -1000, 1000, 0)", "west east past africa ferry"],
    ["WITHIN(geom, POLYGON ((170 -20, 175 -21, -160 -20, -160 0, 170 0, 170 -20)))", "west east past ferry"],
    ["INTERSECTS(geom, POLYGON ((0 80, 120 80, -120 80, 0 80)))", "arctic"],
  ])("%s finds %s", (filter, ids) => {
    expect(
      places
        .getFeatures(filter)
        .toArray()
        .map(({ id }) => id)
        .join(" "),
    ).toBe(ids);
  });
});

test("GeoJSON is lon/lat, or names its CRS once", () => {
  const of = (crs, text) => sourceOf("Point", crs, { a: text }).getFeatures();
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::27700" } };
  const british = of("EPSG:27700", "POINT (400000 300000)");
  expect([british.toGeoJSON().crs, british.toGeoJSON().features[0].crs]).toEqual([crs, undefined]);
  expect(british.toArray()[0].toGeoJSON().crs).toEqual(crs);
  const swapped = of("urn:ogc:def:crs:EPSG::4326", "POINT (50 10)").toGeoJSON();
  expect([swapped.crs, swapped.features[0].geometry.coordinates]).toEqual([undefined, [10, 50]]);
});
