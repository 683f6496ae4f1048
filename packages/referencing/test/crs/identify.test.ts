import fc from "fast-check";
import { expect, test } from "vitest";
import {
  createProjectedCRS,
  decode,
  equalsIgnoreMetadata,
  findMathTransform,
  identify,
  parseCRS,
} from "../../src/index.js";
import { BRITISH_GRID } from "./prj.js";

const prj = (code) => decode(code).toWKT({ flavor: "esri" });

test("a .prj is identified by its numbers, whatever its name", () => {
  expect(identify(BRITISH_GRID)).toBe("EPSG:27700");
  expect(identify(BRITISH_GRID.replace("British_National_Grid", "Custom"))).toBe("EPSG:27700");
});

test("a .prj gets the same datum shift as its code", () => {
  const [fromFile, fromCode] = [BRITISH_GRID, "EPSG:27700"].map((crs) => findMathTransform(crs, "EPSG:4326"));
  expect(fromFile.transform([530000, 180000])).toEqual(fromCode.transform([530000, 180000]));
});

test.each([
  ["false easting", "400000.0", "400000.01"],
  ["scale factor", "0.9996012717", "0.9996"],
  ["unit", '"Meter",1.0', '"Foot",0.3048'],
  ["ellipsoid", "6377563.396", "6377340.189"],
  ["datum", "D_OSGB_1936", "D_Site"],
  ["prime meridian", '"Greenwich",0.0', '"Paris",2.33722917'],
])("another %s means no code, even with the AUTHORITY left in", (_, from, to) => {
  const edited = BRITISH_GRID.replace(from, to);
  expect(identify(edited)).toBeUndefined();
  if (from === "D_OSGB_1936") return; // There a code rightly settles a name that is not known.
  expect(parseCRS(`${edited.slice(0, -1)},AUTHORITY["EPSG","27700"]]`).id).toBeUndefined();
});

test("a definition that names no datum has no code", () => {
  expect(identify("+proj=utm +zone=32 +ellps=GRS80 +towgs84=0,0,0")).toBeUndefined();
});

test("a current EPSG code is preferred to ESRI's and to a deprecated one", () => {
  expect(identify(prj("ESRI:102100"))).toBe("EPSG:3857");
  expect(identify(prj("ESRI:102645"))).toBe("EPSG:2229");
  expect(identify(prj("EPSG:31463"))).not.toBe("EPSG:31463");
});

test.each([4149, 4150, 2056, 21781, 31467, 5677, 5110, 3178, 27572, 2218, 5513, 5514, 7405, 4979])(
  "EPSG:%d is told from its near twins",
  (code) => expect(identify(prj(code))).toBe(`EPSG:${code}`),
);

test("a file that names ETRS89 is identified with a CRS since moved to a national realization", () => {
  const stated = prj(5110).replace(/DATUM\["[^"]*"/, 'DATUM["D_ETRS_1989"');
  expect(identify(stated)).toBe("EPSG:5110");
});

test("whatever code is found has the same definition", () => {
  const parameters = fc.record({
    central_meridian: fc.integer({ min: 2, max: 10 }).map((n) => 3 * n),
    scale_factor: fc.constantFrom(0.9996, 1),
    false_easting: fc.constantFrom(0, 500_000),
  });
  let found = 0;
  fc.assert(
    fc.property(fc.constantFrom("4326", "4258", "4230"), parameters, (base, parameters) => {
      const crs = createProjectedCRS(base, { method: "Transverse_Mercator", parameters });
      const id = identify(crs);
      found += Number(id !== undefined);
      return id === undefined || equalsIgnoreMetadata(id, crs);
    }),
  );
  expect(found).toBeGreaterThan(5);
});

test.each([
  ["ETRS89", "EPSG:4258"],
  ["D_EUREF89", "EPSG:4258"],
  ["NAD83", "EPSG:4269"],
  ["D_GDA94", "EPSG:4283"],
  ["Reseau_Geodesique_Francais_1993", "EPSG:4171"],
])("the datum that files call %s is that of %s", (name, id) => {
  const datum = `DATUM["${name}",SPHEROID["GRS80",6378137,298.257222101]]`;
  expect(identify(`GEOGCS["x",${datum},PRIMEM["Greenwich",0],UNIT["degree",0.0174532925]]`)).toBe(id);
});
