import { ComplexFeatureBuilder, TypeBuilder } from "../../src/index.js";

/** The survey of GeoTools' ComplexType page: a name and any number of measurements. */
export function surveyType({ inline = false } = {}) {
  const builder = new TypeBuilder();
  const reading = builder.name("Reading").bind("Long").addRestriction("value >= 0").attribute();
  const measurement = builder
    .init()
    .name("Measurement")
    .inline(inline)
    .addAttribute("timestamp", "Long")
    .addAttribute("point", "Point")
    .nillable(false)
    .addAttribute("reading", reading)
    .complex();
  return builder
    .name("root")
    .addAttribute("name", "String")
    .cardinality(0, Infinity)
    .addAttribute("measurement", measurement)
    .feature();
}

export function survey(type = surveyType(), id = "s1") {
  return new ComplexFeatureBuilder(type)
    .append("name", "survey1")
    .append("measurement", { timestamp: 3, point: "POINT (2 3)", reading: 4200 })
    .append("measurement", { timestamp: 9, point: "POINT (2 4)", reading: 445600 })
    .buildFeature(id);
}
