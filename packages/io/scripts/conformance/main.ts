// Reads every layer of the reference files and compares it with what GDAL reads. Arguments narrow it to some paths.

import { readFileSync } from "node:fs";
import { sharedPath, skipReason } from "@geo/testing/environment";
import { openDataStore } from "../../src/index.js";
import { compare } from "./compare.js";
import { type Summary, summarize } from "./summary.js";

interface Expected extends Summary {
  readonly path: string;
  readonly layer: string;
  readonly needsEncoding?: string;
  readonly shapeType?: number;
}

const MULTIPATCH = 31;

async function check(expected: Expected): Promise<string[]> {
  try {
    const store = await openDataStore(sharedPath("data", "files", expected.path), { encoding: expected.needsEncoding });
    try {
      const isShapefile = expected.shapeType !== undefined && expected.shapeType !== MULTIPATCH;
      return compare(summarize(store.getFeatureSource(expected.layer), isShapefile), expected);
    } finally {
      store.close();
    }
  } catch (error) {
    return [String(error)];
  }
}

async function main(parts: readonly string[]): Promise<void> {
  const tally = new Map<string, { matched: number; total: number }>();
  for (const line of readFileSync(sharedPath("data", "files", "expected.jsonl"), "utf8")
    .trim()
    .split("\n")) {
    const expected: Expected = JSON.parse(line);
    if (!parts.every((part: string): boolean => expected.path.includes(part))) continue;
    const problems = await check(expected);
    for (const problem of problems) console.error(`${expected.path}, ${expected.layer}: ${problem}`);
    if (problems.length > 0) process.exitCode = 1;
    for (const group of [expected.path.split("/")[0], "total"]) {
      const { matched, total } = tally.get(group) ?? { matched: 0, total: 0 };
      tally.delete(group);
      tally.set(group, { matched: matched + (problems.length === 0 ? 1 : 0), total: total + 1 });
    }
  }
  for (const [group, { matched, total }] of tally)
    console.log(`${group.padEnd(14)} ${matched} of ${total} layers match`);
  if (tally.size === 0) throw new Error("No layer was checked");
}

const reason = skipReason(["shared"]);
if (reason === undefined) await main(process.argv.slice(2));
else console.log(`Skipped the file conformance check: it ${reason}`);
