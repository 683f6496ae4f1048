// Usage: conformance [--verbose] [name of a check …]
import { parseArgs } from "node:util";
import { skipReason } from "@geo/testing/environment";
import type { Check, Tally } from "./check.js";
import { geotoolsScripts } from "./geotools-scripts.js";
import { gigs } from "./gigs.js";
import { grids } from "./grids.js";
import { helmert } from "./helmert.js";
import { projectedCRSs } from "./projected-crs.js";

const CHECKS: readonly Check[] = [
  // One line for each check.
  gigs,
  grids,
  helmert,
  geotoolsScripts,
  projectedCRSs,
];

const { values, positionals } = parseArgs({ options: { verbose: { type: "boolean" } }, allowPositionals: true });

function report({ title, passed, total, required = 1, failures = [] }: Tally): void {
  const isEnough = total > 0 && passed / total >= required;
  const share = `${((100 * passed) / total).toFixed(2)}%, needs ${Number((100 * required).toFixed(2))}%`;
  console.log(`  ${isEnough ? "ok  " : "FAIL"} ${title}: ${passed} of ${total} (${share})`);
  for (const failure of failures.slice(0, values.verbose ? undefined : isEnough ? 0 : 20)) {
    console.log(`         ${failure}`);
  }
  if (!isEnough) process.exitCode = 1;
}

const names = CHECKS.map(({ name }) => name);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no check "${unknown}". The checks are: ${names.join(", ")}`);

for (const check of CHECKS.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  const reason = skipReason(check.requires ?? []);
  console.log(reason ? `${check.name}: skipped, ${reason}` : check.name);
  if (!reason) (await check.run()).forEach(report);
}
