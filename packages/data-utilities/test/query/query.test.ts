import { ff, parseExpression, SimpleFeatureTypeBuilder, TypeBuilder, toCQL } from "@geo/feature";
import { expect, test } from "vitest";
import {
  addMandatoryProperties,
  attributeNames,
  createType,
  FilterAttributeExtractor,
  first,
  mixQueries,
  propertyNames,
  resolvePropertyNames,
  simplifyFilter,
  sortComparator,
  source,
} from "../../src/index.js";
import { ids, ROADS, roads } from "../roads.js";

const TAGGED = createType("t", "geom:Point,name:String,tags:JSON");

test("mixed queries keep the restrictions of both", () => {
  const a = { typeName: "roads", filter: "lanes > 1", maxFeatures: 5, properties: ["name"], sortBy: "name" };
  const b = {
    filter: "name LIKE 'M%' AND INCLUDE",
    maxFeatures: 9,
    properties: ["lanes", "name"],
    typeName: undefined,
  };
  const mixed = mixQueries(a, b, "both");
  expect({ ...mixed, filter: toCQL(mixed.filter) }).toEqual({
    ...a,
    handle: "both",
    filter: "lanes > 1 AND name LIKE 'M%'",
    properties: ["name", "lanes"],
  });
  expect(ids(source(roads()).getFeatures(mixed))).toBe("r3");
  expect(mixQueries(a, { sortBy: "lanes" })).toMatchObject({ sortBy: "lanes", properties: ["name"] });
  expect(mixQueries({}, {})).toEqual({});
});

test("queries for different layers, and missing ones, do not mix", () => {
  expect(() => mixQueries({ typeName: "a" }, { typeName: "b" })).toThrow("a query for a with one for b");
  for (const missing of [null, undefined])
    expect(() => mixQueries({}, missing)).toThrow(expect.objectContaining({ code: "INVALID_QUERY" }));
});

test("a query's filter is simplified", () => {
  expect(simplifyFilter({ filter: "1 = 1 OR a = 2", maxFeatures: 3 })).toEqual({ filter: ff.INCLUDE, maxFeatures: 3 });
});

test("the names in an expression are the properties that a query needs for it", () => {
  const properties = attributeNames(parseExpression("lanes * 2 + lanes"));
  expect(first(source(roads()).getFeatures({ properties })).toObject()).toEqual({ lanes: 2 });
});

test("a schema resolves paths, prefixes and the default geometry", () => {
  const filter = ff.and(ff.equals("gml:name", "x"), ff.equals("osm:tags/shop", "y"), ff.bbox("", [0, 0, 1, 1]));
  expect(attributeNames(filter)).toEqual(["gml:name", "osm:tags/shop", ""]);
  expect(attributeNames(filter, TAGGED)).toEqual(["name", "tags", "geom"]);
  expect(propertyNames(filter, TAGGED)).toEqual(["name", "tags/shop", ""].map((name) => ff.property(name)));
  expect(resolvePropertyNames({ filter, properties: ["gml:name", "x:y"], sortBy: "gml:name" }, TAGGED)).toEqual({
    filter: ff.and(ff.equals("name", "x"), ff.equals("tags/shop", "y"), ff.bbox("", [0, 0, 1, 1])),
    properties: ["name", "x:y"],
    sortBy: [{ property: "name" }],
  });
});

test("an extractor gathers the names of several expressions and filters", () => {
  const extractor = new FilterAttributeExtractor()
    .visit(parseExpression("a + b"))
    .visit(ff.property("c"))
    .visit("b > d");
  expect([extractor.attributeNames, extractor.propertyNames.map(({ name }) => name)]).toEqual([
    [..."abcd"],
    [..."abcd"],
  ]);
});

test("mandatory properties are added once, after those given", () => {
  const type = new SimpleFeatureTypeBuilder().init(ROADS).add("code", "Long", { nillable: false }).buildFeatureType();
  expect([addMandatoryProperties(type), addMandatoryProperties(type, ["name", "code"])]).toEqual([
    ["code"],
    ["name", "code"],
  ]);
  const complex = new TypeBuilder().name("t").addAttribute("a", "Long").cardinality(0, 1).addAttribute("b", "Long");
  expect(addMandatoryProperties(complex.feature())).toEqual(["a"]);
});

test.each([
  ["lanes", "r2 r3 r1"],
  [{ property: "name", order: "descending" }, "r2 r3 r1"],
  [{}, "r1 r2 r3"],
  [{ order: "descending" }, "r3 r2 r1"],
])("sortComparator(%j) gives %s", (sortBy, order) => {
  expect(ids(roads().sort(sortComparator(sortBy)))).toBe(order);
});
