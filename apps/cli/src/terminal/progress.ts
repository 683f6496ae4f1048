import type { Progress } from "@geo/feature";
import { countOf } from "@geo/referencing/internal";
import { showStatus } from "./messages.js";

/** Work that ends sooner shows nothing. */
const DELAY_MS = 400;
const REDRAW_MS = 100;
const WIDTH = 24;

/** An `onProgress` that draws a bar on a terminal, or a count of `noun`s where the total is unknown. */
export function progressBar(label: string, noun: string, findTotal?: () => number): (progress: Progress) => void {
  let known: number | undefined;
  let due = performance.now() + DELAY_MS;
  return ({ done, scanned, total: given }) => {
    if (!process.stderr.isTTY || performance.now() < due) return;
    known ??= findTotal?.();
    const total = given ?? known;
    due = performance.now() + REDRAW_MS;
    const read = scanned === undefined ? "" : ` (${countOf(scanned, "row")} read)`;
    showStatus(`${label} ${total ? bar(Math.min(1, done / total)) : countOf(done, noun)}${read}`);
  };
}

function bar(share: number): string {
  return `${"█".repeat(Math.round(share * WIDTH)).padEnd(WIDTH, "░")} ${Math.floor(100 * share)}%`;
}
