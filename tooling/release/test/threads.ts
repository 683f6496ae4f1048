import { join } from "node:path";
import { describeWith } from "@geo/testing";
import { expect, test } from "vitest";
import { inEachNode } from "./nodes.js";
import { runPage } from "./pages.js";
import { runIn } from "./workspace.js";

/** Runs consumer/threads, which lies in `project`, on whichever packages are installed there. */
export function testThreads(project) {
  const root = join(project, "threads");

  function expectTheSame({ one, two, answers, picture }) {
    for (const cells of one) {
      expect(cells.reduce(([count, sum], cell) => [count + cell[0], sum + cell[1]])).toEqual([
        40_000,
        (40_000 * 40_001) / 2,
      ]);
    }
    expect(one).toHaveLength(2);
    expect(picture).toBe("PNG");
    expect(two).toEqual(one);
    expect(answers, "parts that a worker totalled").toBeGreaterThan(0);
  }

  inEachNode((node) => {
    test("the libraries total on threads with no setting up, and write GeoParquet and a PNG", () => {
      expectTheSame(JSON.parse(runIn(root, node, "--input-type=module", "-e", 'import "./node.js"')));
    });
  });

  describeWith(["chromium"], "in a page that Vite has built", () => {
    test("they do the same, and a thread that dies gives an error", async () => {
      const found = await runPage(root, { worker: { format: "es" } });
      expectTheSame(found);
      expect(found.death).toBe("THREAD_FAILED");
    });
  });
}
