import { fileURLToPath } from "node:url";
import { run } from "@geo/testing";
import { expect, it } from "vitest";
import { writeFeaturesToBytes } from "../../src/index.js";
import { featuresOf } from "../features.js";

// Threads load what is built, so this runs a program on the built packages.
const PROGRAM = fileURLToPath(new URL("threaded.js", import.meta.url));

it("reprojects to the same bits and errors with a second thread, and reports its death", () => {
  const { death, writes, ...trials } = JSON.parse(run(process.execPath, [PROGRAM]));
  for (const [alone, { answers, ...helped }] of Object.values(trials)) expect(helped).toEqual(alone);

  expect(trials.plain[1]).toMatchObject({ batches: 20, answers: 20 });
  // The thread has read on to the batch that cannot be read, but the earlier fault is the one that is told.
  expect(trials.beyondPole[1]).toMatchObject({ batches: 10, error: expect.stringContaining("Feature sites.100") });
  expect(trials.unreadable[1]).toMatchObject({ batches: 12, answers: 12, error: expect.stringContaining("batch 12") });
  // A check of the round trip is no part of a transform's text, so no thread could be told of it.
  expect(trials.checked[1].answers).toBeUndefined();
  expect(death.error).toMatch(/^THREAD_FAILED/);
  expect(writes).toEqual([false, false, true].map((isStarted) => ({ isStarted, isRunning: false })));
}, 120_000);

it("refuses a number of threads that is no whole number from 1", async () => {
  await expect(writeFeaturesToBytes(featuresOf("n:Integer", []), "a.csv", { threads: 0 })).rejects.toMatchObject({
    code: "INVALID_OPTION",
    option: "threads",
  });
});
