import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { scratchFolder } from "@geo/testing";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { GEO, LIBRARIES, ROOT, readText, runIn } from "./workspace.js";

// A change to an export or a flag fails here until `pnpm api` has put it in the reports in api/.

/** The entries whose names are no promise: docs/conventions.md says which. */
const UNPROMISED = /\.internal$|^(?!feature\.).*\.thread$/;

const ENTRY_POINTS = LIBRARIES.flatMap((folder) =>
  Object.entries(JSON.parse(readText(`${folder}/package.json`)).exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => ({
      name: basename(folder) + path.slice(1).replace("/", "."),
      folder,
      types: join(ROOT, folder, types),
    })),
).filter(({ name }) => !UNPROMISED.test(name));

function configure({ folder, types }, reportFolder) {
  const compilerOptions = { module: "nodenext", target: "esnext", strict: true, skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, folder, "package.json"),
    configObject: {
      projectFolder: join(ROOT, folder),
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: "report",
        reportFolder,
        reportTempFolder: reportFolder,
      },
    },
  });
}

/** The exports without a doc comment. One comment serves all the overloads of a function. */
function undocumentedIn(report) {
  const exports = [...report.matchAll(/^\/\/ @public(.*)\nexport (?:abstract )?\w+ (\w+)/gm)];
  const documented = exports.filter(([, marks]) => !marks.includes("(undocumented)")).map(([, , name]) => name);
  return exports.map(([, , name]) => name).filter((name) => !documented.includes(name));
}

test("an export without a doc comment is noticed", () => {
  const report = [
    "// @public\nexport function a(): void;",
    "// @public (undocumented)\nexport function a(x: 1): void;",
    "// @public (undocumented)\nexport abstract class B {}",
  ];
  expect(undocumentedIn(report.join("\n\n"))).toEqual(["B"]);
});

/** A report also declares the types that its exports mention. Those of the internal entry are only named. */
function withoutInternals(report, folder) {
  const path = `${folder}/src/internal.ts`;
  const names = existsSync(join(ROOT, path)) ? readText(path).match(/\b[A-Z]\w+(?=,| \})/g) : [];
  const nameOf = (declaration) => /^(?:class|interface|type) (\w+)/.exec(declaration)?.[1];
  return report
    .split(/\n\n(?=\S)/)
    .map((part) => (names.includes(nameOf(part)) ? `type ${nameOf(part)} = any; // internal` : part))
    .join("\n\n");
}

let compilerState: CompilerState | undefined;

test.each(ENTRY_POINTS)("$name has the API of its report", async (entry) => {
  const folder = scratchFolder();
  const config = configure(entry, folder);
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: ENTRY_POINTS.map(({ types }) => types) });
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const [, code] = /```ts\n(.*)```/s.exec(readFileSync(join(folder, "report.api.md"), "utf8"));
  expect(undocumentedIn(code), "lack a doc comment").toEqual([]);
  const declarations = code.replace(/^ *\/\/.*\n/gm, "").replace(/\n{3,}/g, "\n\n");
  await expect(`${withoutInternals(declarations.trim(), entry.folder)}\n`).toMatchFileSnapshot(
    join(ROOT, "api", `${entry.name}.txt`),
  );
});

test.each(LIBRARIES)("%s needs exact versions of the other libraries, whose internal entries may change", (folder) => {
  const { dependencies = {} } = JSON.parse(readText(`${folder}/package.json`));
  const siblings = Object.entries(dependencies).filter(([name]) => name.startsWith("@geo/"));
  expect(siblings.filter(([, range]) => range !== "workspace:*")).toEqual([]);
});

test("the command has the flags of its report", async () => {
  const help = (...args) => runIn(ROOT, process.execPath, GEO, ...args, "--help");
  const commands = [...help().matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  const flags = commands.map((name) => {
    const text = help(name);
    return [text.split("\n")[0], ...text.match(/^ {2}-\S+( [-<[]\S+)*/gm)].join("\n");
  });
  await expect(`${flags.join("\n\n")}\n`).toMatchFileSnapshot(join(ROOT, "api/cli.txt"));
});
