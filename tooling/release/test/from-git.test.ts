import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { geo, testCommandJob } from "./command-job.js";
import { followTutorial } from "./tutorial.js";
import { readText } from "./workspace.js";

// The command as npm installs it from the last commit. The tests run in turn, on that one install.

vi.setConfig({ testTimeout: 300_000 });

const folder = mkdtempSync(join(tmpdir(), "geo-from-git-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("the repository needs what the command's own package does", () => {
  const namesIn = (path) => Object.keys(JSON.parse(readText(path)).dependencies);
  expect(namesIn("package.json")).toEqual(namesIn("apps/cli/package.json"));
});

test("the tutorial works word for word, with the command that it installs", () => followTutorial(folder));

test("it has SQLite, the CRS database and proj4", () => {
  writeFileSync(join(folder, "towns.csv"), "lon,lat\n147.33,-42.88\n");
  geo(folder, "grid cells.gpkg --size 50km --crs EPSG:3577 --data towns.csv");
  expect(JSON.parse(geo(folder, "info cells.gpkg --json")).layers[0].crs.id).toBe("EPSG:3577");
  // Only proj4 has this projection.
  geo(folder, "convert towns.csv miller.shp --to-crs ESRI:54003");
});

testCommandJob(folder);
