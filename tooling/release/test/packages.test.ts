import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { writeSampleData } from "@geo/examples/sample-data";
import { publint } from "publint";
import { build } from "vite";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { testThreads } from "./threads.js";
import { followTutorial } from "./tutorial.js";
import { HERE, LIBRARIES, PUBLISHED, ROOT, runIn, TSC } from "./workspace.js";

// The packages as users get them: packed, and installed with npm outside the checkout.

vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const home = mkdtempSync(join(tmpdir(), "geo-packages-"));
const project = join(home, "project");
const tarball = (folder) => join(home, `${basename(folder)}.tgz`);
const JOB =
  "--shape hexagon --size 50km --crs EPSG:3577 --mask outline.geojson --points towns.csv --stat count --stat sum:population";

function install(folder, ...packages) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  runIn(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
}

const geo = (folder, line) => runIn(folder, join(folder, "node_modules/.bin/geo"), ...line.split(" "));

beforeAll(async () => {
  for (const folder of PUBLISHED)
    runIn(ROOT, "npm", "run", "-s", "pnpm", "--", "-C", folder, "pack", "--out", tarball(folder));
  install(project, ...PUBLISHED.map(tarball));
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

testThreads(project);

test("@geo/referencing works alone, without jsts", () => {
  const folder = join(home, "alone");
  install(folder, tarball("referencing"));
  const script = `import { findMathTransform } from "@geo/referencing";
    console.log(findMathTransform("EPSG:4269", "EPSG:3005").transform([-123.1, 49.3]).map(Math.round).join())`;
  // From cs2cs.
  expect(runIn(folder, process.execPath, "--input-type=module", "-e", script)).toBe("1211047,480285\n");
  expect(existsSync(join(folder, "node_modules/jsts"))).toBe(false);
});

test("without the PNG renderer, @geo/io draws SVG and says what PNG needs", () => {
  const folder = join(home, "no-png");
  install(folder, ...LIBRARIES.map(tarball));
  cpSync(join(project, "outline.geojson"), join(folder, "outline.geojson"));
  const script = `import { openDataStore, writeFeatures } from "@geo/io";
    const outline = (await openDataStore("outline.geojson")).getFeatureSource();
    await writeFeatures(outline, "a.svg");
    await writeFeatures(outline, "a.png").catch(({ name, message }) => console.log(name, message));`;
  const said = runIn(folder, process.execPath, "--input-type=module", "-e", script);
  expect(said).toMatch(/^FormatError .*npm install @resvg\/resvg-wasm\n$/);
});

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

test("the tutorial works word for word, with the command that it installs from git", () => {
  const folder = join(home, "from-git");
  mkdirSync(folder);
  followTutorial(folder);
  for (const name of ["outline.geojson", "towns.csv"]) cpSync(join(project, name), join(folder, name));
  geo(folder, `grid cells.gpkg ${JOB}`);
  expect(JSON.parse(geo(folder, "info cells.gpkg --json")).layers[0].crs.id).toBe("EPSG:3577");
  geo(folder, "map cells.png cells.gpkg --color-by count --width 200");
  // Only proj4 has this projection.
  geo(folder, "convert towns.csv miller.shp --to-crs ESRI:54003");
});
