import { fromGeoJSONFeatures } from "@geo/feature";
import { createRectangle } from "@geo/geometry";
import { expect, test } from "vitest";
import { dissolve, withFields } from "../src/index.js";

const boxOf = (west, east) => fromGeoJSONFeatures([createRectangle([west, 0, east, 1]).toGeoJSON()]);
const firstOf = (source, name) => [...source.getFeatures()][0].getAttribute(name);
/** A square degree on the equator, in square metres, by pyproj's Geod. */
const DEGREE = 12_308_778_361;

test("a computed area warns of a box that it measures the short way, though it is drawn the long way", () => {
  const [wide, across] = [boxOf(-179, 179), boxOf(179, 181)].map((box) =>
    withFields(box, { m2: "geodesicArea(geom)" }),
  );
  for (const view of [wide, across]) expect(firstOf(view, "m2") / DEGREE).toBeCloseTo(2, 2);
  expect(wide.warnings).toEqual([expect.stringContaining("m2 measures an edge of over 180° the short way round")]);
  expect(across.warnings).toEqual([]);
});

test("dissolve measures such a box as it merged it", async () => {
  const merged = await dissolve(boxOf(-170, 170), { statistics: { m2: "area" } });
  expect(firstOf(merged, "m2") / DEGREE).toBeCloseTo(340, 2);
});
