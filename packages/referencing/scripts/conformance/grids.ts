import { readFileSync } from "node:fs";
import { sharedPath } from "@geo/testing/environment";
import {
  type MathTransform,
  NADCONTransform,
  NTv2Transform,
  registerGrid,
  unregisterGrid,
  VerticalTransform,
} from "../../src/index.js";
import { type Check, tally } from "./check.js";
import { readLines } from "./read-lines.js";

interface Line {
  readonly files: readonly string[];
  readonly format: string;
  readonly direction: string;
  readonly points: readonly { from: number[]; to: number[] }[];
  readonly outside: readonly number[][];
  readonly tolerance: number;
}

/** Real NTv2, NADCON and GTX files, against the results of PROJ and GeoTools. */
export const grids: Check = {
  name: "grids",
  requires: ["shared"],
  run() {
    const lines = readLines<Line>("grids.jsonl");
    return [
      tally(
        "Shift grid lines",
        lines.map((line) => [`${line.files} ${line.direction}`, line] as const),
        problemWith,
      ),
    ];
  },
};

function problemWith({ files, format, direction, points, outside = [], tolerance }: Line): string | undefined {
  for (const file of files) registerGrid(file, readFileSync(sharedPath(`data/referencing/grids/${file}`)));
  const forward = createTransform(format, files);
  for (const file of files) unregisterGrid(file);
  const transform = direction === "forward" ? forward : forward.inverse();
  for (const { from, to } of points) {
    const result = transform.transform(from);
    if (!to.every((ordinate, k) => Math.abs(ordinate - result[k]) <= tolerance))
      return `(${from}) gave (${result}), not (${to})`;
  }
  const accepted = outside.find((point) => transform.transformPoints(point, [], { onFailure: "count" }) === 0);
  return accepted && `(${accepted}) is outside the grid, but was transformed`;
}

function createTransform(format: string, [first, second]: readonly string[]): MathTransform {
  if (format === "NADCON") return new NADCONTransform(first, second);
  return format === "NTv2" ? new NTv2Transform(first) : new VerticalTransform(first);
}
