import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, onTestFinished, test } from "vitest";
import { type Requirement, skipReason } from "./environment.js";

/** A suite that is skipped, with the reason printed, where something that it needs is absent. */
export function describeWith(requirements: readonly Requirement[], title: string, body: () => void): void {
  const reason = skipReason(requirements);
  if (reason === undefined) {
    describe(title, body);
    return;
  }
  process.stderr.write(`Skipped "${title}": it ${reason}\n`);
  test(title, ({ skip }) => skip(reason));
}

/** An empty folder that is removed when the calling test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "geo-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
