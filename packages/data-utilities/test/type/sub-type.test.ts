import { decode } from "@geo/referencing";
import { expect, test } from "vitest";
import {
  attributeNames,
  compare,
  compareNames,
  createSubType,
  createType,
  encodeType,
  isMatch,
} from "../../src/index.js";

const EDGE = createType("EDGE", "edge:Polygon,name:String,timestamp:java.util.Date", { namespace: "urn:x" });

test("a subtype may have another CRS, fewer attributes and another name", () => {
  expect(encodeType(createSubType(EDGE, { crs: decode("EPSG:4326") }))).toBe(
    "edge:Polygon:srid=4326,name:String,timestamp:Date",
  );
  expect(attributeNames(createSubType(EDGE, ["name", "edge"]))).toEqual(["name", "edge"]);
  const renamed = createSubType(EDGE, { properties: ["edge"], crs: "EPSG:3005", typeName: "B", namespace: "urn:y" });
  expect([String(renamed.name), encodeType(renamed)]).toEqual(["urn:y:B", "edge:Polygon:srid=3005"]);
  expect(String(createSubType(EDGE, { typeName: "B" }).name)).toBe("urn:x:B");
});

test("an unknown attribute or option is refused", () => {
  expect(() => createSubType(EDGE, ["egde"])).toThrow("it has edge, name, timestamp");
  expect(() => createSubType(EDGE, { srs: "EPSG:4326" })).toThrow('no option "srs"');
  expect(() => createSubType(EDGE, "edge")).toThrow("createSubType takes");
});

test.each([
  ["edge:Polygon,name:String,timestamp:Date", 0, 0],
  ["edge:Polygon,name:String", 1, 1],
  ["name:String,edge:Polygon,timestamp:Date", 1, 1],
  ["edge:Polygon,name:Integer,timestamp:Date", -1, 0],
  ["edge:Polygon,name:String,timestamp:Date,more:Long", -1, -1],
  ["other:String", -1, -1],
])("%s compares as %i, and by names as %i", (text, strictly, byNames) => {
  const type = createType("other", text);
  expect([compare(type, EDGE), compareNames(type, EDGE)]).toEqual([strictly, byNames]);
});

test("descriptors match by name and, unless told otherwise, by binding", () => {
  const [text, number] = [EDGE.getDescriptor("name"), createType("t", "name:Long").getDescriptor(0)];
  expect([isMatch(text, text), isMatch(text, number), isMatch(text, number, { strict: false })]).toEqual([
    true,
    false,
    true,
  ]);
  expect(isMatch(text, EDGE.getDescriptor("edge"), { strict: false })).toBe(false);
});
