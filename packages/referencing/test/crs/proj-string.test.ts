import { expect, test } from "vitest";
import { decode, equalsIgnoreMetadata, identify, parseCRS } from "../../src/index.js";
import { expectRefusal } from "./refusal.js";

test.each([
  ["+proj=longlat +datum=WGS84 +no_defs", "EPSG:4326"],
  ["proj=utm zone = 33 south datum=WGS84", "EPSG:32733"],
  ["+proj=geocent +datum=WGS84 +units=m", "EPSG:4978"],
  ["+init=epsg:27700 +no_defs", "EPSG:27700"],
  ["+init=epsg:26945 +units=us-ft +x_0=2000000.0001016 +y_0=500000.0001016", "EPSG:2229"],
  ["+proj=robin", "ESRI:54030"],
  ["+proj=tmerc +lat_0=49 +lon_0=2W +k=0.9996012717 +x_0=400000 +y_0=-100000 +datum=OSGB36", "EPSG:27700"],
  ["+proj=aea +lat_0=45 +lon_0=-126 +lat_1=50 +lat_2=58d30'N +x_0=1e6 +ellps=GRS80 +datum=NAD83", "EPSG:3005"],
  ["+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +k=1 +units=m +nadgrids=@null +wktext +over", "EPSG:3857"],
])("%s is %s", (text, id) => {
  expect(identify(text)).toBe(id);
});

test("shifts, meridians, axes, units and titles are read", () => {
  const crs = parseCRS("+title=My grid +proj=tmerc +ellps=bessel +towgs84=1, 2, 3 +pm=ferro +axis=wsu +to_meter=1/4");
  expect(crs.name).toBe("My grid");
  expect(crs.datum).toMatchObject({
    anonymous: true,
    toWGS84: [1, 2, 3, 0, 0, 0, 0],
    primeMeridian: { name: "Ferro" },
  });
  expect(crs.axes).toMatchObject([{ direction: "west", unit: { factor: 0.25 } }, { direction: "south" }]);
  expect(parseCRS("+init=epsg:27700 +towgs84=375,-111,431").datum).toMatchObject({
    id: "EPSG:6277",
    toWGS84: [375, -111, 431, 0, 0, 0, 0],
  });
});

test.each([
  "+proj=lcc +lat_1=44 +lat_2=49 +lat_0=46 +lon_0=3 +x_0=7 +y_0=6 +a=6378249.2 +rf=293.5 +towgs84=1,2,3,4,5,6,7 +pm=2.5",
  "+proj=utm +zone=32 +ellps=bessel +nadgrids=@a.gsb,b.gsb +units=ft",
  "+proj=longlat +ellps=intl +towgs84=-87,-98,-121 +geoidgrids=egm.gtx +vunits=us-ft",
  "+proj=tmerc +lon_0=29 +x_0=100 +y_0=200 +axis=wsu +datum=WGS84",
  "+proj=cass +lat_0=48 +lon_0=14 +axis=swu +ellps=bessel +towgs84=1,2,3",
  "+proj=krovak +czech +lat_0=49.5 +lon_0=24.8 +k=0.9999 +ellps=bessel +towgs84=589,76,480",
  "+proj=longlat +datum=WGS84 +pm=180",
])("%s survives every format", (text) => {
  const crs = parseCRS(text);
  for (const written of [crs.toProjString(), ...["wkt2", "ogc", "esri"].map((flavor) => crs.toWKT({ flavor }))]) {
    const read = parseCRS(written);
    expect(equalsIgnoreMetadata(read, crs), written).toBe(true);
    expect([read.datum.toWGS84, read.datum.grids], written).toEqual([crs.datum.toWGS84, crs.datum.grids]);
  }
});

test.each([
  ["+proj=tmerc +ellps=besel", "UNKNOWN_ELLIPSOID", "besel"],
  ["+proj=tmerc +datum=WGS48", "UNKNOWN_DATUM", "WGS48"],
  ["+proj=tmerk", "UNKNOWN_METHOD", "tmerk"],
  ["+proj=tmerc +units=feet", "UNKNOWN_UNIT", "feet"],
  ["+proj=tmerc +lon0=9", "UNKNOWN_PARAMETER", "lon0"],
  ["+proj=utm +zone=33 +lon_0=9", "UNKNOWN_PARAMETER", "lon_0"],
  ["+proj=utm +zone=61", "INVALID_PARAMETER", "61"],
  ["+proj=tmerc +lon_0=9,5", "INVALID_DEFINITION", "9,5"],
  ["+proj=tmerc +lon_0=9 +lon_0=15", "INVALID_DEFINITION", "lon_0=15"],
  ["+proj=tmerc +towgs84=1,2", "INVALID_DEFINITION", "3 or 7"],
  ["+proj=tmerc +pm=pariss", "INVALID_DEFINITION", "pariss"],
  ["+proj=tmerc +axis=ewu", "INVALID_DEFINITION", "ewu"],
  ["+proj=tmerc +datum=WGS84 +ellps=bessel", "INVALID_DEFINITION", "WGS 84"],
  ["+init=epsg:1", "UNKNOWN_CODE", "EPSG:1"],
])("%s is refused", (text, code, named) => {
  expectRefusal(() => parseCRS(text), code, named);
});

test("a string is written with the published shift to WGS 84", () => {
  expect(decode(32733).toProjString()).toBe("+proj=utm +zone=33 +south +datum=WGS84 +units=m +no_defs +type=crs");
  // EPSG:1314, OSGB36 to WGS 84 (6).
  expect(decode(27700).toProjString()).toContain("+towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489");
});

test("what a string cannot express is an error, not another CRS", () => {
  expectRefusal(() => decode(4807).toProjString(), "NOT_EXPRESSIBLE", "grad");
  expectRefusal(() => decode(5701).toProjString(), "NOT_EXPRESSIBLE", "vertical");
});

test("a very long list is refused", () => {
  expectRefusal(() => parseCRS(`+proj=tmerc +towgs84=${"1, ".repeat(300_000)}`), "INVALID_DEFINITION", "3 or 7");
});
