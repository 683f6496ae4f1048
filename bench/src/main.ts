import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CELL_ROWS } from "./cells/rows.js";
import { CONVERT_ROWS } from "./command/convert.js";
import { GRID_ROW } from "./command/grid.js";
import { PARQUET_ROWS } from "./command/parquet.js";
import { POSTGIS_ROW } from "./command/postgis.js";
import { SCALE_ROWS } from "./command/scale.js";
import { START_ROW } from "./command/start.js";
import { TILE_ROWS } from "./command/tiles.js";
import { Inputs } from "./data/inputs.js";
import { ONE_CORE_ROWS } from "./duckdb/one-core.js";
import { DUCKDB_ROWS } from "./duckdb/row.js";
import { GEOMETRY_ROWS } from "./geometry/rows.js";
import { formatReport, saveReport } from "./harness/report.js";
import type { Comparison, Row } from "./harness/row.js";
import { HEXAGON_ROWS } from "./hexagons/rows.js";
import { TOTALS_ROWS } from "./totals/rows.js";
import { TRANSFORM_ROW } from "./transform/row.js";

const ROWS: Row[] = [
  TRANSFORM_ROW,
  ...GEOMETRY_ROWS,
  ...HEXAGON_ROWS,
  GRID_ROW,
  ...DUCKDB_ROWS,
  ...ONE_CORE_ROWS,
  ...TOTALS_ROWS,
  ...CELL_ROWS,
  ...CONVERT_ROWS,
  ...PARQUET_ROWS,
  POSTGIS_ROW,
  ...TILE_ROWS,
  START_ROW,
  ...SCALE_ROWS,
];

const USAGE: string = `Usage: npm run bench -- [NAME…] [--runs N] [--keep FOLDER] [--save]

A NAME is "all", or the start of a row's name:
  ${ROWS.map(({ name }) => name).join("\n  ")}`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments(): { rows: Row[]; runs: number; keep?: string; save?: boolean } {
  const options = { runs: { type: "string" }, keep: { type: "string" }, save: { type: "boolean" } } as const;
  const { values, positionals: names } = parseArgs({ options, allowPositionals: true });
  const picks = (name: string, row: Row): boolean => name === "all" || row.name.startsWith(name);
  const unknown = names.find((name) => !ROWS.some((row) => picks(name, row)));
  if (unknown !== undefined) throw new Error(`No row is called "${unknown}"`);
  const rows = ROWS.filter((row) => (names.length === 0 ? !row.isSlow : names.some((name) => picks(name, row))));
  const runs = Number(values.runs ?? 3);
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a whole number from 1, not "${values.runs}"`);
  return { ...values, rows, runs };
}

async function main({ rows, runs, keep, save }: ReturnType<typeof readArguments>): Promise<void> {
  const folder = keep === undefined ? mkdtempSync(join(tmpdir(), "geo-bench-")) : resolve(keep);
  mkdirSync(folder, { recursive: true });
  if (keep === undefined) process.on("exit", () => rmSync(folder, { recursive: true }));
  process.on("SIGINT", () => process.exit(130));

  const inputs = new Inputs(folder);
  const comparisons: Comparison[] = [];
  for (const row of rows) {
    console.error(`Measuring ${row.name}`);
    try {
      const measured = await row.run({ inputs, runs });
      comparisons.push(...measured);
      if (save) saveReport(measured, runs);
    } catch (error) {
      console.error(error);
      process.exitCode = 1;
    }
  }
  console.log(`\n${formatReport(comparisons, runs)}`);
}

let settings: ReturnType<typeof readArguments>;
try {
  settings = readArguments();
} catch (error) {
  refuse((error as Error).message);
}
await main(settings);
