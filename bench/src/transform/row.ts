import { ok } from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findMathTransform } from "@geo/referencing";
import { scatter } from "../data/random.js";
import { measureWorker } from "../harness/measure.js";
import { type Command, PYTHON, projVersion, script } from "../harness/programs.js";
import type { Comparison, Measurement, Row } from "../harness/row.js";
import { SYSTEMS } from "./systems.js";
import type { Job } from "./worker.js";

const COUNT = 1_000_000;
/** A millimetre. The way back is given a centimetre, as the peers invert a datum shift and a series approximately. */
const TOLERANCE: Record<Job["direction"], number> = { forward: 1e-3, inverse: 1e-2 / 111_320 };

const WORKER: URL = new URL("worker.js", import.meta.url);
const PROJ: Command = [PYTHON, fileURLToPath(new URL("../../src/transform/proj.py", import.meta.url))];

export const TRANSFORM_ROW: Row = {
  name: "transform",
  async run({ inputs, runs }) {
    const jobs = writeJobs(inputs.output("transform", "."));
    const programs: Record<string, Command> = {
      geo: script(WORKER, "geo"),
      proj4js: script(WORKER, "proj4js"),
      ...(projVersion() && { PROJ }),
    };

    // A program does all the jobs in one process, so each job keeps its own best time.
    const best: Record<string, Measurement[] | undefined> = {};
    for (let run = 0; run < runs; run++) {
      for (const [name, command] of Object.entries(programs)) {
        const own = jobs.map((job) => ({ ...job, output: `${job.output}.${name}` }));
        const { times } = await measureWorker<{ times: number[] }>([...command, JSON.stringify(own)]);
        best[name] = times.map((time, i) => ({ seconds: Math.min(time, best[name]?.[i].seconds ?? time) }));
      }
    }

    return jobs.flatMap((job, i) =>
      Object.entries({ proj4js: 2, PROJ: 1.5 }).map(([peer, faster]): Comparison => {
        const work = `1M points ${job.direction === "forward" ? "to" : "from"} ${job.name}`;
        if (best[peer]) checkAgreement(job, peer);
        return { work, ours: (best.geo as Measurement[])[i], peer, theirs: best[peer]?.[i], target: { faster } };
      }),
    );
  },
};

function writeJobs(folder: string): Job[] {
  return SYSTEMS.flatMap((system, i) => {
    const points = scatter(COUNT, system.area);
    return (["forward", "inverse"] as const).map((direction) => {
      const input = join(folder, `${i}-${direction}`);
      if (direction === "inverse") {
        findMathTransform("EPSG:4326", system.code, { operation: system.operation }).transformPoints(points);
      }
      writeFileSync(input, points);
      return { ...system, direction, input, output: input };
    });
  });
}

function checkAgreement({ name, direction, output }: Job, peer: string): void {
  const [ours, theirs] = ["geo", peer].map((from) => new Float64Array(readFileSync(`${output}.${from}`).buffer));
  const worst = ours.reduce((most, value, i) => Math.max(most, Math.abs(value - theirs[i])), 0);
  ok(ours.length === 2 * COUNT && worst <= TOLERANCE[direction], `${name}, ${direction}: ${peer} differs by ${worst}`);
}
