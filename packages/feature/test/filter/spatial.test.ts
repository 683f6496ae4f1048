import { describeWith, run } from "@geo/testing";
import { describe, expect, it } from "vitest";
import { ContentFeatureSource, compileFilter, extractBBox } from "../../src/index.js";
import { errorOf, matches, shapes } from "./places.js";

describe("spatial predicates", () => {
  const square = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
  const features = shapes({
    inside: "POINT (1 1)",
    edge: "POINT (4 2)",
    through: "LINESTRING (-1 2, 5 2)",
    corner: "LINESTRING (3 6, 6 3)",
    same: "POLYGON ((4 4, 4 0, 0 0, 0 4, 4 4))",
    partly: "POLYGON ((3 3, 5 3, 5 5, 3 3))",
    empty: "POINT EMPTY",
    none: null,
  });

  it.each([
    [`INTERSECTS(geom, ${square})`, "inside edge through same partly"],
    ["BBOX(geom, 0, 0, 4, 4)", "inside edge through same partly"],
    [`DISJOINT(geom, ${square})`, "corner empty"],
    [`WITHIN(geom, ${square})`, "inside same"],
    [`CONTAINS(${square}, geom)`, "inside same"],
    ["CONTAINS(geom, POINT (2 2))", "through same"],
    [`TOUCHES(geom, ${square})`, "edge"],
    [`CROSSES(geom, ${square})`, "through"],
    [`OVERLAPS(geom, ${square})`, "partly"],
    [`EQUALS(geom, ${square})`, "same"],
    [`RELATE(geom, ${square}, 0FF******)`, "inside"],
    ["DWITHIN(geom, POINT (-2 2), 2)", "through same"],
    ["BEYOND(geom, POINT (-2 2), 6)", "corner"],
    ["BBOX(geom, 4, 2, 4, 2)", "edge through same"],
  ])("%s", (cql, ids) => expect(matches(features, cql)).toBe(ids));

  it("gives an index a box only when every match must meet it", () => {
    const box = (cql) => extractBBox(cql, features[0].featureType);
    expect(box("BBOX(geom, 0, 0, 1, 1) OR DWITHIN(geom, POINT (5 5), 0)")).toEqual([0, 0, 5, 5]);
    expect(box("BBOX(geom, 0, 0, 9, 9) AND BBOX(geom, 20, 20, 21, 21)")).toEqual([20, 20, 21, 21]);
    expect(box("NOT BBOX(geom, 0, 0, 1, 1)")).toBeUndefined();
    expect(box("BBOX(buffer(geom, 5), 0, 0, 1, 1)")).toBeUndefined();
  });
});

describe("filters and CRSs", () => {
  const places = shapes(
    { suva: "POINT (178.4 -18.1)", apia: "POINT (-171.8 -13.8)", accra: "POINT (-0.2 5.6)" },
    "EPSG:4326",
  );

  it("reads a box whose west is east of its east as crossing the antimeridian", () => {
    expect(matches(places, "BBOX(geom, 170, -20, -170, -10)")).toBe("suva apia");
  });

  it("moves a box or a geometry to the data's CRS", () => {
    expect(matches(places, "BBOX(geom, -30000, 600000, 0, 650000, 'EPSG:3857')")).toBe("accra");
    expect(matches(places, "BBOX(geom, 5, -1, 6, 0, 'urn:ogc:def:crs:EPSG::4326')")).toBe("accra");
    const mercator = shapes({ near: "POINT (111319 0)", far: "POINT (1 0)" }, "EPSG:3857");
    expect(matches(mercator, "DWITHIN(geom, SRID=4326;POINT (1 0), 1, meters)")).toBe("near");
    expect(matches(mercator, "BBOX(geom, -180, -90, 180, 90, 'EPSG:4326')")).toBe("near far");
  });

  it("follows the curve that a parallel makes in the data's CRS", () => {
    // cs2cs EPSG:4326 EPSG:32633 puts 45°N 15°E at 500000 4982950.400.
    const features = shapes({ north: "POINT (500000 4982950.6)", south: "POINT (500000 4982950.2)" }, "EPSG:32633");
    expect(matches(features, "BBOX(geom, 12.3, 45, 19, 47, 'EPSG:4326')")).toBe("north");
  });

  it("converts a distance to the units of a projected CRS", () => {
    const feet = shapes({ near: "POINT (328 0)", far: "POINT (329 0)" }, "EPSG:2263");
    expect(matches(feet, "DWITHIN(geom, POINT (0 0), 0.1, kilometers)")).toBe("near");
  });

  it("refuses units and CRSs on data that has no CRS", () => {
    const { featureType } = shapes({ a: null })[0];
    for (const cql of ["DWITHIN(geom, POINT (0 0), 1, meters)", "BBOX(geom, 0, 0, 1, 1, 'EPSG:4326')"]) {
      expect(errorOf(() => compileFilter(cql, featureType))).toMatchObject({
        code: "CRS_MISMATCH",
        option: "assumeCRS",
      });
    }
  });

  it("measures from the nearest point of a line, and from inside a polygon", () => {
    // A degree of the WGS 84 meridian at the equator is 110,574.389 m long.
    const features = shapes(
      { line: "LINESTRING (-50 0, 70 0)", area: "POLYGON ((0 -40, 40 -40, 40 40, 0 40, 0 -40))" },
      "EPSG:4326",
    );
    expect(matches(features, "DWITHIN(geom, POINT (13.37 1), 110574.40, meters)")).toBe("line area");
    expect(matches(features, "DWITHIN(geom, POINT (13.37 1), 110574.38, meters)")).toBe("area");
  });
});

describeWith(["proj"], "DWITHIN over longitude and latitude", () => {
  it.each([
    ["in mid latitudes", [2.35, 48.85], [-0.13, 51.51]],
    ["across the antimeridian", [179.9, -17], [-179.8, -17.1]],
    ["over the pole", [10, 89.5], [-170, 89]],
    ["half round the world", [0, 0], [179.5, 0.3]],
  ])("agrees with PROJ's geod to a centimetre %s", (_, [x1, y1], [x2, y2]) => {
    const metres = Number(run("geod", ["+ellps=WGS84", "-I"], `${y1} ${x1} ${y2} ${x2}\n`).split("\t")[2]);
    const [feature] = shapes({ there: `POINT (${x2} ${y2})` }, "EPSG:4326");
    const scan = ({ bbox }) => (y2 >= bbox[1] && y2 <= bbox[3] && x2 >= bbox[0] && x2 <= bbox[2] ? [feature] : []);
    const source = new ContentFeatureSource({ schema: feature.featureType, scan });
    const count = (distance) => source.getCount(`DWITHIN(geom, POINT (${x1} ${y1}), ${distance}, meters)`);
    expect([count(metres - 0.01), count(metres + 0.01)]).toEqual([0, 1]);
  });
});
