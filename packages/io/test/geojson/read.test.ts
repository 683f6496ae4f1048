import { expect, test } from "vitest";
import { readText } from "../text-layers.js";

const point = '{"type":"Point","coordinates":[1,2]}';
const feature = (properties, geometry = point) =>
  `{"type":"Feature","properties":${properties},"geometry":${geometry}}`;
const collection = (...features) => `{"type":"FeatureCollection","features":[${features.join(",\n")}]}`;
const read = (text, options = {}) => readText("places.geojson", text, options);
const readValues = (...values) => read(collection(...values.map((value) => feature(`{"v":${value}}`))));

test("the schema has the properties of all features, and absent ones are null", async () => {
  const { types, rows, schema, ids } = await read(collection(feature('{"a":1}'), feature('{"b":"x"}', "null")));
  expect(types).toBe("geometry:Point,a:Integer,b:String");
  expect(rows).toEqual([
    ["POINT (1 2)", 1, null],
    [null, null, "x"],
  ]);
  expect([schema.crs.id, ...ids]).toEqual(["EPSG:4326", "places.1", "places.2"]);
});

test.each([
  [["1", "2.5"], "Double", [1, 2.5]],
  [["1", "3000000000"], "Long", [1, 3e9]],
  [["1", "9007199254740993"], "Long", [1, 9007199254740993n]],
  [["1", '"007"'], "String", ["1", "007"]],
  [["0.5", "9007199254740993"], "String", ["0.5", "9007199254740993"]],
  [["1", '{"a":[1]}'], "JSON", [1, { a: [1] }]],
  [["[9007199254740993]"], "JSON", [["9007199254740993"]]],
  [['"2024-02-29"', "null"], "LocalDate", ["2024-02-29", null]],
  [['"2024-02-29"', '"2023-02-29"'], "String", ["2024-02-29", "2023-02-29"]],
  [['"2024-02-29T10:00:00+02:00"'], "Date", [new Date("2024-02-29T08:00:00Z")]],
  [["1.5", "NaN"], "Double", [1.5, Number.NaN]],
])("the values %j make a %s column that keeps them all", async (values, binding, expected) => {
  const { types, rows } = await readValues(...values);
  expect(types).toBe(`geometry:Point,v:${binding}`);
  expect(rows.map(([, value]) => value)).toEqual(expected);
});

test("a column that turns numbers into text says so", async () => {
  expect((await readValues("1", '"x"')).warnings).toEqual([expect.stringMatching(/property v .* read as text/)]);
});

test.each([
  ["a bare geometry", point],
  ["a lone feature", feature("null")],
  ["an array of features", `[${feature("{}")}]`],
  [
    "members in any order",
    '{"features":[{"geometry":{"coordinates":[1,2],"type":"Point"}}],"type":"FeatureCollection"}',
  ],
  ["a byte-order mark and CRLF", `\ufeff${collection(feature("{}")).replaceAll(",", ",\r\n")}`],
  ["UTF-16", Buffer.from(`\ufeff${point}`, "utf16le")],
  ["types in another case", '{"type":"FEATURE","geometry":{"type":" point","coordinates":[1,2]}}'],
  ["coordinates in quotes", '{"type":"Point","coordinates":["1.0","2"]}'],
  ["commas after last items", '{"type":"Point","coordinates":[1,2,],}'],
  ["a record separator", `\x1e${feature("{}")}\n`],
])("%s reads like a collection", async (_, text) => {
  expect((await read(text)).rows).toEqual([["POINT (1 2)"]]);
});

test("every type of geometry is read, with heights, and open rings are closed", async () => {
  const ring = "[[0,0],[4,0],[4,4],[0,0]]";
  const { rows, warnings } = await readText(
    "shapes.geojsonl",
    `{"type":"MultiPoint","coordinates":[[1,2,3],[4,5,6]]}
    {"type":"LineString","coordinates":[]}
    {"type":"MultiLineString","coordinates":[[[0,0],[1,1]],[[2,2],[3,3]]]}
    {"type":"Polygon","coordinates":[[[0,0],[4,0],[4,4]]]}
    {"type":"MultiPolygon","coordinates":[[${ring},${ring}],[${ring}]]}
    {"type":"GeometryCollection","geometries":[${point}]}`,
  );
  const wkt = "(0 0, 4 0, 4 4, 0 0)";
  expect(rows.flat()).toEqual([
    "MULTIPOINT Z ((1 2 3), (4 5 6))",
    "LINESTRING EMPTY",
    "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))",
    `POLYGON (${wkt})`,
    `MULTIPOLYGON ((${wkt}, ${wkt}), (${wkt}))`,
    "GEOMETRYCOLLECTION (POINT (1 2))",
  ]);
  expect(warnings).toEqual([expect.stringContaining("closed")]);
});

test("a legacy crs counts wherever it stands, and its coordinates are x first", async () => {
  const crs = '"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::4269"}}';
  const { schema } = await read(`{"type":"FeatureCollection","features":[${feature("{}")}],${crs}}`);
  expect([schema.crs.name, schema.crs.axes[0].direction]).toEqual(["NAD83", "east"]);
});

test("metres without a crs give a warning that names the option", async () => {
  const { warnings } = await read('{"type":"Point","coordinates":[500000,4000000]}');
  expect(warnings).toEqual([expect.stringContaining('the "crs" option')]);
});

test("members that GeoJSON does not define are skipped, with a warning", async () => {
  const { warnings } = await read('{"type":"Feature","bbox":[0,0,1,1],"title":"Well","geometry":null}');
  expect(warnings).toEqual([expect.stringContaining('"title"')]);
});

test("__proto__ is an ordinary key at any depth", async () => {
  const { types, rows } = await read(feature('{"__proto__":{"__proto__":{"polluted":1}},"geometry":2}'));
  expect(types).toBe("geometry_2:Point,__proto__:JSON,geometry:Integer");
  expect(JSON.stringify(rows[0][1])).toBe('{"__proto__":{"polluted":1}}');
  expect({}.polluted).toBeUndefined();
});

test("texts and numbers are whole wherever the reader's buffer ends", async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => [`é"\\😀${"x".repeat(i % 97)}`, i / 7]);
  rows.push(["\\".repeat(200001), 0.5]);
  const text = collection(...rows.map(([a, b]) => feature(JSON.stringify({ a, b }))));
  expect((await read(text)).rows.map((row) => row.slice(1))).toEqual(rows);
});

test.each([
  [collection(feature("{}"), feature('{"a":1,b}')), /places.geojson, feature 2, line 2: expected text/],
  [collection(feature("{}")).slice(0, -2), /the file ends/],
  ['{"type":"Polygon","coordinates":[[0,0],[1,1]]}', /nested 3 deep, not 2/],
  ['{"type":"Point","coordinates":[1]}', /needs 2 numbers/],
  ['{"type":"Circle","coordinates":[1,2]}', /"Circle" is not a GeoJSON type/],
  ['{"name":"geo","version":"1.0.0"}', /not GeoJSON/],
  ["", /empty/],
])("damage is reported with its place: %s", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({ code: "DAMAGED", message: expect.stringMatching(message) });
});

test.each([
  ["properties", feature(`{"a":${"[".repeat(1e5)}`)],
  ["coordinates", `{"type":"Point","coordinates":${"[".repeat(1e5)}${"]".repeat(1e5)}}`],
  ["collections", '{"type":"GeometryCollection","geometries":['.repeat(1e4)],
])("%s nested past the limit are refused", async (_, text) => {
  await expect(read(text)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
});

test("an id that several features have is made unique, with a warning", async () => {
  const withId = (id) => `{"type":"Feature","id":"${id}","properties":{},"geometry":null}`;
  const { ids, warnings } = await read(collection(...["036", "242", "036", "036"].map(withId)));
  expect(ids).toEqual(["036", "242", "036_2", "036_3"]);
  expect(warnings).toEqual([expect.stringContaining("the id 036 is given to several features")]);
});
