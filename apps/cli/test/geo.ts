import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "@geo/testing";
import { expect } from "vitest";

export const GEO = fileURLToPath(new URL("../bin/geo.js", import.meta.url));

const split = (line) => line.match(/"[^"]*"|\S+/g)?.map((word) => word.replace(/^"|"$/g, "")) ?? [];

/** A folder with these files, in which the built command runs. */
export function workplace(files = {}) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const run = (line, input?) => spawnSync(process.execPath, [GEO, ...split(line)], { cwd, input, encoding: "utf8" });
  const list = () => readdirSync(cwd).sort();
  return {
    run,
    list,
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    start: (line) => spawn(process.execPath, [GEO, ...split(line)], { cwd }),
    ok(line, input?) {
      const result = run(line, input);
      expect(result.status, result.stderr).toBe(0);
      return result;
    },
    /** The features that a command prints. */
    features(line) {
      const lines = this.ok(line).stdout.split("\n").filter(Boolean);
      return lines.map((text) => JSON.parse(text));
    },
    /** Checks that a command fails with one line of explanation, and changes no file. */
    refuses(line, status, words) {
      const before = list();
      const { status: found, stdout, stderr } = run(line);
      expect(stderr).toMatch(/^geo: .*\n$/);
      expect(stderr).toContain(words);
      expect([found, stdout, list()]).toEqual([status, "", before]);
    },
  };
}

export function geoJSON(...features) {
  const members = features.map(([properties, type, coordinates]) => ({
    type: "Feature",
    properties,
    geometry: { type, coordinates },
  }));
  return JSON.stringify({ type: "FeatureCollection", features: members });
}

export const rectangle = (w, s, e, n) => [
  [
    [w, s],
    [e, s],
    [e, n],
    [w, n],
    [w, s],
  ],
];
