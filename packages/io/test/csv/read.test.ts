import { expect, test } from "vitest";
import { readPath, readText } from "../text-layers.js";

const read = (text, options = {}) => readText("towns.csv", text, options);
const column = async (cells, options = {}) => {
  const found = await read(`k\tv\n${cells.map((cell) => `a\t${cell}`).join("\n")}\n`, options);
  return { ...found, binding: found.schema.getDescriptor("v").binding, values: found.rows.map((row) => row[1]) };
};

const CLEAN = "name,lon,lat,people,founded\nZürich,8.54,47.37,421878,1218-02-18\nBern,7.45,46.95,134591,1191-05-30\n";
const ROWS = [
  ["POINT (8.54 47.37)", "Zürich", 8.54, 47.37, 421878, "1218-02-18"],
  ["POINT (7.45 46.95)", "Bern", 7.45, 46.95, 134591, "1191-05-30"],
];

test("longitude and latitude make points in WGS 84", async () => {
  const { types, rows, schema, warnings } = await read(CLEAN);
  expect(types).toBe("geometry:Point,name:String,lon:Double,lat:Double,people:Integer,founded:LocalDate");
  expect([rows, schema.crs.id, warnings]).toEqual([ROWS, "EPSG:4326", []]);
});

test.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
  ["windows-1252", Buffer.from(CLEAN, "latin1")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR alone", CLEAN.replaceAll("\n", "\r")],
  ["no last line break", CLEAN.trim()],
  ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
  ["Excel's sep= line", `sep=|\n${CLEAN.replaceAll(",", "|")}`],
  ["every cell quoted", CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ["spaces and capitals", CLEAN.replace("lon,lat", "Longitude (°),LATITUDE").replaceAll(",", " , ")],
  ["empty rows and columns", `\n${CLEAN.replaceAll("\n", ",,\n,,,,,,\n\n")}`],
  ["a title", `Swiss towns\nExported in 2024, by the office\n\n${CLEAN}`],
  ["a row of totals", `${CLEAN}Total,,,556469,\n`],
  ["grouped thousands", CLEAN.replace(/(\d{3})(\d{3})/g, "$1'$2")],
  ["days first", CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, "$3.$2.$1")],
  ["months first", CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, "$2/$3/$1")],
  ["months by name", CLEAN.replace("1218-02-18", "18 Feb 1218").replace("1191-05-30", '"May 30, 1191"')],
])("a file with %s reads like the clean one", async (_, text) => {
  expect((await read(text)).rows).toEqual(ROWS);
});

test.each([
  [["007", "12"], "String", ["007", "12"]],
  [["12", "+61412345678"], "String", ["12", "+61412345678"]],
  [["1", "9007199254740993"], "Long", [1, 9007199254740993n]],
  [["1", "123456789012345678901234"], "String", ["1", "123456789012345678901234"]],
  [["1", "NA", "−2.5e1"], "Double", [1, null, -25]],
  [["NA", "NO"], "String", ["NA", "NO"]],
  [["TRUE", "false", ""], "Boolean", [true, false, null]],
  [["2024-01-31", "2024-01-31 1:05 PM"], "LocalDateTime", ["2024-01-31T00:00:00", "2024-01-31T13:05:00"]],
  [['"a ""b""\nc"', '""', '5" pipe'], "String", ['a "b"\nc', "", '5" pipe']],
])("the cells %j make a %s column", async (cells, binding, values) => {
  expect(await column(cells)).toMatchObject({ binding, values });
});

test("a value late in the file widens its column", async () => {
  const numbers = Array.from({ length: 20000 }, (_, i) => String(i));
  expect(await column([...numbers, "0.5"])).toMatchObject({ binding: "Double", values: [...numbers.map(Number), 0.5] });
  const { values, warnings } = await column([...numbers, "many"]);
  expect([values, warnings]).toEqual([[...numbers, "many"], [expect.stringContaining('"many" on line 20002')]]);
});

test.each([
  ["01/02/2024", { dateOrder: "dmy" }, "2024-02-01"],
  ["01/02/2024", { dateOrder: "mdy" }, "2024-01-02"],
  ["1,234", { decimal: "," }, 1.234],
  ["1,234", { decimal: "." }, 1234],
])("%s stays text, with a warning, until %j settles it", async (cell, options, value) => {
  const warning = expect.stringContaining(`the "${Object.keys(options)}" option`);
  expect(await column([cell])).toMatchObject({ values: [cell], warnings: [warning] });
  expect(await column([cell], options)).toMatchObject({ values: [value], warnings: [] });
});

test("a row of units is named in a warning, and an option leaves it out", async () => {
  expect((await column(["km", "1", "2"])).warnings).toEqual([expect.stringMatching(/"km" on line 2.*"skipLines"/)]);
  expect((await column(["km", "1", "2"], { skipLines: [2] })).values).toEqual([1, 2]);
});

test("ambiguous coordinates are an error that names the option", async () => {
  await expect(read("x;y\n500.123;400.456\n")).rejects.toMatchObject({ code: "AMBIGUOUS", option: "decimal" });
});

test("rows with empty, impossible or unreadable coordinates have no geometry", async () => {
  const { rows, warnings } = await read("id,lon,lat\n1,10,95\n2,,\n3,ten,5\n4,151°12'E,33.9 S\n5,1,2\n");
  expect(rows.map(([geometry]) => geometry)).toEqual([null, null, null, "POINT (151.2 -33.9)", "POINT (1 2)"]);
  expect(warnings.join("\n")).toMatch(/line 2, lon "10" and lat "95" are out of range.*\n.*line 4, lon "ten"/);
});

test("x and y have no CRS until an option or a .prj gives one", async () => {
  const text = "X,Y,Z\n500000,4000000,12\n";
  const { schema, rows } = await read(text);
  expect([schema.crs, rows[0][0]]).toEqual([undefined, "POINT Z (500000 4000000 12)"]);
  const { crs } = (await read(text, { crs: "EPSG:32633" })).schema;
  const files = [new File([text], "a.csv"), new File([crs.toWKT({ flavor: "esri" })], "a.prj")];
  expect((await readPath(files)).schema.crs.name).toMatch(/UTM.zone.33N/i);
});

test("geometry columns are found by their content, or named by options", async () => {
  expect((await read('id,outline\n1,"SRID=3577;LINESTRING (0 0, 1 1)"\n')).schema.crs.id).toBe("EPSG:3577");
  expect((await read("a,b\n1.5,2\n", { xColumn: "B", yColumn: "a" })).rows[0][0]).toBe("POINT (2 1.5)");
  expect((await read("a,b\n1.5,2\n")).types).toBe("a:Double,b:Integer");
  await expect(read("a,b\n1,2\n", { wktColumn: "c" })).rejects.toThrow(/"c", which is no column; the columns are a, b/);
});

test("repeated, absent and special names all become attributes", async () => {
  const { types, rows } = await read("a,a,,__proto__\n1,2,3,4\n");
  expect([types, rows]).toEqual(["a:Integer,a_2:Integer,field_3:Integer,__proto__:Integer", [[1, 2, 3, 4]]]);
});

test.each([
  ['a,b\n1,2\n3,"four\n5,6\n', /towns.csv, line 3, column 2: a quote is opened/],
  ["a,b\n1,2\n3,4\n5,6,7\n", /line 4: the row has 3 cells but the header has 2/],
  ['wkt\nPOINT (1 2)\n"POINT (1"\n', /line 3, column wkt/],
  ["\n\n", /empty/],
])("damage is reported with its place: %j", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({ code: "DAMAGED", message: expect.stringMatching(message) });
});
