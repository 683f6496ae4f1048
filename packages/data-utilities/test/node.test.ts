import { writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { checkDirectory, checkFileReadable, excludeFilters, includeFilters } from "@geo/data-utilities/node";
import { scratchFolder } from "@geo/testing";
import { expect, test, vi } from "vitest";

test("only a file that exists is readable, and only a directory passes for one", () => {
  const folder = scratchFolder();
  const file = join(folder, ".a.txt");
  writeFileSync(file, "");
  const log = vi.fn();
  expect([checkFileReadable(file, log), checkFileReadable(pathToFileURL(file))]).toEqual([true, true]);
  expect(log).toHaveBeenCalledWith(`${file}: file true, readable true, writable true, hidden true`);
  expect([folder, join(folder, "b"), join(file, "c")].map((path) => checkFileReadable(path))).toEqual([
    false,
    false,
    false,
  ]);
  expect(checkDirectory(`${folder}/x/.././`)).toBe(folder + sep);
  for (const path of [file, join(folder, "b")])
    expect(() => checkDirectory(path)).toThrow(`${path} is not a directory`);
});

test("filters of file names combine", () => {
  const names = ["a.shp", "a.dbf", "a.txt", "old.shp"];
  const wanted = includeFilters(...[".shp", ".dbf"].map((end) => (name) => name.endsWith(end)));
  expect(names.filter(excludeFilters(wanted, (name) => name.startsWith("old")))).toEqual(["a.shp", "a.dbf"]);
});
