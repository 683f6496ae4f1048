import { Transaction } from "@geo/feature";
import { expect, it, onTestFinished } from "vitest";
import { failure, NAMES, names, type StoreSubject, setUp, towns, townType } from "./subject.js";

export function testLayers(subject: StoreSubject): void {
  const { createEmpty, hasManyLayers } = subject;
  if (createEmpty) {
    it("creates a layer and fills it in a transaction", async () => {
      const store = await createEmpty();
      onTestFinished(() => store.close());
      expect(store.getTypeNames()).toEqual([]);
      const { typeName } = await store.createSchema(townType());
      expect(store.getTypeNames()).toEqual([typeName]);
      await expect(store.createSchema(townType(typeName))).rejects.toThrow(failure("LAYER_EXISTS"));
      const [source, transaction] = [store.getFeatureSource(typeName), new Transaction("Fill")];
      expect(source.getCount()).toBe(0);
      source.setTransaction(transaction);
      await source.addFeatures(towns([1, 2, "Elm", 5]));
      await transaction.commit();
      expect(names(store.getFeatureSource(), "pop = 5")).toEqual(["Elm"]);
    });
  }

  if (!hasManyLayers) return;
  it("commits changes to two layers together, and removes one without touching the other", async () => {
    const { store, begin, expectStored } = await setUp(subject);
    const [own, transaction] = begin();
    await own.removeFeatures("name = 'Aster'");
    await store.createSchema(townType("villages"));
    expect(() => store.getFeatureSource()).toThrow(failure("UNKNOWN_LAYER"));
    const villages = store.getFeatureSource("villages");
    villages.setTransaction(transaction);
    await villages.addFeatures(towns([1, 2, "Elm", 5]));
    await transaction.commit();
    expect(names(store.getFeatureSource("villages"))).toEqual(["Elm"]);
    await villages.removeFeatures("INCLUDE");
    await store.removeSchema("villages");
    await expect(transaction.commit()).rejects.toThrow(failure("WRITE_CONFLICT"));
    expect(store.getTypeNames()).toHaveLength(1);
    await expectStored(NAMES.slice(1));
  });
}
