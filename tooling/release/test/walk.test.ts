import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { scratchFolder } from "@geo/testing";
import { expect, test } from "vitest";
import { walk } from "./walk/walk.js";
import { LIBRARIES, ROOT } from "./workspace.js";

// It runs the built packages. For one of them: `vitest run walk -t "@geo/grid "`.

let walked: ReturnType<typeof walk> | undefined;

test.for(LIBRARIES.map((folder) => basename(folder)))(
  "@geo/%s answers null, NaN, huge numbers and the wrong kind of argument with a result or a GeoError",
  { timeout: 600_000 },
  async (name, { task }) => {
    // Starting takes as long as a small package does, so one walk serves all the packages that were asked for.
    const asked = task.file.tasks.flatMap((each) => (each.mode === "run" && /^@geo\/(\S+)/.exec(each.name)?.[1]) || []);
    walked ??= walk(ROOT, scratchFolder(), { pattern: `^(${asked.join("|")})[. ]` });
    const { labels, faults } = await walked;
    const isOwn = (line) => new RegExp(`^${name}[. ]`).test(line);
    expect(labels.filter(isOwn)).not.toEqual([]);
    expect(faults.filter(isOwn).join("\n")).toBe("");
  },
);

test("the walk names a raw error, a hang and a dead process, in a package that it has never met", async () => {
  const root = scratchFolder();
  const files = {
    "api/faulty.txt": `
      export function sound(n: number): number;
      export function raw(options?: { size?: number }): void;
      export class Loop { constructor(n: number); run(n: number): void; }
      export const die: (n: number) => void;`,
    "packages/faulty/package.json": '{ "exports": { ".": { "default": "./index.mjs" } } }',
    "packages/faulty/index.mjs": `
      export const sound = (n) => n;
      export const raw = (options) => void (options?.size === null && options.size.length);
      export class Loop { run(n) { while (n === Infinity); } }
      export const die = (n) => void (n === 1e308 && process.exit(1));`,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const { faults } = await walk(root, scratchFolder(), { patience: 3000 });
  expect(faults).toEqual([
    expect.stringMatching(/^faulty raw\(options.size = null\): TypeError/),
    "faulty Loop#run(n = Infinity): hangs",
    expect.stringMatching(/^faulty die\(n = 1e308\): the process dies/),
  ]);
});
