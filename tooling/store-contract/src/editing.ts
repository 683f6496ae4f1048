import { createPoint, ff, type SimpleFeature, Transaction } from "@geo/feature";
import { expect, it } from "vitest";
import { failure, NAMES, names, namesInOrder, type StoreSubject, setUp, towns, townType } from "./subject.js";

export function testEditing(subject: StoreSubject): void {
  it("adds features, and says which ids they got", async () => {
    const { source, expectStored } = await setUp(subject);
    const { count, ids } = await source.addFeatures(towns([20, 60, "Elm", 5], [1, 2, "Fir", null]));
    expect(count).toBe(2);
    expect(names(source, ff.id(ids))).toEqual(["Elm", "Fir"]);
    expect(source.getBounds().toBBox()).toEqual([-3, -4, 20, 60]);
    await expectStored([...NAMES, "Elm", "Fir"]);
  });

  it("modifies attributes and geometry, with values or a function", async () => {
    const { source, expectStored } = await setUp(subject);
    const geometry = source.getSchema().geometryDescriptor?.localName as string;
    expect(await source.modifyFeatures({ [geometry]: createPoint([70, 7]) }, "name = 'Birch'")).toBe(1);
    const double = (feature: SimpleFeature): { pop: number } => ({ pop: 2 * Number(feature.getAttribute("pop")) });
    expect(await source.modifyFeatures(double, "pop >= 200")).toBe(2);
    await expectStored(["Birch"], ff.bbox("", [69, 6, 71, 8]));
    await expectStored(["Aster", "Dahlia"], "pop IN (400, 600)");
  });

  it("removes some features, and all of them", async () => {
    const { source, expectStored } = await setUp(subject);
    expect(await source.removeFeatures("pop < 300")).toBe(2);
    await expectStored(["Aster", "Cedar"]);
    expect(await source.removeFeatures("INCLUDE")).toBe(2);
    await expectStored([]);
    await source.addFeatures(towns([1, 2, "Elm", 5]));
    await expectStored(["Elm"], "pop = 5");
  });

  it("replaces its features with some of its own, and appends itself to itself", async () => {
    const { source, expectStored } = await setUp(subject);
    await source.setFeatures(source.getFeatures("pop >= 200"));
    await source.addFeatures(source.getFeatures(), { newIds: true });
    await expectStored(["Aster", "Aster", "Dahlia", "Dahlia"]);
  });

  it("keeps nothing of a call that fails or is cancelled half way", async () => {
    const { source, expectStored } = await setUp(subject);
    const controller = new AbortController();
    function* interrupted(interrupt: () => void): Generator<SimpleFeature> {
      yield* towns([1, 2, "Elm", 5]);
      interrupt();
    }
    await expect(source.setFeatures(interrupted(() => JSON.parse("{")))).rejects.toThrow(SyntaxError);
    const cancelled = interrupted(() => controller.abort(new Error("stop")));
    await expect(source.addFeatures(cancelled, { signal: controller.signal })).rejects.toThrow("stop");
    await expect(source.modifyFeatures({ pop: "many" }, "INCLUDE")).rejects.toThrow(failure("INVALID_VALUE"));
    await expect(source.modifyFeatures({ people: 1 }, "EXCLUDE")).rejects.toThrow(failure("UNKNOWN_ATTRIBUTE"));
    await expectStored(NAMES);
  });

  it("makes calls that overlap one after another", async () => {
    const { source, expectStored } = await setUp(subject);
    await Promise.all([
      source.removeFeatures("name = 'Aster'"),
      source.addFeatures(towns([1, 2, "Elm", 5])),
      source.removeFeatures("name = 'Cedar'"),
    ]);
    await expectStored(["Birch", "Dahlia", "Elm"]);
  });

  it("shows a change in a collection from before it, and stops an iterator from before it", async () => {
    const { source } = await setUp(subject);
    const features = source.getFeatures("pop > 100");
    const iterator = features.features();
    iterator.next();
    await source.removeFeatures("name = 'Aster'");
    expect(() => iterator.next()).toThrow(failure("CONCURRENT_MODIFICATION"));
    expect(namesInOrder(features)).toEqual(["Dahlia"]);
  });

  if (!subject.keepsIds) return;
  it("keeps ids, and refuses one that is taken", async () => {
    const { source, expectStored } = await setUp(subject);
    await source.removeFeatures(ff.id("aster"));
    await expect(source.addFeatures(towns([1, 2, "Elm", 5], [1, 2, "Birch", 5]))).rejects.toThrow(
      failure("DUPLICATE_ID"),
    );
    await expectStored(["Cedar"], ff.id(["aster", "cedar", "elm"]));
  });
}

export function testReadOnly(subject: StoreSubject): void {
  it("refuses every change", async () => {
    const { store, source, typeName, expectStored } = await setUp(subject);
    await expect(source.addFeatures(towns([1, 2, "Elm", 5]))).rejects.toThrow(failure("READ_ONLY"));
    await expect(source.removeFeatures("INCLUDE")).rejects.toThrow(failure("READ_ONLY"));
    await expect(store.createSchema(townType("villages"))).rejects.toThrow(failure("READ_ONLY"));
    await expect(store.removeSchema(typeName)).rejects.toThrow(failure("READ_ONLY"));
    expect(() => store.getFeatureWriterAppend(typeName, new Transaction())).toThrow(failure("READ_ONLY"));
    await expectStored(NAMES);
  });
}
