import { expect, it } from "vitest";
import { readPath } from "../text-layers.js";
import { dbfFile } from "./raw-files.js";

const TEXT = `Caf\xe9\r\n${"long ".repeat(200)}`;
const memoFile = (header, block) => Buffer.from(header.padEnd(512, "\0") + block, "latin1");
// The text has 1,006 bytes, or 0x3ee.
const dBaseIV = memoFile(`${"\0".repeat(20)}\0\x01`, `\xff\xff\x08\0\xf6\x03\0\0${TEXT}rubbish`);
const foxPro = memoFile("\0\0\0\0\0\0\0\x40", `\0\0\0\x01\0\0\x03\xee${TEXT}rubbish`);
const table = (cell) => dbfFile([`notes M ${cell.length}`], [[cell], [""]], { ldid: 3 });

it.each([
  ["dBASE III", "         1", { "a.dbt": memoFile("", `${TEXT}\x1a\x1arubbish`) }],
  ["dBASE IV", "0000000002", { "a.dbt": dBaseIV }],
  ["FoxPro", "         8", { "a.fpt": foxPro }],
  ["Visual FoxPro", "\x08\0\0\0", { "a.FPT": foxPro }],
])("reads the memos of %s", async (_, cell, files) => {
  const { rows, warnings } = await readPath({ "a.dbf": table(cell), ...files });
  expect([rows, warnings]).toEqual([[[TEXT], [null]], []]);
});

it("names the record whose memo is cut short", async () => {
  const files = { "a.dbf": table("         8"), "a.fpt": foxPro.subarray(0, 600) };
  await expect(readPath(files)).rejects.toThrow('record 1, field notes: "8" is not a place in the memo file');
});

it("reads dates that have slashes month first, as GDAL does", async () => {
  expect((await readPath({ "a.dbf": dbfFile(["day D 10"], [["01/31/2024"]]) })).rows).toEqual([["2024-01-31"]]);
});
