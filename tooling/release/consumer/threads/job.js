import { aggregate } from "@geo/analysis";
import { fitGridToData, getCellSystem } from "@geo/grid";
import { inOnePass, readFeatures, writeFeaturesToBytes } from "@geo/io";

const ROWS = 40_000;
const row = (i) => `${140 + (i % 200) / 64},${-30 + (i % 199) / 64},${i},${"x".repeat(1000)}\n`;
/** Three parts. */
const bytes = new TextEncoder().encode(
  `lon,lat,n,note\n${Array.from({ length: ROWS }, (_, i) => row(i + 1)).join("")}`,
);

let last;

/** In a grid and in H3: each cell's count and sum, as read back from GeoParquet. Or the code of the error. */
export function total(threads) {
  return inOnePass(async (guess) => {
    const points = await readFeatures({ "points.csv": bytes }, { guess });
    const { zones } = await fitGridToData({ shape: "hexagon", size: "50km", crs: "EPSG:32754" }, points);
    const results = [];
    for (const each of [zones, (await getCellSystem("h3")).zones(3)]) {
      const totals = await aggregate(each, points, { count: "count", sum: { sum: "n" } }, { threads, dropEmpty: true });
      const saved = await (await readFeatures((await writeFeaturesToBytes(totals, "cells.parquet")).files)).collect();
      results.push(Array.from(saved, (cell) => [cell.getAttribute("count"), cell.getAttribute("sum")]));
      last = saved;
    }
    return results;
  }).catch((error) => error.code ?? String(error));
}

/** The format of a map of the latest totals. */
export async function draw() {
  const map = await writeFeaturesToBytes(last, "cells.png", { colorBy: "sum", width: 200 });
  return String.fromCharCode(...map.bytes.subarray(1, 4));
}
