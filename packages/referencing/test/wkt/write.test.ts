import { describeWith, run } from "@geo/testing";
import proj4 from "proj4";
import { expect, test } from "vitest";
import { createProjectedCRS, decode, findMathTransform, parseCRS } from "../../src/index.js";
import { BRITISH_GRID } from "../crs/prj.js";
import { expectRefusal } from "../crs/refusal.js";

const WRITERS = {
  WKT2: (crs) => crs.toWKT(),
  "OGC WKT1": (crs) => crs.toWKT({ flavor: "ogc" }),
  "ESRI WKT1": (crs) => crs.toWKT({ flavor: "esri" }),
  "a PROJ string": (crs) => crs.toProjString(),
};

/** A point off the middle of the area of use, in degrees on WGS 84. */
function pointIn({ areaOfUse }) {
  const [west, south, east, north] = areaOfUse.bbox;
  return [0.6 * west + 0.4 * east, 0.4 * south + 0.6 * north];
}

const gap = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

test("a .prj is written as ArcGIS writes it", () => {
  expect(decode(27700).toWKT({ flavor: "esri" })).toBe(BRITISH_GRID);
});

test("a name with quotation marks and brackets stays a name", () => {
  const name = 'My "grid"],ID["EPSG",4326]';
  const crs = createProjectedCRS("EPSG:4326", { name, method: "Mollweide", parameters: {} });
  expect(parseCRS(crs.toWKT({ pretty: true }))).toMatchObject({ name, id: undefined });
  expect(parseCRS(crs.toWKT({ flavor: "ogc" }))).toMatchObject({ name, id: undefined });
});

test("an unknown flavor, and what WKT1 cannot say, are errors", () => {
  expectRefusal(() => decode(4326).toWKT({ flavor: "arc" }), "INVALID_OPTION", "arc");
  expectRefusal(() => decode("IAU:49902").toWKT({ flavor: "esri" }), "NOT_EXPRESSIBLE", "planetocentric");
});

test.each([3857, 32633, 3005, 2229, 27700, 28992, 31467, 2154, 3035, 3031, 3577, 2193, 3002, 3395])(
  "proj4 takes WGS 84 to the same place in EPSG:%d, datum shift included",
  (code) => {
    const crs = decode(code);
    const expected = findMathTransform("EPSG:4326", crs, { areaOfInterest: crs.areaOfUse.bbox }).transform(
      pointIn(crs),
    );
    for (const format of ["a PROJ string", "OGC WKT1"]) {
      expect(gap(proj4("EPSG:4326", WRITERS[format](crs), pointIn(crs)), expected), format).toBeLessThan(0.01);
    }
  },
);

describeWith(["proj"], "PROJ", () => {
  test.each([3857, 2229, 27572, 2053, 5513, 5514, 3031, 2056, 3375, 3005, 28992, 3002, "ESRI:54042"])(
    "projects by our definitions of %s as by its own",
    (code) => {
      const crs = decode(code);
      const { name, semiMajorAxis, inverseFlattening } = crs.datum.ellipsoid;
      // A base without a datum has no shift to any of the definitions, which leaves the projection alone.
      const base = `+proj=longlat +a=${semiMajorAxis} +rf=${inverseFlattening} +type=crs`;
      const project = (target) =>
        run("cs2cs", ["-d", "4", base, "+to", target], pointIn(crs).join(" ")).split(/\s+/).map(Number);
      const expected = project(crs.id);
      for (const [format, write] of Object.entries(WRITERS)) {
        expect(gap(project(write(crs)), expected), `${format} on ${name}`).toBeLessThan(0.001);
      }
    },
  );
});
