import { createType } from "@geo/data-utilities";
import { ListFeatureCollection, parseWKT, SimpleFeature, toWKT } from "@geo/feature";
import { type DataInput, type OpenOptions, openDataStore } from "../src/index.js";

/** A collection from a type spec and rows of values, in which a geometry is WKT. */
export function featuresOf(spec: string, rows: unknown[][], typeName = "things") {
  const schema = createType(typeName, spec);
  const features = rows.map((row, i) => {
    const values = row.map((value, j) => (j === schema.geometryIndex && value ? parseWKT(value as string) : value));
    return new SimpleFeature(schema, values, i + 1);
  });
  return new ListFeatureCollection(schema, features);
}

/** Everything in the only layer of an input, with geometries as WKT. */
export async function readAll(input: DataInput, options?: OpenOptions) {
  const store = await openDataStore(input, options);
  try {
    const schema = store.getSchema();
    const features = store.getFeatureSource().getFeatures().toArray();
    return {
      schema,
      ids: features.map(({ id }) => id),
      rows: features.map((feature) =>
        feature.getAttributes().map((value, i) => (i === schema.geometryIndex && value ? toWKT(value) : value)),
      ),
      warnings: store.warnings,
    };
  } finally {
    store.close();
  }
}
