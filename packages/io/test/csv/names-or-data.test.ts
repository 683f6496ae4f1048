import { expect, test } from "vitest";
import { openDataStore } from "../../src/index.js";

async function warningsOf(text, options) {
  using store = await openDataStore({ "a.csv": new TextEncoder().encode(text) }, options);
  return [...store.warnings];
}

test.each([
  ["Paris,France\nOslo,Norway\nLyon,France\n", "France"],
  ["Paris,FR\nOslo,NO\n", "FR"],
  ["Ann,ann@example.org\nBo,bo@example.org\n", "ann@example.org"],
])("a first row of words that looks like data brings a warning: %j", async (text, value) => {
  expect(await warningsOf(text)).toEqual([expect.stringContaining(`line 1 is taken for the names, though "${value}"`)]);
  for (const headerLine of [0, 1]) expect(await warningsOf(text, { headerLine })).toEqual([]);
});

test.each([
  "town,country\nOslo,Norway\nLyon,France\n",
  "Country,ISO\nNorway,NOR\nFrance,FRA\n",
  "NAME,CTY\nNorway,NOR\nFrance,FRA\n",
  "town,people\ntown,500\ncity,9000\n",
])("plain names bring none: %j", async (text) => {
  expect(await warningsOf(text)).toEqual([]);
});
