import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "@geo/testing";

const GEO = join(dirname(createRequire(import.meta.url).resolve("@geo/cli/package.json")), "bin/geo.js");

/** Runs lines of `geo` in a shell, in a folder of these files. */
export async function runCommand(lines, files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const script = `set -e; node=$1; cli=$2; geo() { "$node" "$cli" "$@"; }\n${lines}`;
  const { stderr } = await promisify(execFile)("sh", ["-c", script, "sh", process.execPath, GEO], { cwd });
  return { stderr, path: (name) => join(cwd, name), read: (name) => readFileSync(join(cwd, name)) };
}
