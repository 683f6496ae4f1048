import { describe, expect, test, vi } from "vitest";
import {
  DefaultFeatureCollection,
  FeatureType,
  LazyFeatureCollection,
  ListFeatureCollection,
  SimpleFeature,
  SimpleFeatureTypeBuilder,
  SpatialIndexFeatureCollection,
} from "../../src/index.js";
import { survey } from "../feature/survey.js";
import { fault, numbers, TOWN, town } from "../feature/towns.js";

const towns = () => [town(1, "b", 30), town(2, "a", 10), town(3, "b", 20), town(4, "a", 40)];
const MUTABLE = [ListFeatureCollection, DefaultFeatureCollection, SpatialIndexFeatureCollection].map((Kind) => [
  Kind.name,
  (features = towns()) => new Kind(TOWN, features),
]);
const LAZY = ["LazyFeatureCollection", (features = towns()) => new LazyFeatureCollection(TOWN, () => features)];

describe.each([...MUTABLE, LAZY])("reading a %s", (_, create) => {
  test("tells its size, bounds and members", () => {
    const all = create();
    expect([all.size(), all.isEmpty(), all.getBounds().toBBox(), all.schema]).toEqual([4, false, [1, 1, 4, 4], TOWN]);
    expect([all.contains(town(1, "b", 30)), all.contains(town(1, "c", 30)), all.contains(null)]).toEqual([
      true,
      false,
      false,
    ]);
    expect([all.containsAll(towns()), all.containsAll([...towns(), town(5)])]).toEqual([true, false]);
    expect(all.toGeoJSON().features[1]).toMatchObject({ id: "town.2", properties: { name: "a", pop: 10 } });
    expect([create([]).isEmpty(), create([]).getBounds().isEmpty()]).toEqual([true, true]);
  });

  test("filters and sorts, and the last sort counts most", () => {
    const all = create();
    expect(numbers(all.subCollection("pop > 10").subCollection("name = 'b'"))).toEqual([1, 3]);
    expect(numbers(all.sort(["name", "pop"]))).toEqual([2, 4, 3, 1]);
    expect(numbers(all.sort("pop").sort("name"))).toEqual([2, 4, 3, 1]);
    const view = all.sort({ property: "pop", order: "descending" }).subCollection("BBOX(geom, 2, 2, 9, 9)");
    expect([numbers(view), view.size(), view.getBounds().toBBox()]).toEqual([[4, 3, 2], 3, [2, 2, 4, 4]]);
    expect(() => all.subCollection("popp > 1")).toThrow(fault("UNKNOWN_ATTRIBUTE"));
  });

  test("visits with progress, and stops when cancelled", () => {
    const [seen, onProgress] = [[], vi.fn()];
    create().accepts({ visit: (feature) => seen.push(feature) }, { onProgress });
    expect(numbers(seen)).toEqual([1, 2, 3, 4]);
    expect(onProgress).toHaveBeenLastCalledWith({ done: 4, total: 4 });
    const controller = new AbortController();
    const visitor = vi.fn(() => controller.abort(new Error("enough")));
    expect(() => create().accepts(visitor, { signal: controller.signal })).toThrow("enough");
    expect(visitor).toHaveBeenCalledTimes(1);
  });
});

describe.each(MUTABLE)("changing a %s", (_, create) => {
  test("keeps ids unique, and adds all or nothing", () => {
    const all = create();
    expect([all.add(town(5)), all.add(town(5)), all.addAll(all)]).toEqual([true, false, false]);
    expect(() => all.addAll([town(6), town(5, "other")])).toThrow(fault("DUPLICATE_ID", "town.5"));
    expect(() => all.addAll([town(6), survey()])).toThrow(fault("SCHEMA_MISMATCH", "s1"));
    expect(() => all.add(null)).toThrow(fault("INVALID_FEATURE"));
    expect([numbers(all), all.getFeature("town.6")]).toEqual([[1, 2, 3, 4, 5], undefined]);
  });

  test("removes by content", () => {
    const all = create();
    expect([all.remove(town(1)), all.remove(towns()[0]), all.removeAll([town(9)])]).toEqual([false, true, false]);
    expect([all.retainAll(towns().slice(0, 3)), all.removeAll(all.subCollection("pop = 10"))]).toEqual([true, true]);
    expect(numbers(all)).toEqual([3]);
  });

  test("shares its changes with a subCollection, both ways", () => {
    const all = create();
    const large = all.subCollection("pop >= 30");
    all.add(town(5, "c", 50));
    all.getFeature("town.2").setAttribute("pop", 99);
    large.add(town(6, "c", 60));
    expect(numbers(large)).toEqual([1, 2, 4, 5, 6]);
    expect(() => large.add(town(7))).toThrow("does not pass the filter");
    expect(large.remove(towns()[2])).toBe(false);
    large.clear();
    expect(numbers(all)).toEqual([3]);
  });

  test("makes open iterators fail fast, even before their first step or after their last", () => {
    for (const steps of [0, 1, 4]) {
      const all = create();
      const iterators = [all.features(), all.sort("pop").features(), all.subCollection("pop > 0").features()];
      for (const iterator of iterators) for (let i = 0; i < steps; i++) iterator.next();
      all.remove(towns()[3]);
      for (const iterator of iterators) expect(() => iterator.next()).toThrow(fault("CONCURRENT_MODIFICATION"));
    }
  });

  test("tells each listener once of each change that it can see", () => {
    const all = create();
    const view = all.subCollection("name = 'a'");
    const heard = [];
    const listener = ({ type, features, collection }) =>
      heard.push(`${collection === all} ${type} ${numbers(features)}`);
    for (const collection of [all, all, view]) collection.addListener(listener);
    all.add(town(5));
    all.add(town(5));
    all.subCollection("pop > 25").clear();
    all.removeListener(listener);
    all.clear();
    expect(heard).toEqual(["true added 5", "true removed 1,4", "false removed 4", "false removed 2"]);
    expect(() => all.addListener(null)).toThrow("must be a function");
  });
});

test("a list keeps the order of adding and has positions", () => {
  const list = new ListFeatureCollection(TOWN, [town(3), town(1)], { id: "mine" });
  expect([list.id, list.get(1).id]).toEqual(["mine", "town.1"]);
  list.add(town(2));
  expect(list.get(2).id).toBe("town.2");
  list.remove(town(3));
  expect(list.get(0).id).toBe("town.1");
  expect(() => list.get(2)).toThrow(fault("INDEX_OUT_OF_RANGE"));
  list.addAll([town(7), town(8)]);
  list.removeAll([town(1), town(7)]);
  expect(numbers([list.get(0), list.get(1)])).toEqual([2, 8]);
});

test("the default collection is in the order of its ids", () => {
  const sorted = new DefaultFeatureCollection(TOWN, [town(10), town(9), town(100)]);
  expect(numbers(sorted)).toEqual([9, 10, 100]);
  sorted.add(town(11));
  expect(numbers(sorted)).toEqual([9, 10, 11, 100]);
  const unnamed = Array.from({ length: 120 }, (_, i) => new SimpleFeature(TOWN, [null, null, i]));
  expect(new DefaultFeatureCollection(TOWN, unnamed).toArray()).toEqual(unnamed);
});

test("a collection takes subtypes of its schema, and any feature if its schema is abstract and empty", () => {
  const CITY = new SimpleFeatureTypeBuilder()
    .setName("city")
    .setSuperType(TOWN)
    .add("mayor", "String")
    .buildFeatureType();
  const mixed = new ListFeatureCollection(TOWN, [town(1), new SimpleFeature(CITY, [null, "c", 9, "m"], 2)]);
  expect(numbers(mixed.subCollection("pop > 5"))).toEqual([2]);
  const elsewhere = new SimpleFeature(SimpleFeatureTypeBuilder.retype(CITY, "EPSG:3857"), [null, "c", 9, "m"], 3);
  expect(() => mixed.add(elsewhere)).toThrow(fault("SCHEMA_MISMATCH", "Pseudo-Mercator"));
  const anything = new FeatureType({ name: "Feature", isAbstract: true, descriptors: [] });
  expect(new ListFeatureCollection(anything, [town(1), survey()]).size()).toBe(2);
});

test("a lazy collection reads nothing until it is iterated, and cannot be changed", () => {
  const read = vi.fn(towns);
  const lazy = new LazyFeatureCollection(TOWN, read, { size: () => 4 });
  lazy.subCollection("pop > 1").sort("pop");
  expect([lazy.sort("pop").size(), read.mock.calls.length]).toEqual([4, 0]);
  expect(() => lazy.add(town(5))).toThrow(fault("UNSUPPORTED_OPERATION"));
  expect(() => lazy.clear()).toThrow(fault("UNSUPPORTED_OPERATION"));
});
