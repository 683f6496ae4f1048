import { describe, expect, test } from "vitest";
import {
  ComplexFeatureBuilder,
  compileFilter,
  copyValue,
  evaluatePath,
  ListFeatureCollection,
  Name,
  TypeBuilder,
} from "../../src/index.js";
import { survey, surveyType } from "./survey.js";
import { fault, TOWN, town } from "./towns.js";

describe("the XML Schema example of GeoTools' ComplexType", () => {
  const builder = new TypeBuilder();
  const string = builder.name("string").bind("String").attribute();
  const int = builder.name("int").bind("Integer").attribute();
  builder.name("myComplexType").cardinality(2, 4).addAttribute("foo", string);
  const type = builder.nillable(false).addAttribute("bar", int).complex();

  test("the type", () => {
    const facts = type.descriptors.map((d) => [d.localName, d.minOccurs, d.maxOccurs, d.nillable, `${d.type.name}`]);
    expect(facts).toEqual([
      ["foo", 2, 4, true, "string"],
      ["bar", 1, 1, false, "int"],
    ]);
  });

  test("the instance", () => {
    const element = builder.name("myComplexElement").property(type).attributeDescriptor();
    const value = new ComplexFeatureBuilder(element)
      .appendAll({ bar: "1", foo: ["one", "two", "three"] })
      .buildAttribute();
    expect([value.name.localPart, value.type.name.localPart]).toEqual(["myComplexElement", "myComplexType"]);
    expect(value.getProperties("foo").map((foo) => foo.value)).toEqual(["one", "two", "three"]);
    expect(value.getProperty("bar").value).toBe(1);
    expect(value.properties.at(-1).name.localPart).toBe("bar");
  });
});

describe("property paths", () => {
  const nested = survey();
  const inline = survey(surveyType({ inline: true }));

  test.each([
    ["name", ["survey1"]],
    ["root/name", ["survey1"]],
    ["gml:name", ["survey1"]],
    ["@id", ["s1"]],
    ["measurement/reading", [4200, 445600]],
    ["measurement[1]/timestamp", [3]],
    ["root/measurement[2]/reading", [445600]],
    ["measurement[3]/reading", []],
  ])("%s", (path, values) => {
    expect(evaluatePath(nested, path)).toEqual(values);
  });

  test("look through an inline type", () => {
    expect(evaluatePath(inline, "root/timestamp[2]")).toEqual([9]);
    expect(evaluatePath(inline, "point").map(String)).toEqual(["POINT (2 3)", "POINT (2 4)"]);
    expect(() => evaluatePath(inline, "measurement/reading")).toThrow("it has name, timestamp, point, reading");
    expect(() => evaluatePath(nested, "reading")).toThrow(fault("UNKNOWN_ATTRIBUTE", "it has name, measurement"));
  });

  test("work in filters", () => {
    const passes = (feature, cql) => compileFilter(cql, feature.featureType)(feature);
    expect(passes(nested, '"measurement[2]/reading" > 5000')).toBe(true);
    expect(passes(nested, '"measurement[1]/reading" > 5000')).toBe(false);
    expect(passes(inline, "reading = 4200")).toBe(true);
    const surveys = new ListFeatureCollection(nested.featureType, [nested]);
    expect(surveys.subCollection('"measurement/timestamp" = 9').size()).toBe(1);
  });

  test.each(["measurement[0]/reading", "measurement[", "measurement//reading", "name/first", "measurement/", ""])(
    "refuse %j",
    (path) => expect(() => evaluatePath(nested, path)).toThrow(fault("INVALID_PATH")),
  );

  test("need the namespace where two properties share a local name", () => {
    const [a, b] = [new Name("n", "urn:a"), new Name("n", "urn:b")];
    const type = new TypeBuilder().name("t").addAttribute(a, "Long").addAttribute(b, "Long").feature();
    const feature = new ComplexFeatureBuilder(type).append(b, 2).append(a, 1).buildFeature();
    expect(evaluatePath(feature, "{urn:b}n")).toEqual([2]);
    expect(() => evaluatePath(feature, "n")).toThrow("write {urn:a}n or {urn:b}n");
    expect(feature.toGeoJSON().properties).toEqual({ n: 1, "urn:b:n": 2 });
  });
});

describe("ComplexFeature", () => {
  const builder = new TypeBuilder();
  const link = builder.name("link").referenceType(TOWN).association();
  builder.name("trip").addAttribute("route", "LineString").addAssociation("to", link);
  const TRIP = builder
    .cardinality(0, 1)
    .addAttribute("camp", TOWN)
    .defaultValue(7)
    .addAttribute("days", "Long")
    .feature();

  test("has bounds that take in nested geometries but not associated ones", () => {
    expect(survey().getBounds().toBBox()).toEqual([2, 3, 2, 4]);
    const values = { route: "LINESTRING (0 0, 1 1)", to: town(50), camp: { "@id": "c", geom: "POINT (2 5)" } };
    const trip = new ComplexFeatureBuilder(TRIP).appendAll(values).buildFeature("t");
    expect(trip.getBounds().toBBox()).toEqual([0, 0, 2, 5]);
    expect(["to/name", "camp/@id", "days"].flatMap((path) => evaluatePath(trip, path))).toEqual(["t50", "c", 7]);
    expect(trip.toGeoJSON()).toMatchObject({ geometry: { type: "LineString" }, properties: { to: "town.50" } });
    expect(copyValue(trip).getProperty("to").value).toBe(values.to);
  });

  test("equals another by id and content", () => {
    expect([survey().equals(copyValue(survey())), survey().equals(survey(surveyType(), "s2"))]).toEqual([true, false]);
  });

  test("is refused, with the path, if a value does not convert or a property is unknown", () => {
    const surveys = new ComplexFeatureBuilder(surveyType());
    expect(() => surveys.append("measurement", { reading: "x" })).toThrow(
      'root/measurement[1]/reading: "x" is not a Long',
    );
    expect(() => surveys.append("measurement", { raeding: 1 })).toThrow("it has timestamp, point, reading");
    expect(() => new ComplexFeatureBuilder(TOWN).buildFeature()).toThrow("use SimpleFeatureBuilder");
  });
});
