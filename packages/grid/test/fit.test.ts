import { createMultiPolygon, createRectangle, getParts, isValid } from "@geo/feature";
import { identify } from "@geo/referencing";
import geodesic from "geographiclib-geodesic";
import { describe, expect, test } from "vitest";
import { findEqualAreaCRS, fitGrid, hexagonSideLengthToArea } from "../src/index.js";
import { box, featuresOf, geometriesOf, polygons } from "./fixtures.js";

const lonLat = (...boxes) =>
  polygons([createMultiPolygon(boxes.map((bbox) => createRectangle(bbox).toGeoJSON().coordinates))], 4326);

const REGIONS = {
  "70°N": lonLat([20, 69, 26, 71]),
  Fiji: lonLat([177, -19, 180, -16], [-180, -19, -178, -16]),
  "the North Pole": lonLat([-180, 88, 180, 90]),
};

/** By GeographicLib, which knows nothing of our projections. */
function areaOnEllipsoid(polygon) {
  const outline = geodesic.Geodesic.WGS84.Polygon(false);
  for (const [lon, lat] of polygon.toGeoJSON().coordinates[0]) outline.AddPoint(lat, lon);
  return Math.abs(outline.Compute(false, true).area);
}

describe.each(Object.entries(REGIONS))("25 km hexagons at %s", (_, mask) => {
  test("are true to size, and reproject to lon/lat without streaks", () => {
    const { grid, chosenCRS } = fitGrid({ shape: "hexagon", size: "25km", mask });
    expect(chosenCRS.name).toContain("azimuthal");
    const cells = featuresOf(grid, { reprojectTo: "EPSG:4326", reprojection: { clip: true, tolerance: 1e-4 } });
    expect(cells.length).toBeGreaterThan(30);
    expect(cells.length).toBeLessThan(200);
    for (const cell of cells.map((feature) => feature.getDefaultGeometry())) {
      const parts = getParts(cell);
      expect(isValid(cell)).toBe(true);
      expect(parts.every((part) => part.getBounds().width < 90 || part.getBounds().maxY > 89.9)).toBe(true);
      expect(parts.reduce((sum, part) => sum + areaOnEllipsoid(part), 0) / hexagonSideLengthToArea(25_000)).toBeCloseTo(
        1,
        3,
      );
    }
  });
});

test("the equal-area CRS is centred on the region, a pole if it surrounds one, and Equal Earth for the world", () => {
  const centerOf = (region) => {
    const { central_meridian, latitude_of_origin } = findEqualAreaCRS(region).conversion.parameters;
    return [central_meridian, latitude_of_origin];
  };
  expect(centerOf(REGIONS.Fiji)).toEqual([179.5, expect.closeTo(-17.5, 0)]);
  expect(centerOf(box([176, -2, 188, 2], "EPSG:4326"))).toEqual([-178, 0]);
  expect(centerOf(box([-180, -90, 180, -60], "EPSG:4326"))).toEqual([0, -90]);
  expect(identify(findEqualAreaCRS(box([-180, -60, 180, 85], "EPSG:4326")))).toBe("EPSG:8857");
});

test("a world-wide grid comes back to lon/lat as the whole world", () => {
  const { grid } = fitGrid({ shape: "hexagon", size: "1500km", bbox: [-180, -90, 180, 90], mode: "intersects" });
  const cells = featuresOf(grid, { reprojectTo: "EPSG:4326", reprojection: { clip: true, tolerance: 0.01 } });
  expect(cells.reduce((sum, cell) => sum + cell.getDefaultGeometry().getArea(), 0) / (360 * 180)).toBeCloseTo(1, 2);
});

describe("sizes", () => {
  const firstCell = (request) =>
    geometriesOf(fitGrid({ bbox: [0, 0, 1e5, 1e5], crs: "EPSG:3577", ...request }).grid)[0];

  test.each([
    ["500m", 500],
    ["1.1 km", 1100],
    ["1MI", 1609.344],
    [250, 250],
    ["2e3", 2000],
  ])("%j is %d m", (size, metres) => {
    expect(fitGrid({ shape: "square", size, bbox: [0, 0, 1e4, 1e4], crs: "EPSG:3577" }).sideLen).toBe(metres);
  });

  test("metres become the feet of a CRS that counts in them", () => {
    const { sideLen } = fitGrid({ shape: "square", size: "1200m", bbox: [9e5, 1e5, 1e6, 2e5], crs: "EPSG:2263" });
    expect(sideLen).toBe(3937);
  });

  test.each(["square", "hexagon", "triangle"])("an area gives a %s of that area", (shape) => {
    expect(firstCell({ shape, area: "100km²" }).getArea() / 1e8).toBeCloseTo(1, 12);
  });

  test.each(["20x10km", "20km x 10000m", "20000×10000"])("%s gives an oblong", (size) => {
    expect(firstCell({ shape: "oblong", size }).getBounds().toBBox()).toEqual([0, 0, 2e4, 1e4]);
  });

  test.each([
    [{ size: "0km" }, "greater than 0, not 0km"],
    [{ size: "5 parsecs" }, 'not "5 parsecs"'],
    [{ size: "1,5km" }, 'not "1,5km"'],
    [{ size: "1deg" }, "EPSG:3577 counts in the metre"],
    [{ area: "5km" }, "km2"],
    [{ size: 1, area: 1 }, "either one size or an area"],
    [{ size: "1km", crs: undefined }, "is not west, south, east, north in degrees"],
  ])("%j is refused", (request, words) => {
    expect(() => firstCell({ shape: "square", ...request })).toThrow(words);
  });
});

test("over a mask, cells line up with the CRS's origin", () => {
  const { grid, chosenCRS } = fitGrid({ shape: "square", size: "0.5deg", mask: lonLat([10.2, 50.1, 10.9, 50.4]) });
  expect([chosenCRS, grid.getBounds().toBBox()]).toEqual([undefined, [10, 50, 11, 50.5]]);
});

test("kilometres in Web Mercator bring a warning", () => {
  const { grid } = fitGrid({ shape: "square", size: "25km", crs: "EPSG:3857", mask: lonLat([10, 59, 12, 61]) });
  expect(grid.warnings).toEqual([expect.stringContaining("cover 25% of their stated area")]);
});

test("lines have a level for each spacing", () => {
  const { grid } = fitGrid({ shape: "lines", size: "2deg", levels: ["10deg"], bbox: [110, -45, 150, -5] });
  expect([grid.getCount("level = 1"), grid.getCount("level = 2")]).toEqual([32, 10]);
});
