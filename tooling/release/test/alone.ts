import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { describeWith } from "@geo/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { inEachNode } from "./nodes.js";
import { runPage } from "./pages.js";
import { HERE, LIBRARIES, runIn, TSC } from "./workspace.js";

const NAMES = LIBRARIES.map((folder) => basename(folder));
const io = { names: new Array(5).fill("Zürich"), svg: true };

/** What each script in consumer/alone gives. */
const IN_NODE = {
  // From cs2cs.
  referencing: [
    [1211047, 480285],
    [-13688111, 5974433],
  ],
  geometry: [9, 16],
  feature: [[500000, 0]],
  "data-utilities": 2,
  analysis: [7],
  grid: [16, "31", expect.stringContaining("npm install h3-js")],
  render: true,
  io: { ...io, png: expect.stringMatching(/^FormatError .*npm install @resvg\/resvg-wasm$/) },
  postgis: { calls: 1, code: "CONNECTION_FAILED" },
};
const IN_PAGE = { ...IN_NODE, io: { ...io, png: "PNG" } };

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The folders of a package and of all that it declares, without optional peers: what `npm install` of it alone gives. */
function closureOf(name, from, found = new Set()) {
  const folder = join(from, "node_modules", name);
  if (!existsSync(folder)) return from === dirname(from) ? found : closureOf(name, dirname(from), found);
  if (found.has(folder)) return found;
  found.add(folder);
  const { dependencies, optionalDependencies, peerDependencies = {}, peerDependenciesMeta } = manifestOf(folder);
  const peers = Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta?.[peer]?.optional);
  for (const other of [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers])
    closureOf(other, folder, found);
  return found;
}

/** Hard links take no time to make, and unlike symbolic ones do not lead back to the other packages. */
function link(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (entry.name !== "node_modules")
      (entry.isDirectory() ? link : linkSync)(join(from, entry.name), join(to, entry.name));
  }
}

/** Tries each library in a folder of `home` that has only its own dependencies, out of those installed in `project`. */
export function testEachAlone(project, home) {
  const folderOf = (name) => join(home, name);

  describe("each library alone", () => {
    beforeAll(() => {
      for (const name of NAMES) {
        const folder = folderOf(name);
        for (const each of closureOf(`@geo/${name}`, project)) link(each, join(folder, relative(project, each)));
        cpSync(join(HERE, "consumer/alone", `${name}.js`), join(folder, "main.js"));
        const files = {
          "package.json": '{ "type": "module" }',
          "types.ts": `export * from "@geo/${name}";`,
          "index.html": '<script type="module">globalThis.found = import("./main.js").then((m) => m.default)</script>',
        };
        for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
      }
    });

    test("has only what it needs", () => {
      const has = (name, other) => existsSync(join(folderOf(name), "node_modules", other));
      expect([has("geometry", "jsts"), has("referencing", "jsts"), has("grid", "@geo/io")]).toEqual([
        true,
        false,
        false,
      ]);
    });

    test("has types that compile in strict mode, without Node's", () => {
      const compilerOptions = { strict: true, noEmit: true, target: "es2023", module: "nodenext", types: [] };
      const files = NAMES.map((name) => `${name}/types.ts`);
      writeFileSync(join(home, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
      expect(runIn(home, process.execPath, TSC)).toBe("");
    });

    inEachNode((node) => {
      test.each(NAMES)("@geo/%s works", (name) => {
        const script = `process.on("warning", (warning) => { throw warning; });
          import("./main.js").then((main) => console.log(JSON.stringify(main.default)))`;
        expect(JSON.parse(runIn(folderOf(name), node, "-e", script))).toEqual(IN_NODE[name]);
      });
    });

    describeWith(["chromium"], "in a page that Vite has built, with no settings", () => {
      test.each(NAMES.filter((name) => name !== "postgis"))("@geo/%s works", async (name) => {
        expect(await runPage(folderOf(name))).toEqual(IN_PAGE[name]);
      });
    });
  });
}
