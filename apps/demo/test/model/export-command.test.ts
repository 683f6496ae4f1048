import { expect, test } from "vitest";
import { exportCommand } from "../../src/model/export-command.js";

function layer(fileName, options = {}, more = {}) {
  const recipe = { kind: "file", fileName, format: "csv", typeName: "inner", needsName: false, set: { options } };
  return { name: fileName.split(".")[0], recipe, filter: "", style: {}, ...more };
}

test("an output never has the name of an input, and a name is never taken for a flag", () => {
  const reading = { delimiter: "\t", inferDates: false, plainQuotes: true };
  expect(exportCommand(layer("-a.csv", reading), { extension: ".csv" }).text).toBe(
    "geo convert ./-a.csv ./-a-2.csv --delimiter tab --no-infer-dates --plain-quotes --to-layer -a",
  );
});

test("there is no command for edits that it would make to other features, or in another order", () => {
  const { recipe } = layer("a.csv");
  const fix = (of, filter = "") => ({ kind: "fix", of, filter });
  for (const edited of [fix(recipe, "n = 1"), fix({ kind: "simplify", tolerance: 1, of: recipe, filter: "" })])
    expect(exportCommand(layer("a.csv", {}, { recipe: edited }), { extension: ".gpkg" })).toBeUndefined();
});

test("a map's flags go to their layers, and a difference that they cannot make is told", () => {
  const low = layer("low.csv", { crs: "EPSG:27700" }, { filter: "n > 1", style: { colorBy: "n", reverse: true } });
  const high = layer("high.csv", {}, { style: { colorBy: "kind" } });
  expect(exportCommand(high, { extension: ".png", picture: { layers: [low, high] } })).toEqual({
    text: 'geo map high.png low.csv high.csv --where "1:n > 1" --from-crs 1:EPSG:27700 --color-by 1:n --color-by 2:kind --reverse',
    toExport: [],
    caveat: "The command reverses the colours of every layer",
  });
});
