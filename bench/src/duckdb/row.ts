import { deepEqual, equal } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type Job, MAX_MEGABYTES, MAX_PARQUET_MEGABYTES, sumOver, withFeatures, writer } from "../command/job.js";
import { ALBERS } from "../data/australia.js";
import type { Inputs } from "../data/inputs.js";
import { race } from "../harness/measure.js";
import { GEO, script } from "../harness/programs.js";
import type { Row } from "../harness/row.js";

const COUNT = 10_000_000;
const SIDE = 10_000;

interface Totalling extends Job {
  pointsOf(inputs: Inputs, count: number): Promise<string>;
}

function jobOf(name: string, format: string, pointsOf: Totalling["pointsOf"]): Totalling {
  return {
    name,
    work: `\`geo grid\`: a ${format} of 10M points into 10 km squares`,
    outputFile: "cells.shp",
    pointsOf,
    async command(inputs, scale) {
      const cells = ["--shape", "square", "--size", "10km", "--crs", ALBERS];
      const totals = ["--data", await pointsOf(inputs, scale * COUNT), "--stat", "count", "--stat", "sum:value"];
      return (output) => [...GEO, "grid", output, ...cells, ...totals, "--drop-empty"];
    },
    async checkComplete(output, scale) {
      equal(await sumOver(output, (cell) => Number(cell.getAttribute("count"))), scale * COUNT);
    },
  };
}

function rowOf(job: Totalling, faster: number, maxMegabytes: number): Row {
  return {
    name: job.name,
    async run({ inputs, runs }) {
      const points = await job.pointsOf(inputs, COUNT);
      const [ours, theirs] = await race(runs, [
        writer(inputs, ["geo", job.outputFile], await job.command(inputs, 1)),
        writer(inputs, ["duckdb", "cells.csv"], (output) =>
          script(new URL("worker.js", import.meta.url), points, output),
        ),
      ]);
      await job.checkComplete(ours.output, 1);
      deepEqual(await readTotals(ours.output), readFileSync(theirs.output, "utf8").trim().split("\n").sort());
      return [{ work: job.work, ours, peer: "DuckDB", theirs, target: { faster }, maxMegabytes }];
    },
  };
}

export const TOTAL_JOB: Totalling = jobOf("duckdb", "CSV", (inputs, count) => inputs.points(count));
export const PARQUET_JOB: Totalling = jobOf("parquet-points", "Parquet file", (inputs, count) =>
  inputs.parquetPoints(count),
);

export const DUCKDB_ROWS: Row[] = [rowOf(TOTAL_JOB, 1.5, MAX_MEGABYTES), rowOf(PARQUET_JOB, 1, MAX_PARQUET_MEGABYTES)];

/** Each cell's column and row from the CRS's origin, with its totals. */
export function readTotals(path: string): Promise<string[]> {
  return withFeatures(path, (cells) =>
    Array.from(cells, (cell) => {
      const { minX, minY } = cell.getBounds();
      return [minX / SIDE, minY / SIDE, cell.getAttribute("count"), cell.getAttribute("sum_value")].join();
    }).sort(),
  );
}
