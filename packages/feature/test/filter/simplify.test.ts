import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  compileFilter,
  extractBBox,
  extractPropertyNames,
  ff,
  renameProperties,
  simplifyFilter,
  toCQL,
} from "../../src/index.js";
import { feature, fittingFilter, TYPE } from "./arbitrary.js";

const features = fc.sample(feature, 40);
const results = (filter) => features.map(compileFilter(filter, TYPE));

describe("simplifyFilter", () => {
  it("never changes a result, nor turns unknown into false", () => {
    fc.assert(
      fc.property(fittingFilter, (filter) => {
        const simple = simplifyFilter(filter);
        expect(results(simple)).toEqual(results(filter));
        expect(results(ff.not(simple))).toEqual(results(ff.not(filter)));
      }),
      { numRuns: 400 },
    );
  });

  it.each([
    ["INCLUDE AND (a > 1 + 2 OR EXCLUDE)", "a > 3"],
    ["NOT (NOT (a > 1)) AND a > 1", "a > 1"],
    ["a = 1 OR b > 0 OR a = 2 OR a IN (2, 3)", "a IN (1, 2, 3) OR b > 0"],
    ["IN ('x') OR IN ('y', 'x')", "IN ('x', 'y')"],
    ["a > 1 AND strLength('ab') = 3", "EXCLUDE"],
    ["a = 1 OR NOT (a = 1)", "a = 1 OR NOT (a = 1)"],
  ])("makes %s into %s", (cql, simple) => expect(toCQL(simplifyFilter(cql))).toBe(simple));

  it("simplifies the filter of a query", () => {
    expect(simplifyFilter({ filter: "1 = 1", maxFeatures: 2 })).toEqual({ filter: ff.INCLUDE, maxFeatures: 2 });
  });
});

describe("what is extracted from a filter", () => {
  it("is a box that every match meets", () => {
    fc.assert(
      fc.property(fittingFilter, (filter) => {
        const box = extractBBox(filter, TYPE);
        if (box) expect(results(ff.and(filter, ff.bbox("geom", box)))).toEqual(results(filter));
      }),
      { numRuns: 400 },
    );
  });

  it("is each property once, which can be renamed", () => {
    const cql = 'b > abs(a + b) AND BBOX("", 0, 0, 1, 1) AND x:s EXISTS';
    expect(extractPropertyNames(cql)).toEqual(["b", "a", "", "x:s"]);
    expect(extractPropertyNames(cql, TYPE)).toEqual(["b", "a", "geom", "s"]);
    expect(toCQL(renameProperties("b > abs(a) AND s EXISTS", (name) => name.toUpperCase()))).toBe(
      "B > abs(A) AND S EXISTS",
    );
  });
});
