import { readdirSync, readFileSync } from "node:fs";
import { describeWith, run, sharedPath } from "@geo/testing";
import { expect, test } from "vitest";
import { decode, equalsIgnoreMetadata, identify, parseCRS } from "../../src/index.js";
import { BRITISH_GRID } from "../crs/prj.js";
import { expectRefusal } from "../crs/refusal.js";

test.each([
  ["a byte order mark", `\ufeff${BRITISH_GRID}\r\n`],
  ["a trailing NUL", `${BRITISH_GRID}\0`],
  ["line breaks", BRITISH_GRID.replaceAll("],", "],\r\n\t")],
  ["round brackets", BRITISH_GRID.replaceAll("[", "(").replaceAll("]", ")")],
  ["lower case", BRITISH_GRID.toLowerCase()],
])("a .prj with %s reads like a clean one", (_, text) => {
  expect(identify(text)).toBe("EPSG:27700");
});

test("ESRI's vertical system makes a compound CRS", () => {
  const vertical = 'VERTCS["Newlyn",VDATUM["Ordnance_Datum_Newlyn"],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]';
  expect(identify(`${BRITISH_GRID},${vertical}`)).toBe("EPSG:7405");
});

test("a local system has axes and a unit but no place on the Earth", () => {
  const crs = parseCRS('LOCAL_CS["Site",UNIT["foot",0.3048]]');
  expect(crs).toMatchObject({ kind: "engineering", dimension: 2, datum: undefined });
  expect(equalsIgnoreMetadata(crs, crs.toWKT({ flavor: "esri" }))).toBe(true);
});

test("WKT keeps its own axis order", () => {
  const text = decode("urn:ogc:def:crs:EPSG::4326").toWKT({ flavor: "ogc" });
  expect(parseCRS(text).axes[0].direction).toBe("north");
  expect(parseCRS(text, { axisOrder: "xy" }).axes[0].direction).toBe("east");
});

test.each([
  [BRITISH_GRID.slice(0, -1), "INVALID_WKT", "closes PROJCS"],
  [BRITISH_GRID.replace("Transverse_Mercator", "Sideways"), "UNKNOWN_METHOD", "Sideways"],
  [BRITISH_GRID.replace("False_Easting", "False_Eating"), "UNKNOWN_PARAMETER", "false_eating"],
  [BRITISH_GRID.replace("49.0", '"north"'), "INVALID_WKT", "Latitude_Of_Origin"],
  [BRITISH_GRID.replace('"Meter",1.0', '"Meter",0'), "INVALID_DEFINITION", "Meter"],
  ['TIMECRS["GPS"]', "UNSUPPORTED_CRS", "TIMECRS"],
  ["COMPD_CS[".repeat(10_000), "INVALID_WKT", "nested"],
  [`${'{"type":"CompoundCRS","components":['.repeat(100)}${"]}".repeat(100)}`, "INVALID_DEFINITION", "nested"],
  ['{"type":"GeographicCRS"}', "INVALID_DEFINITION", "datum"],
])("a broken definition is refused, naming the fault (%#)", (text, code, named) => {
  expectRefusal(() => parseCRS(text), code, named);
});

describeWith(["proj"], "what PROJ writes", () => {
  const projinfo = (format, ...args) => run("projinfo", ["-q", "-o", format, ...args]);
  const formats = ["WKT1:GDAL", "WKT1:ESRI", "WKT2:2015", "WKT2:2019", "PROJJSON"];

  test.each([3857, 2229, 27572, 2053, 5513, 3031, 7405])("is EPSG:%d in every format", (code) => {
    for (const format of formats) expect(identify(projinfo(format, `EPSG:${code}`)), format).toBe(`EPSG:${code}`);
  });

  test.each(["WKT1:GDAL", "WKT2:2019", "PROJJSON"])("keeps a stated shift in %s", (format) => {
    const text = projinfo(format, "+proj=utm +zone=32 +ellps=intl +towgs84=1,2,3,4,5,6,7 +type=crs");
    expect(parseCRS(text).datum.toWGS84).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });
});

describeWith(["shared"], "real .prj files", () => {
  test("all parse, and those on a registered datum are identified", () => {
    const names = readdirSync(sharedPath("data"), { recursive: true }).filter((name) => /\.prj$/i.test(name));
    expect(names.length).toBeGreaterThan(20);
    for (const name of names) {
      const crs = parseCRS(readFileSync(sharedPath("data", name), "utf8"));
      expect(identify(crs) !== undefined, name).toBe(!crs.datum.anonymous);
    }
  });
});
