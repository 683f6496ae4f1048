import { describe, expect, it } from "vitest";
import {
  AttributeType,
  ComplexFeatureBuilder,
  ComplexType,
  compileExpression,
  compileFilter,
  compileSort,
  createDescriptor,
  FeatureType,
} from "../../src/index.js";
import { errorOf, matches } from "./places.js";

const attribute = (name, binding, options) => createDescriptor(name, new AttributeType({ name, binding }), options);
const measurement = new ComplexType({ name: "Measurement", descriptors: [attribute("reading", "Integer")] });
const address = new ComplexType({ name: "Address", isInline: true, descriptors: [attribute("town", "String")] });
const survey = new FeatureType({
  name: "survey",
  descriptors: [
    attribute("note", "String", { minOccurs: 0 }),
    createDescriptor("address", address),
    createDescriptor("measurement", measurement, { minOccurs: 0, maxOccurs: Infinity }),
  ],
});

function build(id, town, readings, others = {}) {
  const builder = new ComplexFeatureBuilder(survey).appendAll({ address: { town }, ...others });
  for (const reading of readings) builder.append("measurement", { reading });
  return builder.buildFeature(id);
}

const features = [
  build("a", "Ely", [9, 1], { note: "wet" }),
  build("b", "Rye", [5], { note: null }),
  build("c", "Ayr", []),
];

describe("filters on complex features", () => {
  it.each([
    ["measurement[2]/reading = 1", "a"],
    ["measurement[1]/reading < 9", "b"],
    ['"measurement/reading" = 1', "a"],
    ["measurement.reading * 2 >= 10", "a b"],
    ["measurement.reading BETWEEN 4 AND 6", "b"],
    ["NOT (measurement.reading = 1)", "b"],
    ["measurement[2] EXISTS", "a"],
    ["town LIKE '_y%'", "b c"],
    ["note IS NULL", "b c"],
    ["note EXISTS", "a b"],
    ["@id = 'c'", "c"],
  ])("%s", (cql, ids) => expect(matches(features, cql)).toBe(ids));

  it("computes and sorts by paths", () => {
    expect(features.map(compileExpression("measurement.reading + 1", survey))).toEqual([[10, 2], 6, null]);
    expect(features.toSorted(compileSort("measurement/reading", survey)).map(({ id }) => id)).toEqual(["c", "b", "a"]);
  });

  it("names the step that the type lacks", () => {
    expect(errorOf(() => compileFilter("measurement[1]/value = 1", survey)).message).toMatch(/"value".*reading/);
  });
});
