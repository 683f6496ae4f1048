import { findMathTransform } from "../../src/index.js";
import { type Check, tally } from "./check.js";
import { metresBetween } from "./metres-between.js";
import { readLines } from "./read-lines.js";

interface Line {
  readonly test: string;
  readonly direction: string;
  readonly source: string;
  readonly target: string;
  readonly operation?: string;
  readonly points: readonly { from: number[]; to: number[] }[];
  readonly toleranceMetres: number;
}

/** IOGP's Geospatial Integrity of Geoscience Software tests. */
export const gigs: Check = {
  name: "gigs",
  requires: ["shared"],
  run() {
    const lines = readLines<Line>("gigs.jsonl");
    return [
      tally(
        "GIGS lines",
        lines.map((line) => [`${line.test} ${line.direction}`, line] as const),
        problemWith,
      ),
    ];
  },
};

function problemWith({ source, target, operation, points, toleranceMetres }: Line): string | undefined {
  const transform = findMathTransform(source, target, { operation });
  for (const { from, to } of points) {
    const result = transform.transform(from);
    const miss = metresBetween(transform.targetCRS, result, to);
    if (!(miss <= toleranceMetres)) return `(${from}) gave (${result}), ${miss} m from (${to})`;
  }
  return undefined;
}
