import { compileFilter, parseWKT, SimpleFeature, SimpleFeatureTypeBuilder } from "../../src/index.js";

/** A type from `{ name: binding }`. */
export function typeOf(attributes, crs?) {
  const builder = new SimpleFeatureTypeBuilder().setName("places").setCRS(crs);
  for (const [name, binding] of Object.entries(attributes)) builder.add(name, binding);
  return builder.buildFeatureType();
}

/** Features with one geometry each, whose ids are the keys. */
export function shapes(wktById, crs?) {
  const type = typeOf({ geom: "Geometry" }, crs);
  return Object.entries(wktById).map(([id, wkt]) => new SimpleFeature(type, [wkt && parseWKT(wkt)], id));
}

/** The ids of the features that match, with spaces between. */
export function matches(features, filter) {
  const test = compileFilter(filter, features[0].featureType);
  return features
    .filter(test)
    .map(({ id }) => id)
    .join(" ");
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}
