import { expect, test } from "vitest";
import { layerOf, readPath, readText, writeText } from "../text-layers.js";

const read = (text, options = {}) => readText("main.roads.properties", text, options);
const FILE = `A remark above the header
_=geom:LineString:srid=32615,name:String,lanes:int
# a comment
r1=LINESTRING (0 0, \\
! a comment inside a record
    1 1)|Main\\
    St|2

  r2=<null>|a=b\\tc |
`;

test.each(["\n", "\r\n", "\r"])(
  "comments, continued lines and blank lines are read, with %j ending them",
  async (ending) => {
    const { schema, rows, ids } = await read(FILE.replaceAll("\n", ending));
    expect([schema.typeName, schema.crs.id, ...ids]).toEqual(["main.roads", "EPSG:32615", "r1", "r2"]);
    expect(rows).toEqual([
      ["LINESTRING (0 0, 1 1)", "Main\nSt", 2],
      [null, "a=b\tc ", null],
    ]);
  },
);

test("the crs option replaces the header's", async () => {
  expect((await read(FILE, { crs: "EPSG:3005" })).schema.crs.id).toBe("EPSG:3005");
});

test("any id and text survive the round trip", async () => {
  const texts = ["#a", "!b", " c", "\\#d", "_", "e=f|g", "C:\\new\\", "<null>", "h\r\ni "];
  const rows = texts.map((text) => ["POINT ZM (1 2 3 4)", text]);
  const { path, warnings } = await writeText("out.properties", layerOf("g:Point:srid=4326,t:String", rows, texts));
  expect(await readPath(path)).toMatchObject({ rows, ids: texts, warnings });
});

test.each([
  ["a=1\n", /no line begins with "_="/],
  ["\n_=n:Whole\n", /line 2: .*"Whole" is not a type/],
  ["_=n:Integer\na=1\nb=two\n", /main.roads.properties, line 3: .*attribute n: "two" is not an Integer/],
  ["_=n:Integer\na=1|2\n", /line 2: .*2 values/],
  ["_=n:Integer\n1\n", /line 2: "1" does not begin with an id/],
])("damage is reported with its place: %j", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({ code: "DAMAGED", message: expect.stringMatching(message) });
});
