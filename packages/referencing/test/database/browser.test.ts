import { expect, onTestFinished, test, vi } from "vitest";
import { expectRefusal } from "../crs/refusal.js";

/** A fresh copy of the package, as a bundler gives it to a browser. */
async function importForBrowser() {
  vi.resetModules();
  vi.doMock("#installed-files", () => import("../../src/database/installed-files.js"));
  onTestFinished(() => {
    vi.doUnmock("#installed-files");
    vi.resetModules();
  });
  return { ...(await import("../../src/index.js")), ...(await import("../../src/database/built-in.js")) };
}

const IMPORT = 'import "@geo/referencing/epsg"';

test("the common CRSs need no data, and the others name the import that brings it", async () => {
  const { builtInIds, decode, findMathTransform, identify, searchCRS } = await importForBrowser();
  // echo 15 60 | cs2cs OGC:CRS84 EPSG:32633
  expect(findMathTransform("EPSG:4326", "EPSG:32633").transform([15, 60])[1]).toBeCloseTo(6651411.19, 2);
  expectRefusal(() => decode(3005), "DATABASE_NOT_LOADED", IMPORT);
  expectRefusal(() => searchCRS("albers"), "DATABASE_NOT_LOADED", IMPORT);
  expectRefusal(() => findMathTransform("EPSG:4326", "+proj=longlat +datum=OSGB36"), "DATABASE_NOT_LOADED", IMPORT);
  const ids = builtInIds().filter((id) => id.startsWith("EPSG:"));
  const written = ids.map((id) => decode(id).toWKT({ flavor: "esri" }));
  expect(written.map(identify)).toEqual(ids);

  await import("../../src/epsg.js");
  expect(decode(3005).name).toBe("NAD83 / BC Albers");
  expect(written.map(identify)).toEqual(ids);
  expect(decode(32633).toWKT({ flavor: "esri" })).toBe(written[ids.indexOf("EPSG:32633")]);
}, 60_000);
