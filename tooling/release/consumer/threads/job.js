import { aggregate } from "@geo/analysis";
import { fitGridToData, getCellSystem } from "@geo/grid";
import { inOnePass, readFeatures, writeFeaturesToBytes } from "@geo/io";

const ROWS = 40_000;
const row = (i) => `${140 + (i % 200) / 64},${-30 + (i % 199) / 64},${i},${"x".repeat(1000)}\n`;
/** Three parts. */
const bytes = new TextEncoder().encode(
  `lon,lat,n,note\n${Array.from({ length: ROWS }, (_, i) => row(i + 1)).join("")}`,
);

/** In a grid and in H3: each cell's count and sum, as read back from GeoParquet, and a map's format. Or an error's code. */
export function total(threads) {
  return inOnePass(async (guess) => {
    const points = await readFeatures({ "points.csv": bytes }, { guess });
    const { zones } = await fitGridToData({ shape: "hexagon", size: "50km", crs: "EPSG:32754" }, points);
    const results = [];
    for (const each of [zones, (await getCellSystem("h3")).zones(3)]) {
      const totals = await aggregate(each, points, { count: "count", sum: { sum: "n" } }, { threads, dropEmpty: true });
      const saved = await (await readFeatures((await writeFeaturesToBytes(totals, "cells.parquet")).files)).collect();
      const map = await writeFeaturesToBytes(saved, "cells.png", { colorBy: "sum", width: 200 });
      results.push({
        cells: Array.from(saved, (cell) => [cell.getAttribute("count"), cell.getAttribute("sum")]),
        picture: String.fromCharCode(...map.bytes.subarray(1, 4)),
      });
    }
    return results;
  }).catch((error) => error.code ?? String(error));
}
