import { aggregatePartial, mergeTotals } from "@geo/analysis";
import { fromGeoJSONFeatures } from "@geo/feature";

const layer = (type, coordinates, properties) =>
  fromGeoJSONFeatures([{ type: "Feature", properties, geometry: { type, coordinates } }]);
// biome-ignore format: one ring a line
const zones = layer("Polygon", [[[0, 0], [4, 0], [0, 4], [0, 0]]], {});
const parts = [3, 4].map((n) => aggregatePartial(zones, layer("Point", [1, 1], { n }), { total: { sum: "n" } }));
const totals = await mergeTotals(await Promise.all(parts));

export default Array.from(totals.getFeatures(), (zone) => zone.getAttribute("total"));
