import { ff } from "@geo/feature";
import { expect, it, onTestFinished, vi } from "vitest";
import { failure, NAMES, namesInOrder, type StoreSubject, setUp } from "./subject.js";

export function testLocking(subject: StoreSubject): void {
  const lock = { authorization: "key" };

  it("lets only a transaction with the authorization change a locked feature", async () => {
    const { source, begin, expectStored } = await setUp(subject);
    expect(await source.lockFeatures("pop > 100", lock)).toBe(2);
    await expect(source.removeFeatures("INCLUDE")).rejects.toThrow(failure("FEATURE_LOCKED"));
    await expect(source.unlockFeatures("INCLUDE")).rejects.toThrow(failure("FEATURE_LOCKED"));
    await expectStored(NAMES);
    const [own, transaction] = begin();
    await expect(own.modifyFeatures({ pop: 1 }, "name = 'Aster'")).rejects.toThrow(failure("FEATURE_LOCKED"));
    transaction.addAuthorization("key");
    await own.modifyFeatures({ pop: 1 }, "name = 'Aster'");
    await transaction.commit();
    expect(await source.unlockFeatures("INCLUDE", lock)).toBe(2);
    await source.removeFeatures("pop > 1");
    await expectStored(["Aster", "Cedar"]);
  });

  it("locks all the features or none, and holds a transaction's locks until it ends", async () => {
    const { source, begin } = await setUp(subject);
    const [own, transaction] = begin();
    await own.lockFeatures("name = 'Dahlia'");
    await expect(source.lockFeatures("INCLUDE", lock)).rejects.toThrow(failure("FEATURE_LOCKED"));
    expect(await source.removeFeatures("name <> 'Dahlia'")).toBe(3);
    await transaction.commit();
    expect(await source.removeFeatures("INCLUDE")).toBe(1);
  });

  it("keeps a lock on its feature when others are removed", async () => {
    const { source } = await setUp(subject);
    const [a, b, c] = namesInOrder(source.getFeatures()) as string[];
    await source.lockFeatures(ff.equals("name", b), lock);
    await source.removeFeatures(ff.equals("name", a));
    await expect(source.removeFeatures(ff.equals("name", b))).rejects.toThrow(failure("FEATURE_LOCKED"));
    expect(await source.removeFeatures(ff.equals("name", c))).toBe(1);
  });

  it("stops the commit of a change made before the lock, until the lock runs out", async () => {
    const { source, begin, expectStored } = await setUp(subject);
    const [own, transaction] = begin();
    await own.removeFeatures("pop > 100");
    await source.lockFeatures("name = 'Aster'", { ...lock, duration: 60_000 });
    await expect(transaction.commit()).rejects.toThrow(failure("FEATURE_LOCKED"));
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
    onTestFinished(() => clock.mockRestore());
    await transaction.commit();
    await expectStored(["Birch", "Cedar"]);
  });
}
