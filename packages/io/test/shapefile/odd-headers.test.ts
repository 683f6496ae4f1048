import { expect, it } from "vitest";
import { readPath } from "../text-layers.js";
import { dbfFile, point, shapeFiles } from "./raw-files.js";

it.each([
  ["dBASE IV's version 4", ({ "a.dbf": dbf }) => dbf.writeUInt8(4, 0)],
  ["no type for a field", ({ "a.dbf": dbf }) => dbf.writeUInt8(0, 43)],
  ["plain text in a memo field", ({ "a.dbf": dbf }) => dbf.write("M", 43)],
  ["one row too many counted", ({ "a.dbf": dbf }) => dbf.writeUInt32LE(3, 4)],
  [
    "spaces in place of the mark that ends the fields",
    (files) => {
      files["a.dbf"] = Buffer.concat([
        files["a.dbf"].subarray(0, 96),
        Buffer.alloc(40, " "),
        files["a.dbf"].subarray(97),
      ]);
      files["a.dbf"].writeUInt16LE(136, 8);
    },
  ],
  [
    "sizes in bytes instead of words",
    (files) => {
      for (const file of [files["a.shp"], files["a.shx"]]) file.writeInt32BE(file.length, 24);
    },
  ],
])("reads all of a shapefile whose headers have %s", async (_, spoil) => {
  const table = dbfFile(
    ["name C 20", "n N 5"],
    [
      ["a", "1"],
      ["b", "#N/A"],
    ],
  );
  const files = { ...shapeFiles(1, [point(1, 2), point(3, 4)]), "a.dbf": table };
  spoil(files);
  expect((await readPath(files)).rows).toEqual([
    ["POINT (1 2)", "a", 1],
    ["POINT (3 4)", "b", null],
  ]);
});
