import { expect, test } from "vitest";
import { createPacer } from "../src/index.js";

test("a paced loop reports progress and can be cancelled from the event loop", async () => {
  const controller = new AbortController();
  const reports = [];
  const pacer = createPacer({ signal: controller.signal, onProgress: (progress) => reports.push(progress) }, 7);
  setTimeout(() => controller.abort(new Error("enough")));
  const loop = async () => {
    for (;;) if (pacer.isDue()) await pacer.pause(3);
  };
  await expect(loop()).rejects.toThrow("enough");
  expect(reports[0]).toEqual({ done: 3, total: 7 });
});

test("a task that is cancelled already never starts", () => {
  expect(() => createPacer({ signal: AbortSignal.abort(new Error("too late")) })).toThrow("too late");
});
