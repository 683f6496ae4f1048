import { createType } from "@geo/data-utilities";
import { ContentFeatureSource, createPoint, createPolygon, SimpleFeature } from "@geo/feature";
import { ReferencedEnvelope } from "@geo/referencing";
import fc from "fast-check";
import {
  createHexagonalGrid,
  createOblongGrid,
  createOvalGrid,
  createSquareGrid,
  createTriangularGrid,
} from "../src/index.js";

export const box = (bbox, crs?) => ReferencedEnvelope.fromBBox(bbox, crs);
export const featuresOf = (source, query?) => [...source.getFeatures(query)];
export const geometriesOf = (source) => featuresOf(source).map((feature) => feature.getDefaultGeometry());
export const addressOf = (feature) => `${feature.getAttribute("col")} ${feature.getAttribute("row")}`;
export const totalArea = (geometries) => geometries.reduce((sum, geometry) => sum + geometry.getArea(), 0);

export const TILINGS = Object.entries({
  squares: createSquareGrid,
  oblongs: (bounds, side, options) => createOblongGrid(bounds, side * 1.7, side, options),
  "flat hexagons": createHexagonalGrid,
  "angled hexagons": (bounds, side, options) =>
    createHexagonalGrid(bounds, side, { ...options, orientation: "angled" }),
  "flat triangles": (bounds, side, options) => createTriangularGrid(bounds, 2 * side, options),
  "angled triangles": (bounds, side, options) =>
    createTriangularGrid(bounds, 2 * side, { ...options, orientation: "angled" }),
});
export const SHAPES = [...TILINGS, ["ovals", (bounds, side, options) => createOvalGrid(bounds, 2 * side, options)]];

/** Numbers with no special relation to any lattice. */
export const real = (min, max) =>
  fc.noBias(fc.integer({ min: 1, max: 999_982 })).map((n) => min + ((max - min) * n) / 999_983);

/** A ring whose vertices go once round a centre, so that it never crosses itself. */
export const star = (x, y, least, most) =>
  fc.array(real(least, most), { minLength: 7, maxLength: 14 }).map((radii) => {
    const ring = radii.map((r, i) => {
      const angle = 0.3 + (2 * Math.PI * i) / radii.length;
      return [x + r * Math.cos(angle), y + r * Math.sin(angle)];
    });
    return [...ring, ring[0]];
  });

/** A ragged polygon with a hole, a second one that overlaps it, and an island smaller than a cell. */
export const archipelago = fc
  .tuple(star(0, 0, 3, 7), star(0, 0, 0.3, 2.4), star(6, 3, 1, 3), star(-7.3, 7.1, 0.05, 0.2))
  .map(([shell, hole, other, island]) => [[shell, hole], [other], [island]].map((rings) => createPolygon(rings)));

export function layer(spec, rows) {
  const schema = createType("layer", spec);
  const features = rows.map((row, i) => new SimpleFeature(schema, row, i + 1));
  return new ContentFeatureSource({ schema, scan: () => features });
}

export const polygons = (geometries, srid?) =>
  layer(
    `geom:Geometry${srid ? `:srid=${srid}` : ""}`,
    geometries.map((geometry) => [geometry]),
  );

export const points = (spec, rows) =>
  layer(
    spec,
    rows.map(([position, ...values]) => [position && createPoint(position), ...values]),
  );
