import { mkdirSync, writeFileSync } from "node:fs";
import {
  type Geometry,
  getParts,
  mapGeometries,
  reprojectFeatures,
  type SimpleFeature,
  type SimpleFeatureCollection,
  simplify,
} from "@geo/feature";
import {
  createHexagonalGrid,
  createOblongGrid,
  createOrthoLines,
  createOvalGrid,
  createSquareGrid,
  createTriangularGrid,
  expandToInclude,
  type OrthoLineDef,
} from "@geo/grid";
import { ReferencedEnvelope } from "@geo/referencing";
import { australiaOf, readCountries } from "./sample-data.js";

// The small diagrams of docs/grids.md. A map from the SVG writer has margins and a scale bar, which would crowd them.

const FOLDER: URL = new URL("../../docs/images/", import.meta.url);
const [WIDTH, HEIGHT, MARGIN]: number[] = [260, 220, 6];
const CELL = 'fill="#41b6c4" fill-opacity=".3" stroke="#225ea8" stroke-width=".7"';
const LAND = 'fill="#ece7d5" stroke="#8a8470" stroke-width=".7"';

type Layer = [features: SimpleFeatureCollection, style: string | ((feature: SimpleFeature) => string)];

function draw(name: string, layers: readonly Layer[], frame?: ReferencedEnvelope): void {
  const bounds = frame ?? layers.map(([features]) => features.getBounds()).reduce((a, b) => a.union(b));
  const [x, y] = bounds.center as [number, number];
  const scale = Math.min((WIDTH - 2 * MARGIN) / bounds.width, (HEIGHT - 2 * MARGIN) / bounds.height);
  const trace = (geometry: Geometry): string => {
    if (geometry.type !== "Polygon" && geometry.type !== "LineString") return getParts(geometry).map(trace).join("");
    const flat = geometry.flatCoordinates;
    const starts = [0, ...(geometry.type === "Polygon" ? geometry.ends : [])];
    const place = (i: number): string =>
      `${(WIDTH / 2 + scale * (flat[i] - x)).toFixed(1)} ${(HEIGHT / 2 - scale * (flat[i + 1] - y)).toFixed(1)}`;
    return Array.from({ length: flat.length / 2 }, (_, i) => (starts.includes(2 * i) ? "M" : " ") + place(2 * i)).join(
      "",
    );
  };
  const paths = layers.flatMap(([features, style]) => {
    const traces = Array.from(features, (feature) => trace(feature.getDefaultGeometry() as Geometry));
    if (typeof style === "string") return `<path ${style} d="${traces.join("")}"/>`;
    return Array.from(features, (feature, i) => `<path ${style(feature)} d="${traces[i]}"/>`);
  });
  const head = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" stroke-linejoin="round">`;
  const paper = '<rect width="100%" height="100%" fill="#fff"/>';
  writeFileSync(new URL(`grid-${name}.svg`, FOLDER), `${[head, paper, ...paths, "</svg>"].join("\n")}\n`);
}

mkdirSync(FOLDER, { recursive: true });
const australia: SimpleFeatureCollection = australiaOf(await readCountries("110m"));
const degrees: ReferencedEnvelope = ReferencedEnvelope.fromBBox([110, -45, 150, -5], "EPSG:4326");
const box: ReferencedEnvelope = ReferencedEnvelope.fromBBox([0, 0, 100, 100]);

draw("squares", [
  [australia, LAND],
  [createSquareGrid(degrees, 10).getFeatures(), CELL],
]);
draw("oblongs", [[createOblongGrid(box, 10, 5).getFeatures(), CELL]]);
draw("ovals", [[mapGeometries(createOvalGrid(box, 12.5).getFeatures(), (oval) => simplify(oval, 0.05)), CELL]]);
draw("flat", [[createHexagonalGrid(box, 5).getFeatures(), CELL]]);
draw("angled", [[createHexagonalGrid(box, 5, { orientation: "angled" }).getFeatures(), CELL]]);
draw("triangles", [[createTriangularGrid(box, 10).getFeatures(), CELL]]);

for (const [name, vertexSpacing] of Object.entries({ straight: undefined, densified: 1 })) {
  const grid = createSquareGrid(ReferencedEnvelope.fromBBox([110, -45, 160, -8], "EPSG:4326"), 20, { vertexSpacing });
  const land = reprojectFeatures(australia, "EPSG:4462");
  draw(name, [
    [land, LAND],
    [grid.getFeatures({ reprojectTo: "EPSG:4462" }), CELL],
  ]);
}

for (const mode of ["within", "center", "intersects", "clip"] as const) {
  const bounds = australia.getBounds();
  const grid = createHexagonalGrid(bounds, 2.5, { mask: australia, mode });
  draw(
    mode,
    [
      [australia, LAND],
      [grid.getFeatures(), CELL],
    ],
    bounds.expandBy(4),
  );
}

const shade = (cell: SimpleFeature): string => {
  const [x, y] = cell.getBounds().center as [number, number];
  return `fill="rgb(0,${Math.floor(2.55 * x)},${Math.floor(2.55 * y)})" stroke="#fff" stroke-width=".5"`;
};
const getCreateFeature = ({ center: [x, y] }: { center: [number, number] }): boolean => Math.hypot(x - 50, y - 50) < 45;
draw("builder", [[createHexagonalGrid(box, 5, { builder: { getCreateFeature } }).getFeatures(), shade]]);

const aligned: ReferencedEnvelope = expandToInclude(australia.getBounds(), 1);
draw("australia", [
  [australia, LAND],
  [createHexagonalGrid(aligned, 1, { mask: australia, mode: "center" }).getFeatures(), CELL],
]);

const definitions: OrthoLineDef[] = (["vertical", "horizontal"] as const).flatMap((orientation) => [
  { orientation, level: 2, spacing: 10 },
  { orientation, level: 1, spacing: 2 },
]);
const weight = (line: SimpleFeature): string =>
  `stroke="#225ea8" stroke-width="${line.getAttribute("level") === 2 ? 1.3 : 0.35}"`;
draw("lines", [
  [australia, LAND],
  [createOrthoLines(degrees, definitions).getFeatures(), weight],
]);
