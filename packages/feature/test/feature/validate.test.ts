import { expect, test } from "vitest";
import {
  ComplexFeature,
  ComplexFeatureBuilder,
  ff,
  parseWKT,
  SimpleFeature,
  SimpleFeatureTypeBuilder,
  TypeBuilder,
  validateFeature,
} from "../../src/index.js";
import { survey, surveyType } from "./survey.js";
import { TOWN, town } from "./towns.js";

const ROAD = new SimpleFeatureTypeBuilder()
  .setName("road")
  .add("geom", "LineString")
  .add("code", "String", { nillable: false, length: 3 })
  .add("lanes", "Integer", { restrictions: [ff.between("lanes", 1, 8)] })
  .add("open", "Integer")
  .addRestriction("open <= lanes")
  .buildFeatureType();
const faults = (feature) => validateFeature(feature).map(({ path, rule }) => `${path} ${rule}`);
const road = (...values) => new SimpleFeature(ROAD, values);

test("a valid feature has no violations, and null meets every restriction", () => {
  expect(faults(road(parseWKT("LINESTRING (0 0, 1 1)"), "A1", 2, 2))).toEqual([]);
  expect(faults(road(null, "🛣🛣🛣", null, 5))).toEqual([]);
  expect(faults(survey())).toEqual([]);
});

test("each violation names the property, the rule and the value", () => {
  expect(validateFeature(road(null, "A100", 9, 10))).toMatchObject([
    { path: "code", rule: "length", value: "A100", message: 'code: "A100" has 4 characters, and the limit is 3' },
    { path: "lanes", rule: "restriction", value: 9, message: "lanes: 9 breaks the restriction lanes BETWEEN 1 AND 8" },
    { path: "", rule: "restriction", message: "breaks the restriction open <= lanes" },
  ]);
});

test("a value must be of its binding already", () => {
  const found = faults(road(parseWKT("POINT (1 1)"), null, "2", 0.5, "extra"));
  expect(found).toEqual([" undeclared", "geom binding", "code nillable", "lanes binding", "open binding"]);
});

test("the faults of nested values come with their paths", () => {
  const builder = new ComplexFeatureBuilder(surveyType()).appendAll({
    measurement: [{ timestamp: 1, point: null, reading: -1 }, { timestamp: 2, reading: null }, town(1)],
  });
  builder.append("name", "a").append("name", "b");
  const violations = [
    ["name", "maxOccurs"],
    ["measurement[1]/reading", "restriction"],
    ["measurement[2]/point", "minOccurs"],
    ["measurement[2]/reading", "nillable"],
    ["measurement[3]", "binding"],
  ].map(([path, rule]) => expect.objectContaining({ path, rule }));
  expect(() => builder.buildFeature()).toThrow(expect.objectContaining({ code: "INVALID_FEATURE", violations }));
});

test("the restrictions of supertypes hold, on single values and on complex ones", () => {
  const builder = new TypeBuilder();
  const positive = builder.name("positive").bind("Double").addRestriction("x > 0").attribute();
  const share = builder.init().name("share").superType(positive).bind("Double").addRestriction("x <= 1").attribute();
  builder.init().name("range").addAttribute("low", share).addAttribute("high", share);
  const range = builder.addRestriction("low < high").complex();
  const build = (low, high) => () => new ComplexFeatureBuilder(range).appendAll({ low, high }).buildAttribute();
  expect(build(0.1, 1)).not.toThrow();
  expect(build(0, 2)).toThrow("low: 0 breaks the restriction x > 0; high: 2 breaks the restriction x <= 1");
  expect(build(0.5, 0.2)).toThrow("breaks the restriction low < high");
});

test("abstract types, missing ids, foreign properties and wrong associations are found", () => {
  const builder = new TypeBuilder();
  const link = builder.name("link").referenceType(TOWN).association();
  const part = builder.name("part").identified().complex();
  const type = builder.name("t").abstract().addAssociation("to", link).addAttribute("part", part).feature();
  expect(() => new ComplexFeatureBuilder(type).appendAll({ to: survey(), part: {} }).buildFeature()).toThrow(
    "t is abstract, so it can have no values; to: a value of type root is not of type town; part: a part needs an id",
  );
  const stray = new ComplexFeature(surveyType(), [...survey().properties, town(1).getProperty("pop")]);
  expect(faults(stray)).toEqual(["pop undeclared"]);
});
