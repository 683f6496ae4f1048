import { describe, expect, test } from "vitest";
import { AttributeType, GeometryType, Name, TypeBuilder } from "../../src/index.js";
import { fault } from "../feature/towns.js";

const TEXT = new TypeBuilder().name("Text").bind("String").attribute();
const ROAD = new TypeBuilder().name("Road").addAttribute("route", "LineString").feature();
const CONTAINS = new TypeBuilder().name("contains").referenceType(ROAD).association();
const shape = (type) => type.descriptors.map((one) => [one.localName, one.minOccurs, one.maxOccurs]);

describe("the examples of GeoTools' TypeBuilder", () => {
  test("attribute types", () => {
    const integer = new TypeBuilder().name("Integer").bind("Integer").attribute();
    expect([TEXT.name.localPart, TEXT.binding, integer.binding]).toEqual(["Text", "String", "Integer"]);
  });

  test("geometry types keep the CRS from one to the next", () => {
    const builder = new TypeBuilder();
    const route = builder.name("Route").bind("LineString").crs("EPSG:4326").geometry();
    const quad = builder.name("Quad").bind("Polygon").geometry();
    expect(route).toBeInstanceOf(GeometryType);
    expect([route.crs.id, quad.binding, quad.crs.id]).toEqual(["EPSG:4326", "Polygon", "EPSG:4326"]);
  });

  test("a cardinality holds for one property", () => {
    const fullName = new TypeBuilder()
      .name("FullName")
      .setProperties(new Set())
      .addAttribute("first", TEXT)
      .cardinality(0, Infinity)
      .addAttribute("middle", TEXT)
      .addAttribute("last", TEXT)
      .complex();
    expect(shape(fullName).join(" ")).toBe("first,1,1 middle,0,Infinity last,1,1");
  });

  test("descriptors", () => {
    const builder = new TypeBuilder();
    const name = builder.name("name").property(TEXT).cardinality(1, 5).attributeDescriptor();
    expect(name).toMatchObject({ kind: "attribute", localName: "name", type: TEXT, minOccurs: 1, maxOccurs: 5 });
    builder.name("contains").property(ROAD).nillable(false).cardinality(0, Infinity);
    const contains = builder.associationDescriptor();
    expect(contains).toMatchObject({ kind: "association", nillable: false, minOccurs: 0, maxOccurs: Infinity });
    expect(contains.type.relatedType).toBe(ROAD);
  });
});

describe("the state table", () => {
  const filled = () =>
    new TypeBuilder()
      .addAttribute("route", "LineString")
      .addMember("road", CONTAINS)
      .namespace("urn:x")
      .name("n")
      .identified()
      .description("d")
      .abstract()
      .superType(ROAD)
      .addRestriction("INCLUDE")
      .referenceType(ROAD)
      .cardinality(2, 4)
      .nillable(false)
      .property(TEXT)
      .bind("Point")
      .crs("EPSG:4326")
      .defaultGeometry("route");
  const differences = (a, b) =>
    Object.keys({ ...a, ...b })
      .filter((key) => String(a[key]) !== String(b[key]))
      .sort();
  const RESET = ["defaultGeometry", "description", "maxOccurs", "members", "minOccurs", "name", "properties"];
  const CLEAR = ["maxOccurs", "minOccurs", "nillable"];

  test("init forgets everything", () => {
    expect(differences(filled().state, new TypeBuilder().state)).toHaveLength(17);
    expect(filled().init().state).toEqual(new TypeBuilder().state);
  });

  test.each([
    ["reset", RESET],
    ["feature", RESET],
    ["collection", RESET],
    ["complex", RESET],
    ["clear", CLEAR],
    ["attributeDescriptor", CLEAR],
    ["associationDescriptor", CLEAR],
  ])("%s forgets only its own part", (method, forgotten) => {
    const builder = filled();
    builder[method]();
    expect(differences(filled().state, builder.state)).toEqual(forgotten);
  });

  test("a type gets the state that lasts", () => {
    const type = filled().feature();
    expect(type).toMatchObject({ description: "d", isAbstract: true, superType: ROAD, restrictions: ["INCLUDE"] });
    expect([String(type.name), type.crs.id, type.members[0].localName]).toEqual(["urn:x:n", "EPSG:4326", "road"]);
  });
});

describe("TypeBuilder", () => {
  test("builds a type or a descriptor again from init", () => {
    const builder = new TypeBuilder().namespace("urn:x");
    const child = builder.name("Highway").superType(ROAD).addAttribute("toll", "Double").feature();
    const network = builder.init().name("Network").cardinality(0, 9).addMember("road", CONTAINS).collection();
    const descriptor = builder.name("n").property(TEXT).defaultValue("x").cardinality(0, 2).attributeDescriptor();
    expect(builder.init(TEXT).attribute()).toEqual(TEXT);
    expect(builder.init(CONTAINS).association().relatedType).toBe(ROAD);
    expect(builder.init(child).feature()).toEqual(child);
    expect(builder.init(network).collection()).toEqual(network);
    expect(builder.init(descriptor).attributeDescriptor()).toEqual(descriptor);
    expect(shape(builder.init(child).addAttribute("ref", TEXT).feature()).map(([name]) => name)).toEqual([
      "route",
      "toll",
      "ref",
    ]);
  });

  test("uses the type that was added or loaded for a binding", () => {
    const count = new AttributeType({ name: "Count", binding: "Integer" });
    const builder = new TypeBuilder().addBinding("String", TEXT).load([count, ROAD]);
    const type = builder.name("t").addAttribute("a", "String").addAttribute("b", "Integer").complex();
    expect(type.descriptors.map((one) => one.type)).toEqual([TEXT, count]);
    expect(builder.getBinding("Integer")).toBe(count);
    expect(() => builder.getBinding("Date")).toThrow(fault("INVALID_TYPE", "Date"));
  });

  test("tells properties apart by namespace", () => {
    const [a, b] = [new Name("name", "urn:a"), new Name("name", "urn:b")];
    const type = new TypeBuilder().name("t").addAttribute(a, TEXT).addAttribute(b, "Long").complex();
    expect([a, b, "name"].map((name) => type.getDescriptor(name).binding)).toEqual(["String", "Long", "String"]);
    expect(type.getDescriptor(new Name("name", "urn:c"))).toBeUndefined();
    expect(TypeBuilder.contains(type.descriptors.slice(1), type.descriptors[0])).toBe(false);
  });

  test("lets a type refer to itself", () => {
    const builder = new TypeBuilder();
    const link = builder
      .name("link")
      .referenceType(() => river)
      .association();
    const river = builder.name("River").addAssociation("flowsInto", link).feature();
    expect(river.getDescriptor("flowsInto").type.relatedType).toBe(river);
  });

  test("makes types through its factory", () => {
    const createAttributeType = (definition) => new AttributeType({ ...definition, userData: { origin: "mine" } });
    const type = new TypeBuilder({ createAttributeType }).name("t").addAttribute("a", "Long").complex();
    expect(type.descriptors[0].type.userData).toEqual({ origin: "mine" });
  });

  test.each([
    ["needs a name", (b) => b.complex()],
    ["needs a binding", (b) => b.name("t").attribute()],
    ["not a geometry binding", (b) => b.name("t").bind("Long").geometry()],
    ["call referenceType", (b) => b.name("t").association()],
    ["call addMember", (b) => b.name("t").collection()],
    ["has been added already", (b) => b.addAttribute("a", TEXT).addMember("a", CONTAINS)],
    ["from 3 to 2 times", (b) => b.cardinality(3, 2).addAttribute("a", TEXT)],
    ["a type of another kind", (b) => b.name("t").superType(TEXT).complex()],
  ])("says: %s", (message, build) => {
    expect(() => build(new TypeBuilder())).toThrow(fault("INVALID_TYPE", message));
  });
});
