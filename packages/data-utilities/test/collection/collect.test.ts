import { ComplexFeatureBuilder, LazyFeatureCollection, ListFeatureCollection, TypeBuilder } from "@geo/feature";
import { expect, test, vi } from "vitest";
import {
  bounds,
  close,
  collection,
  collectionCast,
  count,
  encodeFeature,
  encodeType,
  fidSet,
  first,
  iterator,
  list,
  reader,
  results,
  simple,
  source,
  visit,
} from "../../src/index.js";
import { ids, ROADS, roads } from "../roads.js";

function watched() {
  const log = [];
  const features = new LazyFeatureCollection(ROADS, function* () {
    try {
      for (const road of roads()) {
        log.push(road.id);
        yield road;
      }
    } finally {
      log.push("closed");
    }
  });
  return { features, log };
}

test("a feature, an array, a collection, a reader and an iterator all become a collection", () => {
  const forms = [roads(), collection(roads()), reader(roads()), collection(roads()).features(), roads().values()];
  for (const form of forms) {
    const copy = collection(form);
    expect([ids(copy), copy.schema, copy === form]).toEqual(["r3 r1 r2", ROADS, false]);
  }
  expect(ids(collection(roads()[1]))).toBe("r1");
});

test("an empty collection keeps a type that is known, and takes any feature if none is", () => {
  const empty = new ListFeatureCollection(ROADS);
  expect([collection(empty).schema, collection(reader(empty)).schema]).toEqual([ROADS, ROADS]);
  expect(collection([]).addAll(roads())).toBe(true);
});

test("results and reader refuse to work from nothing", () => {
  const all = collection(roads());
  expect([results(all) === all, ids(results(roads())), reader(all).featureType]).toEqual([true, "r3 r1 r2", ROADS]);
  for (const nothing of [[], null, undefined]) {
    for (const use of [results, reader])
      expect(() => use(nothing)).toThrow(expect.objectContaining({ code: "INVALID_VALUE" }));
  }
  expect(() => results(new ListFeatureCollection(ROADS))).toThrow("at least one feature");
});

test("first and list read no more than they need, and close what they open", () => {
  const { features, log } = watched();
  expect([first(features).id, ids(list(features, 2)), list(features, 0), first([])]).toEqual([
    "r3",
    "r3 r1",
    [],
    undefined,
  ]);
  expect(log).toEqual(["r3", "closed", "r3", "r1", "closed"]);
  expect(ids(list(features))).toBe("r3 r1 r2");
  expect(() => list(features, -1)).toThrow("whole number");
});

test("count and bounds read the features instead of trusting the collection", () => {
  const stale = new LazyFeatureCollection(ROADS, roads, { size: () => 99, bounds: () => roads()[0].getBounds() });
  expect([count(stale), count(stale.features()), fidSet(stale)]).toEqual([3, 3, new Set(["r1", "r2", "r3"])]);
  for (const box of [bounds(stale), bounds(stale.features())])
    expect([box.toBBox(), box.crs]).toEqual([[0, 0, 9, 7], ROADS.crs]);
  const none = bounds(new ListFeatureCollection(ROADS));
  expect([none.isEmpty(), none.crs]).toEqual([true, ROADS.crs]);
});

test("visit can be cancelled, and then closes its iterator", () => {
  const { features, log } = watched();
  const controller = new AbortController();
  expect(() => visit(features, () => controller.abort(new Error("stop")), { signal: controller.signal })).toThrow(
    "stop",
  );
  expect(log).toEqual(["r3", "closed"]);
});

test("any iterator can be closed, or wrapped so that a loop closes it", () => {
  const open = { next: () => ({ done: false, value: 1 }), close: vi.fn() };
  for (const _ of iterator(open)) break;
  expect(open.close).toHaveBeenCalledTimes(1);
  const generator = (function* () {
    yield 1;
  })();
  for (const one of [generator, [].values(), null]) close(one);
  expect(generator.next().done).toBe(true);
});

test("collectionCast gives a collection of any make the general methods", () => {
  const all = collection(roads());
  const foreign = { schema: ROADS, size: () => 3, [Symbol.iterator]: () => roads().values() };
  expect([collectionCast(all) === all, collectionCast(foreign).contains(roads()[1])]).toEqual([true, true]);
});

test("simple leaves alone what is simple, and strips the rest to its plain attributes", () => {
  for (const one of [ROADS, collection(roads()), source(roads())]) expect(simple(one)).toBe(one);
  const builder = new TypeBuilder().namespace("urn:x").crs("EPSG:4326");
  const gml = builder.name("AbstractFeatureType").cardinality(0, 1).addAttribute("description", "String").feature();
  builder.name("site").superType(gml).addAttribute("at", "Point").cardinality(0, 5).addAttribute("alias", "String");
  const type = builder.cardinality(0, 1).nillable(false).addAttribute("code", "Long").feature();
  const site = new ComplexFeatureBuilder(type).appendAll({ at: "POINT (1 2)", alias: ["a", "b"] }).buildFeature("s");
  expect([encodeType(simple(type)), simple(type).getDescriptor("code").nillable]).toEqual([
    "at:Point:srid=4326,code:Long",
    true,
  ]);
  expect(list(simple(collection(site))).map((one) => encodeFeature(one))).toEqual(["s=POINT (1 2)|<null>"]);
});
