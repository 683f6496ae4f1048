import { describe, expect, it } from "vitest";
import { readAll } from "../features.js";
import { dbfFile } from "./raw-files.js";

async function column(field, cells) {
  const { schema, rows, warnings } = await readAll({
    "a.dbf": dbfFile(
      [field],
      cells.map((cell) => [cell]),
    ),
  });
  return { binding: schema.getDescriptor(0).binding, values: rows.flat(), warnings };
}

describe("values", () => {
  it.each([
    ["A N 9", ["  12", "-0", "****", "", "7.00"], "Integer", [12, 0, null, null, 7]],
    ["A N 9", ["1", "2.5"], "Double", [1, 2.5]],
    ["A N 18", ["9007199254740993", "5"], "Long", [9007199254740993n, 5]],
    ["A N 20", ["5"], "Double", [5]],
    ["A N 20", ["-9223372036854775807"], "Long", [-9223372036854775807n]],
    ["A N 24", ["123456789012345678901"], "String", ["123456789012345678901"]],
    ["A F 19 11", ["1.50000000000e+002", "1,25", "-1.#IND00", "."], "Double", [150, 1.25, null, null]],
    ["A L 1", ["T", "y", "n", "?", ""], "Boolean", [true, true, false, null, null]],
    ["A D 8", ["20240229", "02410101", "00000000", ""], "LocalDate", ["2024-02-29", "0241-01-01", null, null]],
    ["A C 300", [" x y ", "z\0junk", "", "w".repeat(300)], "String", ["x y", "z", null, "w".repeat(300)]],
    ["A I 4", ["\xfe\xff\xff\xff"], "Integer", [-2]],
    // Julian day 2451545 is 1 January 2000.
    ["A T 8", ["\x59\x68\x25\0\xe8\x03\0\0"], "LocalDateTime", ["2000-01-01T00:00:01"]],
  ])("reads %s holding %j", async (field, cells, binding, values) => {
    expect(await column(field, cells)).toEqual({ binding, values, warnings: [] });
  });

  it("warns of an impossible date", async () => {
    const warnings = ["a.dbf, field A: values that are not dates were read as null"];
    expect(await column("A D 8", ["19000229"])).toMatchObject({ values: [null], warnings });
  });

  it("names the record and field of a value that is not a number", async () => {
    await expect(column("LANES N 4", ["1", "two"])).rejects.toThrow(
      'a.dbf, record 2, field LANES: "two" is not an Integer',
    );
  });

  it("renames repeated fields, and is not harmed by __proto__", async () => {
    const fields = ["A C 1", "A C 1", "A1 C 1", "__proto__ C 1"];
    const { schema, rows } = await readAll({ "a.dbf": dbfFile(fields, [["1", "2", "3", "4"]]) });
    expect(schema.attributeDescriptors.map(({ localName }) => localName)).toEqual(["A", "A2", "A1", "__proto__"]);
    expect(rows).toEqual([["1", "2", "3", "4"]]);
  });
});

describe("encodings", () => {
  async function text(bytes, { cpg, ldid, encoding } = {}) {
    const sidecar = cpg === undefined ? {} : { "a.CPG": Buffer.from(cpg) };
    const { rows, warnings } = await readAll(
      { "a.dbf": dbfFile(["A C 5"], [[bytes]], { ldid }), ...sidecar },
      { encoding },
    );
    return [rows[0][0], ...warnings];
  }

  it.each([
    ["UTF8", "\xc3\xa9", "é"],
    ["\ufeff65001\r\n", "\xc3\xa9", "é"],
    ["ANSI 1251", "\xdf", "Я"],
    ["88592", "\xb1", "ą"],
    ["1252", "\x80", "€"],
    ["OEM 866", "\x9f", "Я"],
    ["cp437", "\x82", "é"],
    ["SJIS", "\x93\xfa", "日"],
    ["LDID/77", "\xd6\xd0", "中"],
  ])("understands a .cpg that says %j", async (cpg, bytes, expected) => {
    expect(await text(bytes, { cpg })).toEqual([expected]);
  });

  it("prefers the option, then the .cpg, then the language driver, then UTF-8", async () => {
    expect(await text("\xe0", { encoding: "1253", cpg: "1251", ldid: 0xc8 })).toEqual(["ΰ"]);
    expect(await text("\xe0", { cpg: "1251", ldid: 0xc8 })).toEqual(["а"]);
    expect(await text("\xe0", { ldid: 0xc8 })).toEqual(["ŕ"]);
    expect(await text("\xc3\xa0")).toEqual(["à"]);
  });

  it("warns when it guesses, doubts or cannot decode", async () => {
    const hint = expect.stringContaining('the "encoding" option');
    expect(await text("caff\xe8")).toEqual(["caffè", hint]);
    expect(await text("\xc3\xa9", { ldid: 0x57 })).toEqual(["Ã©", hint]);
    expect(await text("\xe9a", { cpg: "UTF-8" })).toEqual(["\ufffda", hint]);
    expect(await text("a", { cpg: "Klingon" })).toEqual(["a", expect.stringContaining('"Klingon" is no encoding')]);
  });

  it("still takes text as UTF-8 when a writer has cut a character in half", async () => {
    expect((await text("\xc3\xa9\xc3\xa9\xc3"))[0]).toBe("éé");
  });

  it("refuses an unknown encoding in the option", async () => {
    await expect(text("a", { encoding: "hex" })).rejects.toMatchObject({
      code: "UNKNOWN_ENCODING",
      option: "encoding",
    });
  });
});
