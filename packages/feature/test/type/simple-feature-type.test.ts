import { decode } from "@geo/referencing";
import { describe, expect, test } from "vitest";
import { AttributeType, createDescriptor, Name, SimpleFeatureType, SimpleFeatureTypeBuilder } from "../../src/index.js";
import { surveyType } from "../feature/survey.js";
import { fault } from "../feature/towns.js";

const builder = () => new SimpleFeatureTypeBuilder().setName("mySimpleType");

describe("SimpleFeatureType", () => {
  const type = builder().setNamespaceURI("urn:x").add("foo", "String").add("bar", "Integer").buildFeatureType();

  test("finds an attribute by index, by text and by Name", () => {
    expect([type.getDescriptor(0).localName, type.getDescriptor(1).localName]).toEqual(["foo", "bar"]);
    expect(type.getDescriptor("bar")).toBe(type.attributeDescriptors[1]);
    expect(type.getDescriptor(new Name("bar"))).toBe(type.attributeDescriptors[1]);
    expect([type.getType(0), type.getType("bar")]).toEqual(type.types);
    expect(type.getType(new Name("bar")).binding).toBe("Integer");
    expect([type.indexOf("bar"), type.indexOf(new Name("foo")), type.attributeCount]).toEqual([1, 0, 2]);
  });

  test("has nothing for an unknown name, and refuses an index out of range", () => {
    expect([type.getDescriptor("baz"), type.getType("baz"), type.indexOf("baz")]).toEqual([undefined, undefined, -1]);
    for (const index of [-1, 2, 0.5]) expect(() => type.getType(index)).toThrow(fault("INDEX_OUT_OF_RANGE", "0 to 1"));
  });

  test("has a qualified name, and unqualified attributes that occur once", () => {
    expect([type.typeName, type.name.namespaceURI]).toEqual(["mySimpleType", "urn:x"]);
    expect(type.getDescriptor(0)).toMatchObject({ minOccurs: 1, maxOccurs: 1, name: { namespaceURI: undefined } });
  });

  test("cannot be changed", () => {
    for (const part of [type, type.attributeDescriptors, type.getDescriptor(0), type.getType(0), type.name]) {
      expect(Object.isFrozen(part)).toBe(true);
    }
  });

  test("refuses properties that are complex, recur, have a namespace or share a name", () => {
    const text = new AttributeType({ name: "text", binding: "String" });
    const make = (...descriptors) => new SimpleFeatureType({ name: "t", descriptors });
    expect(() => make(surveyType().getDescriptor("measurement"))).toThrow("not a single value");
    expect(() => make(createDescriptor("a", text, { maxOccurs: 2 }))).toThrow("exactly once");
    expect(() => make(createDescriptor(new Name("a", "urn:x"), text))).toThrow("namespace");
    expect(() => make(createDescriptor("a", text), createDescriptor("a", text))).toThrow('two properties named "a"');
  });
});

describe("SimpleFeatureTypeBuilder", () => {
  const sites = () =>
    builder()
      .setCRS("EPSG:4326")
      .add("gate", "Point")
      .add("name", "String", { length: 20, nillable: false, defaultValue: "?" })
      .add("area", "Polygon", { crs: "EPSG:3005" });

  test("takes the first geometry as the default unless told, and its CRS as the type's", () => {
    expect(sites().buildFeatureType().crs.id).toBe("EPSG:4326");
    const type = sites().setDefaultGeometry("area").buildFeatureType();
    expect([type.geometryDescriptor.localName, type.geometryIndex, type.crs.id]).toEqual(["area", 2, "EPSG:3005"]);
  });

  test("copies a type, with changes", () => {
    const original = sites().setDefaultGeometry("area").buildFeatureType();
    expect(new SimpleFeatureTypeBuilder().init(original).buildFeatureType().equals(original)).toBe(true);
    const changed = new SimpleFeatureTypeBuilder().init(original).remove("area").add("n", "Long").buildFeatureType();
    expect(String(changed)).toBe("mySimpleType(gate: Point, name: String, n: Long)");
    expect(changed.getDescriptor("name")).toMatchObject({ length: 20, nillable: false, defaultValue: "?" });
    expect(changed.equals(original)).toBe(false);
  });

  test("retypes to some attributes, or to another CRS", () => {
    const type = sites().buildFeatureType();
    const narrow = SimpleFeatureTypeBuilder.retype(type, ["name", "area"]);
    expect([String(narrow), narrow.crs.id]).toEqual(["mySimpleType(name: String, area: Polygon)", "EPSG:3005"]);
    const moved = SimpleFeatureTypeBuilder.retype(type, decode("EPSG:3857"));
    expect(moved.attributeDescriptors.map(({ crs }) => crs?.id)).toEqual(["EPSG:3857", undefined, "EPSG:3857"]);
    expect(() => SimpleFeatureTypeBuilder.retype(type, ["nmae"])).toThrow("it has gate, name, area");
  });

  test("puts a supertype's attributes first, and keeps the order asked for when retyping a subtype", () => {
    const parent = sites().buildFeatureType();
    const child = builder().setName("child").setSuperType(parent).add("n", "Long").buildFeatureType();
    const names = (type) => type.attributeDescriptors.map(({ localName }) => localName);
    expect([names(child), child.isDescendedFrom(parent)]).toEqual([["gate", "name", "area", "n"], true]);
    const order = ["n", "area", "name", "gate"];
    expect(names(SimpleFeatureTypeBuilder.retype(child, order))).toEqual(order);
    const removed = new SimpleFeatureTypeBuilder().init(child).remove("name").buildFeatureType();
    expect(names(removed)).toEqual(["gate", "area", "n"]);
  });

  test.each([
    ["no name", () => new SimpleFeatureTypeBuilder().buildFeatureType(), "needs a name"],
    ["an unknown binding", () => builder().add("a", "Text"), '"Text" is not a binding'],
    ["a CRS on text", () => builder().add("a", "String", { crs: "EPSG:4326" }), "not a geometry"],
    ["a default that does not fit", () => builder().add("a", "Integer", { defaultValue: 0.5 }), "default value of a"],
    ["text as the default geometry", () => sites().setDefaultGeometry("name").buildFeatureType(), "no geometry named"],
  ])("refuses %s", (_, build, message) => {
    expect(build).toThrow(message);
  });
});
