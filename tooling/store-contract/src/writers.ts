import { createPoint, ff } from "@geo/feature";
import { expect, it } from "vitest";
import { failure, NAMES, names, type StoreSubject, setUp } from "./subject.js";

export function testWriters(subject: StoreSubject): void {
  it("stores only the features that it is told to write or remove", async () => {
    const { store, typeName, begin, expectStored } = await setUp(subject);
    const [, transaction] = begin();
    const writer = store.getFeatureWriter(typeName, transaction, "pop > 0");
    for (const feature of writer) {
      const name = feature.getAttribute("name");
      feature.setAttribute("name", `${name}s`);
      if (name === "Aster") writer.write();
      if (name === "Birch") writer.remove();
    }
    writer.close();
    await expectStored(NAMES);
    await transaction.commit();
    await expectStored(["Asters", "Cedar", "Dahlia"]);
  });

  it("appends blank features that are filled in, across commits", async () => {
    const { store, typeName, begin, expectStored } = await setUp(subject);
    const [own, transaction] = begin();
    const writer = store.getFeatureWriterAppend(typeName, transaction);
    for (const name of ["Elm", "Fir"]) {
      const feature = writer.next();
      feature.setAttribute("name", name);
      feature.setDefaultGeometry(createPoint([1, 2]));
      expect(names(own, ff.id(writer.write()))).toEqual([name]);
      feature.setAttribute("name", "too late");
      await transaction.commit();
    }
    await expectStored(["Cedar", "Elm", "Fir"], "pop IS NULL");
  });

  it("refuses to write without a current feature, or once closed", async () => {
    const { store, typeName, begin } = await setUp(subject);
    const writer = store.getFeatureWriter(typeName, begin()[1]);
    expect(() => writer.write()).toThrow(failure("NO_CURRENT_FEATURE"));
    writer.next();
    writer.remove();
    expect(() => writer.write()).toThrow(failure("NO_CURRENT_FEATURE"));
    writer.close();
    expect(() => writer.next()).toThrow(failure("CLOSED"));
  });

  it("refuses to write a feature that it read before someone's commit", async () => {
    const { store, source, typeName, begin } = await setUp(subject);
    const writer = store.getFeatureWriter(typeName, begin()[1], "name = 'Birch'");
    writer.next();
    await source.removeFeatures("name = 'Aster'");
    expect(() => writer.write()).toThrow(failure("CONCURRENT_MODIFICATION"));
  });
}
