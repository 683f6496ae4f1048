// The main job through the libraries, as a user's strict TypeScript project would do it.
import { createFeature, createType } from "@geo/data-utilities";
import type { Point } from "@geo/feature";
import { binPoints, createHexagonalGrid } from "@geo/grid";
import { openDataStore, writeFeatures } from "@geo/io";
import { decode, type ReferencedEnvelope } from "@geo/referencing";

const [outline, towns] = await Promise.all([openDataStore("outline.geojson"), openDataStore("towns.csv")]);
const mask = outline.getFeatureSource();
const bounds: ReferencedEnvelope = mask.getBounds().transform(decode("EPSG:3577"));
const grid = createHexagonalGrid(bounds, 50_000, { mask, origin: [0, 0], indices: true });
const totals = binPoints(grid, towns.getFeatureSource(), { count: "count", sum_population: { sum: "population" } });
await writeFeatures(totals.getFeatures(), "libraries.gpkg");

const town = createFeature(createType("towns", "place:Point,people:Integer"), "POINT (1 2)|3");
export const typed: [Point | null, number | null] = [town.getDefaultGeometry(), town.getAttribute("people")];
// @ts-expect-error: a misspelt attribute must not compile.
export const misspelt = (): unknown => town.getAttribute("peple");
