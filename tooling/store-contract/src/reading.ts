import { ff } from "@geo/feature";
import { expect, it } from "vitest";
import { failure, NAMES, names, namesInOrder, type StoreSubject, setUp } from "./subject.js";

export function testReading(subject: StoreSubject): void {
  it("lists its layer, and names it when asked for another", async () => {
    const { store, typeName } = await setUp(subject);
    expect(store.getTypeNames()).toEqual([typeName]);
    expect(store.getSchema().typeName).toBe(typeName);
    expect(store.isReadOnly).toBe(subject.isReadOnly ?? false);
    expect(() => store.getFeatureSource("nowhere")).toThrow(failure("UNKNOWN_LAYER"));
    expect(() => store.getFeatureSource("nowhere")).toThrow(typeName);
  });

  it("gives every feature with its values, and the same distinct ids each time", async () => {
    const { source } = await setUp(subject);
    const features = source.getFeatures({ sortBy: "name" }).toArray();
    expect(features.map((feature) => feature.getAttribute("pop"))).toEqual([300, 100, null, 200]);
    expect(features[0].getDefaultGeometry()?.toGeoJSON()).toEqual({ type: "Point", coordinates: [10.5, 50.25] });
    expect(new Set(features.map(({ id }) => id)).size).toBe(4);
    for (const feature of features) expect(source.getFeatures(ff.id(feature.id)).toArray()).toEqual([feature]);
  });

  it("counts and bounds the whole layer and a part of it", async () => {
    const { source } = await setUp(subject);
    expect([source.getCount(), source.getCount("pop > 100"), source.getCount({ startIndex: 3 })]).toEqual([4, 2, 1]);
    expect(source.getBounds().toBBox()).toEqual([-3, -4, 12, 52]);
    expect(source.getBounds("pop <> 200").toBBox()).toEqual([10.5, 50.25, 11, 51]);
    expect(source.getBounds("EXCLUDE").isEmpty()).toBe(true);
  });

  it("finds the features in a box, edges included", async () => {
    const { source } = await setUp(subject);
    expect(names(source, ff.bbox("", [11, 51, 12, 52]))).toEqual(["Birch", "Cedar"]);
    expect(names(source, ff.not(ff.bbox("", [11, 51, 12, 52])))).toEqual(["Aster", "Dahlia"]);
    expect(source.getCount(ff.bbox("", [100, 0, 101, 1]))).toBe(0);
  });

  it("filters and sorts by attributes that the query leaves out", async () => {
    const { source } = await setUp(subject);
    const features = source.getFeatures({ filter: "pop >= 100", sortBy: "pop", properties: ["name"], startIndex: 1 });
    expect(features.toArray().map((feature) => feature.toObject())).toEqual([{ name: "Dahlia" }, { name: "Aster" }]);
  });

  it("gives pages that add up to the layer", async () => {
    const { source } = await setUp(subject);
    const pages = [0, 3, 6].flatMap((startIndex) => source.getFeatures({ startIndex, maxFeatures: 3 }).toArray());
    expect(pages).toEqual(source.getFeatures().toArray());
  });

  it("reprojects", async () => {
    const { source } = await setUp(subject);
    const bounds = source.getBounds({ filter: "name = 'Dahlia'", assumeCRS: "EPSG:4326", reprojectTo: "EPSG:3857" });
    expect(bounds.minX).toBeCloseTo((-3 * Math.PI * 6378137) / 180, 6);
    expect(bounds.crs?.id).toBe("EPSG:3857");
  });

  it("has readers that run side by side and can be closed early", async () => {
    const { store, typeName } = await setUp(subject);
    const [first, second] = [store.getFeatureReader({ typeName }), store.getFeatureReader()];
    expect(first.featureType.typeName).toBe(typeName);
    first.next();
    expect(namesInOrder(second).sort()).toEqual(NAMES);
    expect(first.next().done).toBe(false);
    first.close();
    expect(first.next().done).toBe(true);
  });

  it("is not changed by changing a feature that was read", async () => {
    const { source } = await setUp(subject);
    for (const feature of source.getFeatures()) feature.setAttribute("name", "changed");
    expect(names(source)).toEqual(NAMES);
  });

  it("refuses to be read once it is closed, also by an iterator that was open", async () => {
    const { store, source } = await setUp(subject);
    const iterator = source.getFeatures().features();
    iterator.next();
    store.close();
    expect(() => iterator.next()).toThrow(failure("CLOSED"));
    expect(() => source.getCount()).toThrow(failure("CLOSED"));
  });
}
