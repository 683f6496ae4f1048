import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createType } from "@geo/data-utilities";
import { ContentFeatureSource, convertValue, isGeometry, SimpleFeature } from "@geo/feature";
import { run, scratchFolder } from "@geo/testing";
import { openDataStore, writeFeatures } from "../src/index.js";

/** Everything in a layer, with geometries as WKT. */
export async function readPath(input, { layer = undefined, ...options } = {}) {
  const store = await openDataStore(input, options);
  try {
    const source = store.getFeatureSource(layer);
    const schema = source.getSchema();
    const features = source.getFeatures().toArray();
    return {
      schema,
      features,
      types: schema.attributeDescriptors.map(({ localName, binding }) => `${localName}:${binding}`).join(","),
      ids: features.map(({ id }) => id),
      rows: features.map((feature) => feature.getAttributes().map((v) => (isGeometry(v) ? String(v) : v))),
      warnings: [...store.warnings],
    };
  } finally {
    store.close();
  }
}

export function readText(name, content, options = {}) {
  return readPath(new File([content], name), options);
}

/** A collection from a type spec and rows of values, in which geometries are WKT. */
export function layerOf(spec, rows, ids = []) {
  const schema = createType("layer", spec);
  const features = rows.map((row, i) => {
    const values = row.map((value, k) => convertValue(value, schema.getDescriptor(k).binding));
    return new SimpleFeature(schema, values, ids[i] ?? i + 1);
  });
  return new ContentFeatureSource({ schema, scan: () => features }).getFeatures();
}

export async function writeText(name, features, options = {}) {
  const path = join(scratchFolder(), name);
  const { warnings } = await writeFeatures(features, path, options);
  return { path, warnings, text: readFileSync(path, "utf8") };
}

/** What GDAL finds in a file, as GeoJSON in the file's own CRS. */
export function readWithGDAL(path, ...layers) {
  return JSON.parse(
    run("ogr2ogr", ["-f", "GeoJSON", "-lco", "SIGNIFICANT_FIGURES=17", "/vsistdout/", path, ...layers]),
  );
}
