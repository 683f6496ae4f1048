import { expect, test } from "vitest";
import { findMathTransform, identify, parseCRS } from "../../src/index.js";

const ALBERS = `Projection    ALBERS
Datum         NAD83
Zunits        NO
Units         METERS
Spheroid      GRS1980
Xshift        0.0000000000
Yshift        0.0000000000
Parameters
 29 30  0.000 /* 1st standard parallel
 45 30  0.000 /* 2nd standard parallel
-96  0  0.000 /* central meridian
 23  0  0.000 /* latitude of projection's origin
0.00000 /* false easting (meters)
0.00000 /* false northing (meters)
`;

test("an ArcInfo projection file is the CRS that EPSG has for it", () => {
  const [x, y] = findMathTransform(parseCRS(ALBERS), "EPSG:5070").transform([1e6, 2e6]);
  expect([x, y]).toEqual([expect.closeTo(1e6, 5), expect.closeTo(2e6, 5)]);
  expect(identify(parseCRS("Projection UTM\r\nZone 10\r\nDatum NAD27\r\nUnits METERS\r\nParameters\r\n"))).toBe(
    "EPSG:26710",
  );
});

test("what is not understood in one is refused by name", () => {
  expect(() => parseCRS(ALBERS.replace("ALBERS", "STATEPLANE"))).toThrow('PROJECTION "STATEPLANE"');
  expect(() => parseCRS(ALBERS.replace("0.0000000000", "500"))).toThrow("XSHIFT 500");
});

test("the tolerances that ArcGIS puts after WKT are passed over", () => {
  const wkt = parseCRS("EPSG:3577").toWKT({ flavor: "esri" });
  expect(identify(parseCRS(`${wkt};-400 -400 1000000000;8.98315284119522E-09;0.001;IsHighPrecision`))).toBe(
    "EPSG:3577",
  );
});
