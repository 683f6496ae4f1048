import { createPoint, ff } from "@geo/feature";
import { expect, it } from "vitest";
import { failure, NAMES, names, namesInOrder, type Row, type StoreSubject, setUp, towns } from "./subject.js";

export function testTransactions(subject: StoreSubject): void {
  it("shows its changes only to itself until the commit", async () => {
    const { store, begin, expectStored } = await setUp(subject);
    const [own, transaction] = begin();
    await own.addFeatures(towns([20, 60, "Elm", 5]));
    await own.removeFeatures("name = 'Dahlia'");
    await own.modifyFeatures({ name: "Beech" }, "name = 'Birch'");
    const after = ["Aster", "Beech", "Cedar", "Elm"];
    expect([names(own), own.getCount(), own.getBounds().toBBox()]).toEqual([after, 4, [10.5, 50.25, 20, 60]]);
    expect(namesInOrder(store.getFeatureReader({ sortBy: "name" }, transaction))).toEqual(after);
    await expectStored(NAMES);
    await transaction.commit();
    await expectStored(after);
  });

  it("drops its changes on a rollback and on closing, and goes on after a rollback", async () => {
    const { begin, expectStored } = await setUp(subject);
    const [own, transaction] = begin();
    await own.removeFeatures("INCLUDE");
    transaction.rollback();
    expect(names(own)).toEqual(NAMES);
    await own.removeFeatures("pop > 100");
    await transaction.commit();
    await own.removeFeatures("INCLUDE");
    transaction.close();
    await expect(transaction.commit()).rejects.toThrow(failure("INVALID_TRANSACTION"));
    await expectStored(["Birch", "Cedar"]);
  });

  it("changes and removes features that it has added", async () => {
    const { begin, expectStored } = await setUp(subject);
    const [own, transaction] = begin();
    const [elm, fir] = (await own.addFeatures(towns([1, 2, "Elm", 5], [3, 4, "Fir", 6]))).ids;
    await own.modifyFeatures({ pop: 7 }, ff.id(fir));
    await own.removeFeatures(ff.id(elm));
    await transaction.commit();
    await expectStored(["Fir"], "pop IN (5, 7)");
  });

  it("finds a feature where it has moved it to", async () => {
    const [own] = (await setUp(subject)).begin();
    const geometry = own.getSchema().geometryDescriptor?.localName as string;
    await own.modifyFeatures({ [geometry]: createPoint([70, 7]) }, "name = 'Birch'");
    expect(names(own, ff.bbox("", [69, 6, 71, 8]))).toEqual(["Birch"]);
    expect(names(own, ff.bbox("", [10, 50, 13, 53]))).toEqual(["Aster", "Cedar"]);
  });

  it("can commit again after a commit that was cancelled", async () => {
    const { begin, expectStored } = await setUp(subject);
    const [own, transaction] = begin();
    await own.removeFeatures("pop > 100");
    await expect(transaction.commit({ signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
    await expectStored(NAMES);
    await transaction.commit();
    await expectStored(["Birch", "Cedar"]);
  });

  it("merges two that change different features, even if the first moves the others up", async () => {
    const { source, begin, expectStored } = await setUp(subject);
    const [a, b, c, d] = namesInOrder(source.getFeatures()) as string[];
    const [[first, one], [second, two]] = [begin(), begin()];
    await first.removeFeatures(ff.equals("name", a));
    await first.addFeatures(towns([1, 2, "Elm", 5]));
    await second.modifyFeatures({ name: "Gum" }, ff.equals("name", b));
    await second.removeFeatures(ff.equals("name", c));
    await second.addFeatures(towns([3, 4, "Fir", 6]));
    await Promise.all([one.commit(), two.commit()]);
    await expectStored([d, "Elm", "Fir", "Gum"]);
  });

  it("refuses the second of two that change the same feature", async () => {
    const { begin, expectStored } = await setUp(subject);
    const [[first, one], [second, two]] = [begin(), begin()];
    await first.modifyFeatures({ pop: 1 }, "name = 'Birch'");
    await second.modifyFeatures({ pop: 2 }, "name IN ('Aster', 'Birch')");
    await one.commit();
    await expect(two.commit()).rejects.toThrow(failure("WRITE_CONFLICT"));
    two.rollback();
    expect(names(second, "pop = 1")).toEqual(["Birch"]);
    await expectStored([], "pop = 2");
  });

  it("adds more features than it keeps in memory", async () => {
    const { source, begin } = await setUp(subject);
    const [own, transaction] = begin();
    await own.addFeatures(towns(...Array.from({ length: 3000 }, (_, i): Row => [i / 100, 1, `Town ${i}`, -1 - i])));
    await own.removeFeatures("pop = -8");
    await transaction.commit();
    expect(source.getCount()).toBe(3003);
    expect(names(source, "pop IN (-7, -8, -3000)")).toEqual(["Town 2999", "Town 6"]);
  });
}
