import { readFileSync } from "node:fs";
import { describeWith, sharedPath } from "@geo/testing";
import { expect, test } from "vitest";
import {
  createHexagonalGrid,
  createOblongGrid,
  createOrthoLines,
  createOvalGrid,
  createSquareGrid,
} from "../src/index.js";
import { box, featuresOf } from "./fixtures.js";

function build({ shape, size, width, height, orientation, vertexSpacing, lines, bbox }) {
  const bounds = box(bbox);
  if (shape === "lines") return createOrthoLines(bounds, lines, { vertexSpacing });
  if (shape === "oblong") return createOblongGrid(bounds, width, height, { vertexSpacing });
  const create = { square: createSquareGrid, hexagon: createHexagonalGrid, oval: createOvalGrid }[shape];
  return create(bounds, size, { orientation, vertexSpacing });
}

describeWith(["shared"], "GeoTools' own output", () => {
  test("every recorded layout is reproduced", () => {
    const layouts = readFileSync(sharedPath("data/grid/layouts.jsonl"), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(layouts).toHaveLength(12);
    for (const layout of layouts) {
      const grid = build(layout);
      const features = featuresOf(grid);
      expect([grid.getCount(), features.length]).toEqual([layout.count, layout.count]);
      expect(grid.getSchema().typeName).toBe(layout.shape === "lines" ? "linegrid" : "grid");
      for (const { bbox, vertices, ...attributes } of layout.features) {
        const feature = features[attributes.id - 1];
        expect(feature.getDefaultGeometry().getNumPoints()).toBe(vertices);
        expect(feature.getDefaultGeometry().getBounds().toBBox()).toEqual(bbox.map((edge) => expect.closeTo(edge, 9)));
        for (const [name, value] of Object.entries(attributes))
          expect(feature.getAttribute(name)).toBeCloseTo(value, 9);
      }
    }
  });
});
