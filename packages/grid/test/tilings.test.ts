import { createPoint, intersects, relate, signedRingArea, unionAll } from "@geo/feature";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addressOf, box, featuresOf, geometriesOf, real, SHAPES, TILINGS, totalArea } from "./fixtures.js";

const layouts = fc.record({ x: real(-1e6, 1e6), y: real(-1e6, 1e6), side: real(0.01, 500), shift: real(-50, 50) });

function gridAround(create, { x, y, side, shift }, options = {}) {
  const origin = [x + shift * side, y - shift * side];
  return create(box([x, y, x + 7 * side, y + 6 * side]), side, {
    origin,
    indices: true,
    mode: "intersects",
    ...options,
  });
}

/** The edges that no neighbour has in the opposite direction, to the last bit. */
function unmatchedEdges(geometries) {
  const edges = new Map();
  for (const { flatCoordinates: flat } of geometries) {
    for (let i = 2; i < flat.length; i += 2) {
      const [from, to] = [`${flat[i - 2]} ${flat[i - 1]}`, `${flat[i]} ${flat[i + 1]}`];
      expect(edges.has(`${from},${to}`)).toBe(false);
      if (!edges.delete(`${to},${from}`)) edges.set(`${from},${to}`, [from, to]);
    }
  }
  return new Map(edges.values());
}

describe.each(TILINGS)("%s", (_, create) => {
  test("neither overlap nor leave gaps, and share bit-identical vertices, densified or not", () => {
    fc.assert(
      fc.property(layouts, fc.option(real(0.15, 0.49), { nil: undefined, freq: 2 }), (layout, share) => {
        const cells = geometriesOf(gridAround(create, layout, { vertexSpacing: share && share * layout.side }));
        expect(cells.every(({ flatCoordinates: flat }) => signedRingArea(flat, 0, flat.length, 2) > 0)).toBe(true);
        // With all cells anticlockwise, they tile a place if the edges left over form one loop.
        const next = unmatchedEdges(cells);
        const [start] = next.keys();
        let length = 1;
        for (let at = next.get(start); at !== start && length <= next.size; at = next.get(at)) length++;
        expect(length).toBe(next.size);
      }),
      { numRuns: 12 },
    );
  });

  test("dissolve into one polygon with their total area, which covers the bounds", () => {
    const cells = geometriesOf(gridAround(create, { x: 3, y: -8, side: 0.7, shift: 1.3 }));
    const whole = unionAll(cells);
    expect([whole.type, whole.ends.length]).toEqual(["Polygon", 1]);
    expect(whole.getArea()).toBeCloseTo(totalArea(cells), 9);
    expect(whole.getBounds().contains(box([3, -8, 7.9, -3.8]))).toBe(true);
  });

  test("put each corner and each middle of a side in one cell that touches it, also on the outer edge", () => {
    fc.assert(
      fc.property(layouts, (layout) => {
        const grid = gridAround(create, layout, { mode: "within" });
        for (const { flatCoordinates: flat } of geometriesOf(grid)) {
          for (let i = 2; i < flat.length; i += 2) {
            const corner = [flat[i], flat[i + 1]];
            expect(grid.cellAt(...corner)?.vertices).toContainEqual(corner);
            const middle = [(flat[i] + flat[i - 2]) / 2, (flat[i + 1] + flat[i - 1]) / 2];
            expect(
              grid
                .cellAt(...middle)
                ?.getBounds()
                .contains(middle),
            ).toBe(true);
          }
        }
      }),
      { numRuns: 5 },
    );
  });

  test("have as neighbours the cells that jsts says they touch", () => {
    const grid = gridAround(create, { x: 0, y: 0, side: 1, shift: 3.3 });
    const features = featuresOf(grid);
    const list = (cells) => cells.map(({ col, row }) => `${col} ${row}`);
    for (const feature of features.filter((_, i) => i % 3 === 0)) {
      const cell = grid.cell(feature.getAttribute("col"), feature.getAttribute("row"));
      const touching = features.filter(
        (other) => other !== feature && intersects(cell.toGeometry(), other.getDefaultGeometry()),
      );
      const alongSide = touching.filter((other) =>
        relate(cell.toGeometry(), other.getDefaultGeometry()).matches("F***1****"),
      );
      expect(list(grid.neighbors(cell))).toEqual(touching.map(addressOf));
      expect(list(grid.neighbors(cell, { diagonal: false }))).toEqual(alongSide.map(addressOf));
    }
  });
});

describe.each(SHAPES)("%s", (_, create) => {
  test("are found by cellAt as by point-in-polygon", () => {
    const shares = fc.array(fc.tuple(real(-2, 9), real(-2, 8)), { minLength: 25, maxLength: 25 });
    fc.assert(
      fc.property(layouts, shares, (layout, places) => {
        const grid = gridAround(create, layout, { mode: "center" });
        const features = featuresOf(grid);
        for (const [u, v] of places) {
          const [x, y] = [layout.x + u * layout.side, layout.y + v * layout.side];
          const holders = features.filter((feature) => intersects(feature.getDefaultGeometry(), createPoint([x, y])));
          const cell = grid.cellAt(x, y);
          expect(cell ? [`${cell.col} ${cell.row}`] : []).toEqual(holders.map(addressOf));
        }
      }),
      { numRuns: 15 },
    );
  });

  test("answer counts, bounds, pages, ids and boxes as a scan does", () => {
    const modes = fc.constantFrom("within", "center", "intersects");
    fc.assert(
      fc.property(real(4, 20), real(4, 70), modes, fc.nat(60), (width, height, mode, startIndex) => {
        const grid = create(box([-3, 2, width - 3, height + 2]), 1, { mode, origin: [0.4, 0.1], indices: true });
        const all = featuresOf(grid);
        const ids = (features) => features.map((feature) => `${feature.id} ${addressOf(feature)}`);
        expect(grid.getCount()).toBe(all.length);
        const bounds = all.reduce((sum, feature) => sum.union(feature.getBounds()), box([0, 0, 0, 0]).expandBy(-1));
        expect(grid.getBounds().toBBox()).toEqual(bounds.toBBox());
        const page = all.slice(startIndex, startIndex + 25);
        expect(ids(featuresOf(grid, { startIndex, maxFeatures: 25 }))).toEqual(ids(page));
        expect(ids(featuresOf(grid, `IN ('grid.${startIndex + 1}')`))).toEqual(ids(page.slice(0, 1)));
        const filter = "BBOX(element, -1.2, 4.1, 2.3, 9.7)";
        expect(ids(featuresOf(grid, filter))).toEqual(ids(featuresOf(grid, `${filter} OR id * id < 0`)));
      }),
      { numRuns: 10 },
    );
  });
});
