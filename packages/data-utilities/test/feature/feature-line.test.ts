import { LineString, Name, Point, SimpleFeature } from "@geo/feature";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createFeature, createType, encodeFeature, parse } from "../../src/index.js";
import { ROADS } from "../roads.js";

const TEXTS = createType("t", "a,b");

test("the example of GeoTools' createFeature is read and written", () => {
  const type = createType("FLAG", "id:Integer,name:String,geom:Geometry:4326");
  const line = "fid1=1|Jody Garnett\\nSteering Committee|POINT (1 2)";
  const feature = createFeature(type, line);
  expect([feature.id, ...feature.getAttributes()]).toEqual([
    "fid1",
    1,
    "Jody Garnett\nSteering Committee",
    new Point([1, 2]),
  ]);
  expect([encodeFeature(feature), encodeFeature(feature, { includeId: false })]).toEqual([line, line.slice(5)]);
});

test.each([
  ["f=<null>|", [null, ""]],
  ["f=x=1| y ", ["x=1", " y "]],
  ["f=a\\|b|C:\\data", ["a|b", "C:\\data"]],
  ["f=C:\\\\new|\\<null>", ["C:\\new", "<null>"]],
  ["f=one\\\ntwo|\\t\\r", ["one\ntwo", "\t\r"]],
  ["a|b=c", ["a", "b=c"]],
  ["f=a|b\r\n", ["a", "b"]],
])("%j holds %j", (line, values) => {
  expect(createFeature(TEXTS, line).getAttributes()).toEqual(values);
});

test("a blank value is null in all but text, and a line without an id gets one", () => {
  const feature = createFeature(ROADS, "null|| ");
  expect([feature.getAttributes(), feature.id]).toEqual([[null, "", null], expect.stringMatching(/^fid-/)]);
});

test.each([
  ["r1=|Main St|two", 'Feature r1, attribute lanes: "two" is not an Integer'],
  ["r1=POINT (1 2)|Main St|2", 'attribute geom: "POINT (1 2)" is not a LineString'],
  ["r1=LINESTRING (0 0,|Main St|2", "attribute geom"],
  ["r1=|Main St", "2 values, but roads has 3 attributes"],
  ["r1=|Main|St|2", "4 values"],
])("%j is refused", (line, message) => {
  expect(() => createFeature(ROADS, line)).toThrow(message);
});

test("parse takes each text as it is", () => {
  const feature = parse(ROADS, "r9", ["LINESTRING (0 0, 1 1)", "a|b\\n", " 3 "]);
  expect([feature.id, ...feature.getAttributes()]).toEqual(["r9", new LineString([0, 0, 1, 1]), "a|b\\n", 3]);
});

test("every feature comes back from its line", () => {
  const awkward = fc.constantFrom(..."\\|=\n\r\tnrt #é😀", "<null>", "<empty>", "null");
  const text = fc.string({ unit: awkward, maxLength: 6 });
  const ordinate = fc.double({ noNaN: true, noDefaultInfinity: true });
  const instant = fc.date({ noInvalidDate: true });
  const iso = instant.map((date) => date.toISOString().slice(0, -5));
  const values = {
    String: text,
    URI: text,
    Integer: fc.integer(),
    Long: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    Float: fc.float(),
    Double: fc.double(),
    Boolean: fc.boolean(),
    Date: instant,
    LocalDate: iso.map((moment) => moment.split("T")[0]),
    LocalTime: iso.map((moment) => moment.split("T")[1]),
    LocalDateTime: iso,
    UUID: fc.uuid(),
    Binary: fc.uint8Array(),
    JSON: fc.oneof(text, fc.jsonValue({ maxDepth: 2 })),
    Point: fc.tuple(ordinate, ordinate).map((xy) => new Point(xy)),
  };
  const column = fc.oneof(
    ...["String", "String", "String", ...Object.keys(values)].map((binding) =>
      fc.tuple(fc.constant(binding), fc.option(values[binding])),
    ),
  );
  const comesBack = (columns, id, includeId) => {
    const type = createType(new Name("t"), columns.map(([binding], i) => `a${i}:${binding}`).join(","));
    const feature = new SimpleFeature(
      type,
      columns.map(([, value]) => value),
      id,
    );
    const line = encodeFeature(feature, { includeId });
    const read = createFeature(type, line);
    expect(line).not.toMatch(/[\r\n]/);
    expect((includeId ? read : new SimpleFeature(type, read.getAttributes(), id)).equals(feature)).toBe(true);
  };
  const id = text.filter((one) => one !== "");
  fc.assert(fc.property(fc.array(column, { maxLength: 4 }), id, fc.boolean(), comesBack), { numRuns: 2000 });
});
