import { expect, test } from "vitest";
import {
  createProjectedCRS,
  decode,
  equalsIgnoreMetadata,
  getHorizontalCRS,
  identify,
  parseCRS,
} from "../../src/index.js";
import { expectRefusal } from "./refusal.js";

const directions = (crs) => crs.axes.map(({ direction }) => direction).join();

test("a code gives the registry's definition", () => {
  // https://epsg.org/crs_3005
  const albers = decode("EPSG:3005");
  expect(albers).toMatchObject({ id: "EPSG:3005", name: "NAD83 / BC Albers", kind: "projected" });
  expect(albers.baseCRS.id).toBe("EPSG:4269");
  expect(albers.areaOfUse.bbox).toEqual([-139.04, 48.25, -114.08, 60.01]);
  expect(albers.conversion.parameters).toEqual({
    latitude_of_origin: 45,
    central_meridian: -126,
    standard_parallel_1: 50,
    standard_parallel_2: 58.5,
    false_easting: 1e6,
    false_northing: 0,
  });
});

test.each([
  ["3005", "EPSG:3005"],
  [3005, "EPSG:3005"],
  [" epsg: 3785 ", "EPSG:3785"],
  ["EPSG:900913", "EPSG:3857"],
  ["ESRI:54042", "ESRI:54042"],
  ["EPSG:102003", "ESRI:102003"],
  ["IAU_2015:49900", "IAU:49900"],
  ["CRS:84", "OGC:CRS84"],
  ["urn:ogc:def:crs:OGC:1.3:CRS84", "OGC:CRS84"],
  ["urn:ogc:def:crs:EPSG:6.6:4326", "EPSG:4326"],
  ["http://www.opengis.net/def/crs/EPSG/0/27700", "EPSG:27700"],
])("%j is a way to write %s", (code, id) => {
  expect(decode(code).id).toBe(id);
});

test("a plain code puts east first, and a URN, a URL or an option gives the registry's order", () => {
  expect(directions(decode("EPSG:4326"))).toBe("east,north");
  expect(directions(decode("EPSG:31467"))).toBe("east,north");
  expect(directions(decode("http://www.opengis.net/gml/srs/epsg.xml#4326"))).toBe("east,north");
  expect(directions(decode("urn:ogc:def:crs:EPSG::4326"))).toBe("north,east");
  expect(directions(decode("EPSG:31467", { axisOrder: "authority" }))).toBe("north,east");
  expect(directions(parseCRS(decode("urn:ogc:def:crs:EPSG::4326"), { axisOrder: "xy" }))).toBe("east,north");
  expect(equalsIgnoreMetadata("EPSG:4326", "CRS:84")).toBe(true);
  expect(equalsIgnoreMetadata("EPSG:4326", "urn:ogc:def:crs:EPSG::4326")).toBe(false);
});

test("axes that point west or south keep their direction and order", () => {
  expect(directions(decode(2053))).toBe("west,south");
  expect(directions(decode(5513))).toBe("south,west");
  expect(directions(decode("ESRI:102470"))).toBe("west,south");
});

test("units and prime meridians are kept, while parameters are in degrees and metres", () => {
  expect(decode(2229).axes[0].unit.factor).toBeCloseTo(1200 / 3937, 15);
  const lambert = decode(27572);
  expect(lambert.baseCRS.axes[0].unit.name).toBe("grad");
  expect(lambert.datum.primeMeridian.longitude).toBeCloseTo(2.33722917, 10);
  expect(lambert.conversion.parameters.latitude_of_origin).toBe(46.8);
});

test("two codes make a compound CRS, whose horizontal part can be had again", () => {
  expect(identify("EPSG:27700+5701")).toBe("EPSG:7405");
  expect(getHorizontalCRS("EPSG:7405").id).toBe("EPSG:27700");
  expect(identify(getHorizontalCRS("EPSG:4979"))).toBe("EPSG:4326");
  expect(getHorizontalCRS("EPSG:5701")).toBeUndefined();
});

test("a projected CRS can be built on the datum of another", () => {
  const parameters = { latitude_of_origin: 52, central_meridian: 10, false_easting: 4321000, false_northing: 3210000 };
  const crs = createProjectedCRS("EPSG:25832", { method: "Lambert Azimuthal Equal Area", parameters });
  expect(identify(crs)).toBe("EPSG:3035");
  expectRefusal(() => createProjectedCRS("EPSG:4326", { method: "Flat", parameters }), "UNKNOWN_METHOD", "Flat");
});

test("a decoded CRS cannot be changed", () => {
  expect(() => Object.assign(decode(3005).conversion.parameters, { false_easting: 0 })).toThrow(TypeError);
});

test("what is not a known code is an error that names it", () => {
  expectRefusal(() => decode("EPSG:99999"), "UNKNOWN_CODE", "EPSG:99999");
  expectRefusal(() => decode("EPSG:constructor"), "UNKNOWN_CODE", "constructor");
  expectRefusal(() => parseCRS("somewhere nice"), "INVALID_DEFINITION", "somewhere nice");
  expectRefusal(() => parseCRS(undefined), "INVALID_DEFINITION", "undefined");
  expectRefusal(() => decode("EPSG:4326+3857"), "UNSUPPORTED_CRS", "vertical");
});
