import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "@geo/testing";
import { expect, test } from "vitest";
import { inEachNode } from "./nodes.js";
import { HERE, runIn } from "./workspace.js";

const ROWS = 40_000;
/** The example in h3-js's README. */
const PLACE = "-122.0553238,37.3615593";
const CELL = "87283472bffffff";

/** Runs the `geo` that is installed in a folder, there. */
export const geo = (folder, line) => runIn(folder, join(folder, "node_modules/.bin/geo"), ...line.split(" "));

/** Runs the main job with the `geo` that is installed in a folder: on threads, into H3, to GeoParquet and a PNG. */
export function testCommandJob(installed) {
  inEachNode((node) => {
    test("the command totals in H3 on threads, and writes GeoParquet and a PNG", () => {
      const cwd = scratchFolder();
      const probe = ["--import", pathToFileURL(join(HERE, "consumer/probe.js")).href];
      const run = (line) => runIn(cwd, node, ...probe, join(installed, "node_modules/.bin/geo"), ...line.split(" "));
      // It is long enough for three parts.
      const rows = Array.from({ length: ROWS }, (_, i) => `${PLACE},${i + 1},${"x".repeat(1000)}\n`);
      writeFileSync(join(cwd, "points.csv"), `lon,lat,n,note\n${rows.join("")}`);

      const answers = run("grid cells.parquet --system h3 --resolution 7 --data points.csv --stat sum:n --threads 2");
      expect(Number(answers), "parts that a worker totalled").toBeGreaterThan(0);
      const [cell] = run("convert cells.parquet -").split("\n");
      expect(JSON.parse(cell).properties).toMatchObject({ code: CELL, sum_n: (ROWS * (ROWS + 1)) / 2 });
      run("map cells.png cells.parquet --color-by sum_n --title Cells --width 300");
      const png = readFileSync(join(cwd, "cells.png"));
      expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 300]);
    });
  });
}
