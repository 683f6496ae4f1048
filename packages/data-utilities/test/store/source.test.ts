import {
  ContentFeatureSource,
  DefaultFeatureCollection,
  ListFeatureCollection,
  MemoryDataStore,
  SpatialIndexFeatureCollection,
} from "@geo/feature";
import { expect, test, vi } from "vitest";
import {
  attributeNames,
  collection,
  createFeature,
  createType,
  createView,
  dataStore,
  first,
  source,
} from "../../src/index.js";
import { ids, ROADS, roads } from "../roads.js";

test.each([ListFeatureCollection, DefaultFeatureCollection, SpatialIndexFeatureCollection])(
  "a source over %o is live",
  (Kind) => {
    const features = new Kind(ROADS, roads());
    const queried = source(features);
    const near = queried.getFeatures("BBOX(geom, 4, 4, 7, 7)");
    features.add(createFeature(ROADS, "r4=LINESTRING (4 4, 5 5)|New St|1"));
    expect([ids(near), ids(queried.getFeatures("IN ('r2')")), queried.getCount()]).toEqual(["r1 r4", "r2", 4]);
  },
);

test("an array is a source, if its features are of one type", () => {
  expect([ids(source(roads()).getFeatures({ sortBy: "name" })), source([]).getCount()]).toEqual(["r1 r3 r2", 0]);
  expect(() => source([...roads(), createFeature(createType("t", "a"), "x=1")])).toThrow("cannot hold x");
});

test("queries of a view apply to the result of its own query", () => {
  const store = new MemoryDataStore([collection(roads())]);
  const view = createView(store, { typeName: "roads", sortBy: "name", maxFeatures: 2, properties: ["name", "geom"] });
  expect([attributeNames(view.getSchema()), view.getCount(), view.getBounds().toBBox()]).toEqual([
    ["name", "geom"],
    2,
    [0, 0, 6, 7],
  ]);
  expect([ids(view.getFeatures("name LIKE 'M%'")), ids(view.getFeatures("BBOX(geom, 0, 0, 9, 1)"))]).toEqual([
    "r3",
    "r3",
  ]);
  expect(() => view.getFeatures("lanes > 1")).toThrow('no attribute "lanes"');
  expect(() => createView(store, { properties: ["nmae"] })).toThrow('no attribute "nmae"');
});

test("a view sees later changes, and hands a box on to its source", async () => {
  const layer = new MemoryDataStore([collection(roads())]).getFeatureSource();
  const view = createView(layer, "lanes > 2");
  await layer.addFeatures(collection(createFeature(ROADS, "r4=|Ring Road|6")));
  expect(ids(view.getFeatures())).toBe("r1 r4");
  const scan = vi.fn(roads);
  const boxed = createView(new ContentFeatureSource({ schema: ROADS, scan }), "lanes > 1").getFeatures(
    "BBOX(geom, 0, 0, 2, 2)",
  );
  expect([ids(boxed), scan.mock.lastCall[0].bbox]).toEqual(["r3", [0, 0, 2, 2]]);
});

test("a collection or a source is a read-only store of one layer", async () => {
  const features = collection(roads());
  for (const store of [dataStore(features), dataStore(source(features))]) {
    const layer = store.getFeatureSource("roads");
    first(layer.getFeatures()).setAttribute("lanes", 9);
    expect([store.getTypeNames(), store.isReadOnly, ids(layer.getFeatures("lanes > 2"))]).toEqual([
      ["roads"],
      true,
      "r1",
    ]);
    await expect(layer.removeFeatures("INCLUDE")).rejects.toMatchObject({ code: "READ_ONLY" });
  }
});
