import {
  createPoint,
  createRectangle,
  intersection,
  intersects,
  isValid,
  parseWKT,
  relate,
  unionAll,
} from "@geo/feature";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createHexagonalGrid, createSquareGrid } from "../src/index.js";
import {
  addressOf,
  archipelago,
  box,
  featuresOf,
  geometriesOf,
  polygons,
  real,
  SHAPES,
  TILINGS,
  totalArea,
} from "./fixtures.js";

const WORLD = box([-12, -12, 12, 12]);
const addresses = (grid) => featuresOf(grid).map(addressOf);

function expectModesToAgreeWithJts(create, bounds, side, origin, parts) {
  const region = intersection(unionAll(parts), createRectangle(bounds.toBBox()));
  const all = create(region.getBounds().expandBy(side), side, { origin, mode: "intersects", indices: true });
  const cells = featuresOf(all).map((feature) => ({
    address: addressOf(feature),
    matrix: relate(feature.getDefaultGeometry(), region),
    center: createPoint(all.cell(feature.getAttribute("col"), feature.getAttribute("row")).center),
  }));
  const rules = {
    within: ({ matrix }) => matrix.matches("T*F**F***"),
    center: ({ center }) => intersects(center, region),
    intersects: ({ matrix }) => matrix.matches("T********"),
    clip: ({ matrix }) => matrix.matches("T********"),
  };
  for (const [mode, rule] of Object.entries(rules)) {
    const grid = create(bounds, side, { origin, mode, mask: polygons(parts), indices: true });
    expect(addresses(grid), mode).toEqual(cells.filter(rule).map(({ address }) => address));
  }
}

describe.each(SHAPES)("%s", (_, create) => {
  test("are selected in each mode as by jsts, with holes, overlaps, islands and bounds that cut the mask", () => {
    fc.assert(
      fc.property(archipelago, real(0.9, 2.5), real(-9, 9), real(2, 14), (parts, side, shift, right) => {
        expectModesToAgreeWithJts(create, box([-12, -12, right, 12]), side, [shift, 2 * shift], parts);
      }),
      { numRuns: 4 },
    );
  });
});

describe.each(TILINGS)("%s", (_, create) => {
  test("whose edges the outline runs along are selected without their neighbours", () => {
    const options = { origin: [1000.1, -77.7], indices: true };
    const features = featuresOf(create(box([-3, -3, 3, 3]), 0.7, options));
    fc.assert(
      fc.property(fc.subarray(features, { minLength: 3 }), (chosen) => {
        const mask = polygons(chosen.map((feature) => feature.getDefaultGeometry()));
        for (const mode of ["within", "center", "intersects", "clip"]) {
          expect(addresses(create(WORLD, 0.7, { ...options, mask, mode })), mode).toEqual(chosen.map(addressOf));
        }
      }),
      { numRuns: 6 },
    );
  });

  test("add up to the mask's area when clipped, and hold only points of the mask", () => {
    fc.assert(
      fc.property(archipelago, real(0.6, 2), fc.tuple(real(-7, 7), real(-7, 7)), (parts, side, point) => {
        const grid = create(WORLD, side, { mask: polygons(parts), mode: "clip" });
        const cells = geometriesOf(grid);
        const region = unionAll(parts);
        expect(cells.every((cell) => cell.getArea() > 0 && isValid(cell))).toBe(true);
        expect(totalArea(cells)).toBeCloseTo(region.getArea(), 9);
        expect(grid.getBounds().toBBox()).toEqual(region.getBounds().toBBox());
        expect(grid.cellAt(...point) !== undefined).toBe(intersects(region, createPoint(point)));
      }),
      { numRuns: 4 },
    );
  });
});

test("a bow-tie is repaired with a warning that gives the place, and keeps both halves", () => {
  const mask = parseWKT("POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))");
  const grid = createSquareGrid(WORLD, 1, { mask, mode: "clip" });
  expect(grid.warnings).toEqual(["The mask was repaired: Self-intersection at (5 5)"]);
  expect(totalArea(geometriesOf(grid))).toBeCloseTo(50, 12);
});

test("the winding of a mask's rings does not matter", () => {
  const mask = parseWKT("POLYGON ((0 0, 0 6, 6 6, 6 0, 0 0), (2 2, 2 4, 4 4, 4 2, 2 2))");
  expect(createSquareGrid(WORLD, 1, { mask }).getCount()).toBe(32);
});

test("a mask in another CRS is reprojected along its curved edges", () => {
  const mask = polygons([createRectangle([0, 60, 40, 70])], 4326);
  const grid = createHexagonalGrid(box([0, 0, 1e7, 1e7], "EPSG:3035"), 50_000, { mask, mode: "clip" });
  // The zone's area on GRS 80, from pyproj: Geod(ellps="GRS80").polygon_area_perimeter over 40,000 vertices a side.
  expect(totalArea(geometriesOf(grid)) / 2.101057e12).toBeCloseTo(1, 4);
});

test("a mask outside the bounds gives an empty grid and says so", () => {
  const grid = createSquareGrid(WORLD, 1, { mask: createRectangle([50, 50, 60, 60]) });
  expect([grid.getCount(), grid.getBounds().isEmpty(), grid.cellAt(0, 0)]).toEqual([0, true, undefined]);
  expect(grid.warnings).toEqual(["The mask has no area inside the bounds, so the grid is empty"]);
});

test("a mask of lines is refused, naming the feature", () => {
  const mask = polygons([createRectangle([0, 0, 1, 1]), parseWKT("LINESTRING (0 0, 1 1)")]);
  expect(() => createSquareGrid(WORLD, 1, { mask })).toThrow("Mask feature layer.2 is a LineString");
});

test("a masked grid of billions of cells is counted from its outline", () => {
  const mask = parseWKT("POLYGON ((0 0, 100000 0, 0 100000, 0 0))");
  expect(createSquareGrid(box([0, 0, 1e5, 1e5]), 1, { mask }).getCount()).toBe((1e5 * (1e5 + 1)) / 2);
});
