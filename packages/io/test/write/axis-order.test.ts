import { join } from "node:path";
import { ListFeatureCollection, parseWKT, SimpleFeature, SimpleFeatureTypeBuilder } from "@geo/feature";
import { scratchFolder } from "@geo/testing";
import { expect, it } from "vitest";
import { openDataStore, writeFeatures } from "../../src/index.js";
import { readPath } from "../text-layers.js";

const LATITUDE_FIRST = "urn:ogc:def:crs:EPSG::4326";

it.each(["shp", "gpkg", "fgb", "geojson", "csv", "properties"])(
  "a .%s has longitude first, however it is filled or read",
  async (extension) => {
    const type = new SimpleFeatureTypeBuilder()
      .setName("a")
      .add("g", "Point", { crs: LATITUDE_FIRST })
      .buildFeatureType();
    const features = new ListFeatureCollection(type, [new SimpleFeature(type, [parseWKT("POINT (50 10)")], "a.1")]);
    const [written, edited] = ["a", "b"].map((name) => join(scratchFolder(), `${name}.${extension}`));
    await writeFeatures(features, written);
    const store = await openDataStore(edited, { create: true });
    await store.createSchema(type);
    await store.getFeatureSource().addFeatures(features);
    store.close();
    for (const { rows, schema } of [await readPath(written, { crs: LATITUDE_FIRST }), await readPath(edited)]) {
      expect([rows[0][0], schema.crs.axes[0].direction]).toEqual(["POINT (10 50)", "east"]);
    }
  },
);
