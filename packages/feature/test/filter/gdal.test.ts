import { describeWith, run, sharedPath } from "@geo/testing";
import { beforeAll, expect, it } from "vitest";
import { fromGeoJSON, SimpleFeature } from "../../src/index.js";
import { matches, typeOf } from "./places.js";

const AREA = "POLYGON ((-20 30, 45 25, 60 62, 10 48, -15 65, -20 30))";
const LINE = "LINESTRING (-100 40, -60 -10, 30 0, 100 35)";
const wkt = (text) => `ST_GeomFromText('${text}')`;

/** ECQL, and the same in GDAL's SQLite dialect where that differs. */
const CASES = [
  ["pop_est > 1e8"],
  ["continent = 'Africa' AND NOT (pop_est BETWEEN 1000000 AND 20000000) OR iso_a3 = 'FJI'"],
  ["continent NOT IN ('Asia', 'Europe', 'Africa') AND name >= 'M'"],
  ["name = 'Côte d''Ivoire'"],
  ["name LIKE '%S_a%'", "name GLOB '*S?a*'"],
  ["name ILIKE '%GUIN_A%'", "name LIKE '%GUIN_A%'"],
  ["gdp_md_est * 1e6 / pop_est > 40000"],
  ["strLength(name) = 4", "length(name) = 4"],
  ["area(geometry) > 300", "ST_Area(geometry) > 300"],
  ["getY(centroid(geometry)) < -20", "ST_Y(ST_Centroid(geometry)) < -20"],
  ["BBOX(geometry, -10, 35, 30, 60)", "ST_Intersects(geometry, BuildMbr(-10, 35, 30, 60))"],
  ...["INTERSECTS", "DISJOINT", "WITHIN", "OVERLAPS"].map((op) => [
    `${op}(geometry, ${AREA})`,
    `ST_${op}(geometry, ${wkt(AREA)})`,
  ]),
  [`CROSSES(geometry, ${LINE})`, `ST_Crosses(geometry, ${wkt(LINE)})`],
  ["CONTAINS(geometry, POINT (28.2 -29.5))", "ST_Contains(geometry, MakePoint(28.2, -29.5))"],
  ["TOUCHES(geometry, LINESTRING (180 -89, 180 89))", `ST_Touches(geometry, ${wkt("LINESTRING (180 -89, 180 89)")})`],
  [`RELATE(geometry, ${AREA}, 2*2***2**)`, `ST_Relate(geometry, ${wkt(AREA)}, '2*2***2**')`],
  [`DWITHIN(geometry, ${LINE}, 4)`, `ST_Distance(geometry, ${wkt(LINE)}) <= 4`],
  ["BEYOND(geometry, POINT (10 50), 90, degrees)", "ST_Distance(geometry, MakePoint(10, 50)) > 90"],
];

describeWith(["gdal", "shared"], "filters on the Natural Earth countries", () => {
  let rows = [];
  let countries = [];
  beforeAll(() => {
    const file = sharedPath("data/files/shapefile/natural-earth/ne_110m_admin_0_countries.shp");
    const attributes = {
      pop_est: "Double",
      gdp_md_est: "Double",
      continent: "String",
      name: "String",
      iso_a3: "String",
    };
    const columns = Object.keys(attributes).map((name) => `${name} AS ${name}`);
    const answers = CASES.map(([cql, sql = cql], i) => `(${sql}) AS case${i}`).join(", ");
    const query = [
      "-dialect",
      "sqlite",
      "-sql",
      `SELECT ${columns}, geometry, ${answers} FROM ne_110m_admin_0_countries`,
    ];
    rows = JSON.parse(
      run("ogr2ogr", ["-f", "GeoJSON", "-lco", "SIGNIFICANT_FIGURES=17", "/vsistdout/", file, ...query]),
    ).features;
    const type = typeOf({ ...attributes, geometry: "Geometry" }, "EPSG:4326");
    countries = rows.map(({ properties, geometry }) => {
      const values = Object.keys(attributes).map((name) => properties[name]);
      return new SimpleFeature(type, [...values, fromGeoJSON(geometry)], properties.name);
    });
  });

  it.each(CASES.map(([cql], i) => [cql, i]))("%s gives what GDAL gives", (cql, i) => {
    const expected = rows
      .filter(({ properties }) => properties[`case${i}`] === 1)
      .map(({ properties }) => properties.name);
    expect(expected.length).toBeGreaterThan(0);
    expect(expected.length).toBeLessThan(177);
    expect(matches(countries, cql)).toBe(expected.join(" "));
  });
});
