import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { writeSampleData } from "@geo/examples/sample-data";
import { publint } from "publint";
import { build } from "vite";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { testEachAlone } from "./alone.js";
import { geo, testCommandJob } from "./command-job.js";
import { testThreads } from "./threads.js";
import { HERE, PUBLISHED, ROOT, runIn, TSC } from "./workspace.js";

// The packages as users get them: packed, and installed with npm outside the checkout.

vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const home = mkdtempSync(join(tmpdir(), "geo-packages-"));
const project = join(home, "project");
const JOB =
  "--shape hexagon --size 50km --crs EPSG:3577 --mask outline.geojson --points towns.csv --stat count --stat sum:population";

beforeAll(async () => {
  const filters = PUBLISHED.flatMap((folder) => ["--filter", `./${folder}`]);
  runIn(ROOT, "npm", "run", "-s", "pnpm", "--", ...filters, "pack", "--pack-destination", home);
  const tarballs = readdirSync(home).map((name) => join(home, name));
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  runIn(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...tarballs);
  cpSync(join(HERE, "consumer"), project, { recursive: true });
  await writeSampleData(project);
});
afterAll(() => rmSync(home, { recursive: true }));

test.each(PUBLISHED)("%s passes publint, and has a README and a licence", async (folder) => {
  const pkgDir = join(project, "node_modules/@geo", basename(folder));
  expect((await publint({ pkgDir, pack: false, level: "warning" })).messages).toEqual([]);
  expect(readdirSync(pkgDir)).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
});

test("a strict TypeScript project compiles, and gets the same cells as the command", () => {
  const compilerOptions = { strict: true, skipLibCheck: false, target: "es2023", module: "nodenext", types: [] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main-job.ts"] }));
  runIn(project, process.execPath, TSC);
  runIn(project, process.execPath, "main-job.js");
  geo(project, `grid command.gpkg ${JOB}`);
  const [ours, theirs] = ["libraries", "command"].map((name) => geo(project, `convert ${name}.gpkg - --to-format csv`));
  expect(ours.split("\n").length).toBeGreaterThan(1000);
  expect(ours).toBe(theirs);
});

testCommandJob(project);
testThreads(project);
testEachAlone(project, join(home, "alone"));

/** In kB, minified and gzipped. docs/architecture.md lists them. */
const BUDGETS = { "only-lattice.js": 10, "only-core.js": 15, "only-transform.js": 100, "only-grid.js": 200 };

test.each(Object.entries(BUDGETS))("a Vite build of %s is within %i kB", async (entry, budget) => {
  const rolldownOptions = { input: join(project, entry), preserveEntrySignatures: "strict" };
  const { output } = await build({
    root: project,
    configFile: false,
    logLevel: "error",
    build: { write: false, rolldownOptions },
  });
  const modules = output
    .flatMap((chunk) => Object.entries(chunk.modules ?? {}))
    .filter(([, { renderedLength }]) => renderedLength > 0);
  expect(modules.length).toBeGreaterThan(10);
  expect(
    modules.map(([id]) => id).filter((id) => /generated|sqlite|iconv|geotiff|fflate|browser-external/.test(id)),
  ).toEqual([]);
  const size = gzipSync(output.map(({ code }) => code).join("")).length / 1000;
  process.stdout.write(`${entry}: ${size.toFixed(1)} kB gzipped\n`);
  expect(size).toBeLessThanOrEqual(budget);
});
