import { evaluatePath, parseWKT, SimpleFeatureTypeBuilder, TypeBuilder, validateFeature } from "@geo/feature";
import { expect, test } from "vitest";
import {
  attributesEqual,
  createFeature,
  createSubType,
  createType,
  defaultValue,
  defaultValues,
  duplicate,
  reType,
  template,
  templateFeature,
} from "../../src/index.js";
import { roads } from "../roads.js";

const FORM = new SimpleFeatureTypeBuilder()
  .setName("form")
  .add("note", "String")
  .add("lanes", "Double", { nillable: false })
  .add("surface", "String", { defaultValue: "paved" })
  .buildFeatureType();

test("every binding has a default that is a value of it", () => {
  const plain = ["String", "Object", "Integer", "Long", "Double", "Boolean", "Binary", "JSON"].map(defaultValue);
  expect(plain).toEqual(["", "", 0, 0, 0, false, new Uint8Array(), {}]);
  const builder = new SimpleFeatureTypeBuilder().setName("t");
  const others = "Float Date LocalDate LocalTime LocalDateTime UUID URI Geometry Point LineString MultiPolygon";
  for (const binding of others.split(" ")) builder.add(binding, binding, { nillable: false });
  const feature = template(builder.buildFeatureType());
  expect([validateFeature(feature), String(feature.getAttribute("Point"))]).toEqual([[], "POINT EMPTY"]);
});

test("defaults stand in for nulls where an attribute has one or needs one", () => {
  expect(defaultValues(FORM)).toEqual([null, 0, "paved"]);
  expect(defaultValues(FORM, ["a", null, "dirt"])).toEqual(["a", 0, "dirt"]);
  const feature = template(FORM, { id: "f", values: [null, "2", null] });
  expect([feature.id, ...feature.getAttributes()]).toEqual(["f", null, 2, "paved"]);
  expect(() => template(FORM, { values: [1] })).toThrow("takes 3 values, not 1");
});

test("a complex template has each property as often as it must occur", () => {
  const builder = new TypeBuilder();
  const part = builder.name("part").cardinality(2, 3).nillable(false).addAttribute("n", "Long").complex();
  const type = builder.name("t").addAttribute("part", part).cardinality(0, 1).addAttribute("extra", "Long").feature();
  const feature = templateFeature(type);
  expect([evaluatePath(feature, "part/n"), evaluatePath(feature, "extra"), validateFeature(feature)]).toEqual([
    [0, 0],
    [],
    [],
  ]);
});

test("the retype example of GeoTools' guide works", () => {
  const original = createType("LINE", 'centerline:LineString,name:"",id:0');
  const modified = createSubType(original, ["centerline"]);
  const feature = template(original);
  const changed = reType(modified, feature);
  expect([changed.id, changed.featureType, changed.getAttributes()]).toEqual([feature.id, modified, [null]]);
});

test("reType matches by name, converts, and refuses to lose a value", () => {
  expect(reType(FORM, roads()[0]).toObject()).toEqual({ note: null, lanes: 2, surface: "paved" });
  expect(() => reType(createType("t", "name:Integer"), roads()[0])).toThrow('"Main St" is not an Integer');
  expect(() => reType(FORM, roads()[2])).toThrow("lanes: null is not allowed");
});

test("reType and duplicate share nothing that can change, unless told to", () => {
  const type = createType("t", "when:Date,tags:JSON");
  const feature = createFeature(type, 'f=2020-01-31|{"a":[1]}');
  for (const copy of [reType(type, feature), duplicate(feature)]) {
    expect(copy.equals(feature)).toBe(true);
    expect(copy.getAttribute("when")).not.toBe(feature.getAttribute("when"));
    expect(copy.getAttribute("tags").a).not.toBe(feature.getAttribute("tags").a);
  }
  expect(reType(type, feature, { duplicate: false }).getAttribute("when")).toBe(feature.getAttribute("when"));
});

test("attributes are equal by content", () => {
  const [a, b] = roads();
  expect(attributesEqual(a.getAttribute(0), parseWKT("LINESTRING (0 0, 1 1)"))).toBe(true);
  expect([attributesEqual(a.getAttribute(0), b.getAttribute(0)), attributesEqual(null, 0)]).toEqual([false, false]);
});
