import { deepEqual } from "node:assert/strict";
import { MAX_MEGABYTES, writer } from "../command/job.js";
import { measure, race } from "../harness/measure.js";
import { GEO } from "../harness/programs.js";
import type { Row } from "../harness/row.js";
import { askDuckDB } from "./ask.js";
import { PARQUET_JOB, readTotals, TOTAL_JOB } from "./row.js";

/** What one task of a cluster does, which gives the rate for each core in docs/scale.md. */
export const ONE_CORE_ROWS: Row[] = Object.entries({ csv: TOTAL_JOB, parquet: PARQUET_JOB }).map(([name, job]) => ({
  name: `one-core-${name}`,
  async run({ inputs, runs }) {
    const command = await job.command(inputs, 1);
    const [ours, theirs] = await race(runs, [
      writer(inputs, ["part", "part.parquet"], (output) => [...command(output), "--threads", "1", "--partial"]),
      writer(inputs, ["geo", job.outputFile], (output) => [...command(output), "--threads", "1"]),
    ]);
    const merged = inputs.output("merged", job.outputFile);
    await measure([...GEO, "merge", merged, ours.output]);
    await job.checkComplete(merged, 1);
    const single = await readTotals(theirs.output);
    deepEqual(await readTotals(merged), single);
    const table = await askDuckDB('SELECT col, "row", count, sum_value + sum_value_error FROM $1', ours.output);
    deepEqual(table.map((row) => row.join()).sort(), single);
    const work = `${job.work}, as a part on one thread`;
    return [{ work, ours, peer: "itself, without `--partial`", theirs, maxMegabytes: MAX_MEGABYTES }];
  },
}));
