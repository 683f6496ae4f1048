import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeSampleData } from "./sample-data.js";

// The main job: the population of Australia's towns, in hexagons over its outline.

const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
const GEO: string = fileURLToPath(new URL("bin/geo.js", import.meta.resolve("@geo/cli/package.json")));

const JOB: string[][] = [
  ["--shape", "hexagon", "--size", "50km", "--crs", "EPSG:3577", "--mask", "out/outline.geojson"],
  ["--points", "out/towns.csv", "--stat", "count", "--stat", "sum:population", "--overwrite"],
];
const LABELS: string[][] = [
  [
    "--title",
    "Where Australians live",
    "--subtitle",
    "Population of towns and suburbs, in hexagons with sides of 50 km",
  ],
  ["--legend-title", "People", "--caption", "Towns: GeoNames (CC BY 4.0). Outline: Natural Earth."],
];

function grid(output: string, lines: readonly string[][]): void {
  const quoted = (word: string): string => (/^[\w:./-]+$/.test(word) ? word : `"${word}"`);
  console.log(`\n$ geo grid ${[[output], ...lines].map((line) => line.map(quoted).join(" ")).join(" \\\n    ")}`);
  const { status } = spawnSync(process.execPath, [GEO, "grid", output, ...lines.flat()], {
    cwd: ROOT,
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
}

await writeSampleData(join(ROOT, "out"));
grid("out/australia.shp", JOB);
grid("out/australia.svg", [...JOB, ...LABELS]);
console.log(`\nFor a GIS:  ${join(ROOT, "out", "australia.shp")}\nTo look at: ${join(ROOT, "out", "australia.svg")}`);
console.log('Here, "npx geo" runs the command.');
