import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { codeIn, readSections } from "@geo/examples/page";
import { writeSampleData } from "@geo/examples/sample-data";
import { readFeatures } from "@geo/io";
import { scratchFolder } from "@geo/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { GEO, HERE, PUBLISHED, ROOT, readText, runIn, TSC } from "./workspace.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...PUBLISHED.map((folder) => `${folder}/README.md`),
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md"));

/** It installs the command, so it is followed in packages.test.ts. */
const TUTORIAL = "docs/tutorial.md";
const RECIPES = "docs/recipes.md";

const blocksOf = (page, language) => readSections(page).flatMap(({ blocks }) => codeIn(blocks, language));

// Inside this package, so that the examples import the built packages as users do.
const compiled = join(HERE, ".examples");
const fileOf = (page, i) => join(compiled, `${page.replaceAll("/", "_")}.${i + 1}`);
const home = mkdtempSync(join(tmpdir(), "geo-manual-"));
/** All pages' commands share one folder, as a reader's do, so no two may write the same file. */
const [commands, code] = [join(home, "commands"), join(home, "code")];
let complaints = "";

beforeAll(async () => {
  rmSync(compiled, { recursive: true, force: true });
  mkdirSync(compiled);
  for (const page of PAGES)
    for (const [i, text] of blocksOf(page, "ts").entries()) writeFileSync(`${fileOf(page, i)}.mts`, text);
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: "es2023",
    lib: ["esnext", "dom"],
    module: "nodenext",
    types: ["node"],
  };
  writeFileSync(join(compiled, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  try {
    runIn(compiled, process.execPath, TSC);
  } catch (error) {
    complaints = error.message;
  }
  await writeSampleData(join(commands, "out"));
  cpSync(commands, code, { recursive: true });
}, 300_000);

afterAll(() => {
  for (const folder of [compiled, home]) rmSync(folder, { recursive: true });
});

/** Runs a page's examples in turn, in one process. `before` is a statement to run before each. */
function runExamples(page, folder, before = "") {
  const script = `
    import { mkdtempSync } from "node:fs";
    import { pathToFileURL } from "node:url";
    const home = process.cwd();
    for (const file of process.argv.slice(1)) {
      ${before};
      await import(pathToFileURL(file));
    }
    console.log("\\nall ran");`;
  const files = blocksOf(page, "ts").map((_, i) => `${fileOf(page, i)}.mjs`);
  expect(runIn(folder, process.execPath, "--input-type=module", "-e", script, ...files)).toMatch(/all ran\n$/);
}

const commandsOf = (page) => blocksOf(page, "sh").filter((text) => /npx geo/.test(text) && !/npm /.test(text));

function runCommands(page) {
  const script = `npx() { shift; "$0" "${GEO}" "$@"; }\n${commandsOf(page).join("")}`;
  runIn(commands, "bash", "-euo", "pipefail", "-c", script, process.execPath);
}

/** A map as its text, and any other file as its rows. */
async function contentOf(path) {
  if (/\.(svg|html)$/.test(path)) return readFileSync(path, "utf8");
  const source = await readFeatures(path);
  const { schema } = source;
  const names = schema.attributeDescriptors.filter((_, i) => i !== schema.geometryIndex).map((each) => each.localName);
  const rows = [names.join()];
  for await (const feature of source)
    rows.push([...names.map((name) => feature.getAttribute(name)), feature.getDefaultGeometry()].join());
  await source.close();
  return rows.join("\n");
}

const others = PAGES.filter((page) => page !== TUTORIAL && page !== RECIPES);

test("the TypeScript examples compile in strict mode", () => {
  expect(complaints).toBe("");
});

test.each(others.filter((page) => blocksOf(page, "ts").length > 0))(
  "the examples of %s run, each in an empty folder",
  (page) => runExamples(page, scratchFolder(), 'process.chdir(mkdtempSync(home + "/example-"))'),
);

describe.skipIf(process.platform === "win32")("on the sample data", { timeout: 600_000 }, () => {
  test.each(others.filter((page) => commandsOf(page).length > 0))("the commands of %s run", (page) =>
    runCommands(page),
  );

  test("each recipe's code writes the same data and the same map as its commands", async () => {
    runCommands(RECIPES);
    runExamples(RECIPES, code);
    const recipes = readSections(RECIPES).filter(({ blocks }) => blocks.length > 0);
    expect(recipes.length).toBeGreaterThan(3);
    for (const { title, blocks, images } of recipes) {
      expect([blocks.map(({ language }) => language), images.length], title).toEqual([["sh", "ts"], 1]);
      const written = [...blocks[1].code.matchAll(/writeFeatures\(.*"(out\/[^"]+)"/g)].map(([, path]) => path);
      expect(written.join(), title).toMatch(/\.(svg|html)/);
      for (const path of written) {
        const [ours, theirs] = [await contentOf(join(code, path)), await contentOf(join(commands, path))];
        // A difference between megabytes would take minutes to print.
        expect.soft(ours === theirs, `${title}: ${path} is the same`).toBe(true);
      }
    }
  });
});

test("every link leads to a file, and to a heading that it has", () => {
  const prose = (page) => readText(page).replace(/^ *```.*?^ *```$/gms, "");
  const anchorsOf = (page) =>
    [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (anchor !== "" && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
