import { describe, expect, it } from "vitest";
import {
  ContentDataStore,
  LazyFeatureCollection,
  MemoryDataStore,
  parseWKT,
  SimpleFeature,
  SimpleFeatureTypeBuilder,
  Transaction,
} from "../../src/index.js";
import { typeOf } from "../filter/places.js";

// What all stores share is tested by the contract suite, in tooling/store-contract.

const failure = (code) => expect.objectContaining({ code });
const collectionOf = (schema, ...rows) =>
  new LazyFeatureCollection(schema, () => rows.map((values, i) => new SimpleFeature(schema, values, `f${i}`)));
const valuesOf = (features) => Array.from(features, (feature) => feature.getAttributes());

/** An empty layer with temporary files that can be watched. */
function spoolingStore(schema) {
  const seen = { bytes: 0, open: 0, edits: [] };
  const store = new ContentDataStore({
    getTypeNames: () => ["places"],
    getContent: () => ({ schema, scan: () => [] }),
    commit: async ([edit]) => void seen.edits.push(edit.added.toArray()),
    createScratch() {
      let file = Buffer.alloc(0);
      seen.open++;
      return {
        append(bytes) {
          file = Buffer.concat([file, bytes]);
          seen.bytes = file.length;
        },
        read: (position, length) => file.subarray(position, position + length),
        close: () => seen.open--,
      };
    },
  });
  return { source: store.getFeatureSource(), seen };
}

describe("features that wait for a commit", () => {
  const long = "x".repeat(600_000);

  it("go to a temporary file as they come, and come back exactly", async () => {
    const schema = typeOf({ g: "Geometry", s: "String", l: "Long", d: "Double", t: "Date", b: "Binary", j: "JSON" });
    const rows = [
      [
        parseWKT("LINESTRING ZM (0.1 2 3 4, 5 6 7 8)"),
        "\ud800é",
        2n ** 63n - 1n,
        -0,
        new Date(-1),
        Uint8Array.of(0, 255),
        { a: [null] },
      ],
      [parseWKT("POINT EMPTY"), "", -5, NaN, null, new Uint8Array(), "text"],
      [null, long, null, -Infinity, null, null, null],
      Array(7).fill(null),
    ];
    const { source, seen } = spoolingStore(schema);
    function* features() {
      yield* collectionOf(schema, ...rows);
      expect(seen.bytes).toBeGreaterThan(long.length);
    }
    await source.addFeatures(features());
    expect(valuesOf(seen.edits[0])).toEqual(rows);
    expect(seen.edits[0].map(({ id }) => id)).toEqual(["places.1", "places.2", "places.3", "places.4"]);
    expect(seen.open).toBe(0);
  });

  it("lose only those of a call that fails, even from the temporary file", async () => {
    const schema = typeOf({ s: "String", n: "Integer" });
    const { source, seen } = spoolingStore(schema);
    const transaction = new Transaction();
    source.setTransaction(transaction);
    await source.addFeatures(collectionOf(schema, ["", 1]));
    const bad = collectionOf(schema, [long, 2], [long, 3], ["", 4], ["", 0.5]);
    await expect(source.addFeatures(bad)).rejects.toThrow("places, feature f3, attribute n: 0.5 is not an Integer");
    await source.addFeatures(collectionOf(schema, [long, 5], ["", 6]));
    expect(valuesOf(source.getFeatures({ properties: ["n"] }))).toEqual([[1], [5], [6]]);
    transaction.rollback();
    expect(seen).toMatchObject({ open: 0, edits: [] });
  });
});

describe("a store", () => {
  const schema = typeOf({ geom: "MultiPoint", n: "Integer", when: "Date" }, "EPSG:4326");
  const empty = () => new MemoryDataStore([collectionOf(schema)]).getFeatureSource();

  it("matches attributes by name and the geometry by its role, converting what loses nothing", async () => {
    const source = empty();
    await source.addFeatures(collectionOf(typeOf({ n: "String", shape: "Point" }), ["7", parseWKT("POINT (1 2)")]));
    expect(valuesOf(source.getFeatures())).toEqual([[parseWKT("MULTIPOINT (1 2)"), 7, null]]);
  });

  it("refuses an attribute that it would lose, another CRS, and what is no feature", async () => {
    const add = (features) => expect(empty().addFeatures(features)).rejects;
    await add(collectionOf(typeOf({ extra: "String" }), ["x"])).toThrow(/"extra".*geom, n, when/);
    await add(collectionOf(typeOf({ geom: "Point" }, "EPSG:3857"), [null])).toThrow(failure("CRS_MISMATCH"));
    await add([{ type: "Feature" }]).toThrow(failure("INVALID_FEATURE"));
  });

  it("refuses a value that breaks a restriction of the type", async () => {
    const builder = new SimpleFeatureTypeBuilder().setName("places").add("n", "Integer").addRestriction("n > 0");
    const source = new MemoryDataStore([collectionOf(builder.buildFeatureType(), [1], [null])]).getFeatureSource();
    await expect(source.modifyFeatures({ n: 0 }, "INCLUDE")).rejects.toThrow(/f0.*n > 0/);
  });

  it("shares no mutable value with its callers", async () => {
    const [source, when] = [empty(), new Date(5)];
    await source.addFeatures(collectionOf(schema, [null, 1, when]));
    when.setTime(6);
    source.getFeatures().toArray()[0].getAttribute("when").setTime(7);
    expect(valuesOf(source.getFeatures())).toEqual([[null, 1, new Date(5)]]);
  });

  it("takes features under the names that their layer was asked for with", async () => {
    const [asked, stored] = [typeOf({ population_2020: "Integer" }), typeOf({ population: "Integer" })];
    const [names, added] = [[], []];
    const store = new ContentDataStore({
      getTypeNames: () => names,
      getContent: () => ({ schema: stored, scan: () => [] }),
      commit: async ([change]) => void (change.kind === "create" ? names.push("places") : added.push(...change.added)),
    });
    expect(await store.createSchema(asked)).toBe(stored);
    await store.getFeatureSource().addFeatures(collectionOf(asked, [5]));
    expect(added[0].toObject()).toEqual({ population: 5 });
  });

  it("lets one layer be read while another is written", async () => {
    const store = new MemoryDataStore([collectionOf(schema, [null, 1, null], [null, 2, null])]);
    const other = await store.createSchema(
      new SimpleFeatureTypeBuilder().init(schema).setName("other").buildFeatureType(),
    );
    for (const feature of store.getFeatureReader({ typeName: "places" })) {
      await store.getFeatureSource(other.typeName).addFeatures([feature]);
    }
    expect(store.getFeatureSource("other").getCount()).toBe(2);
  });
});

describe("a transaction", () => {
  const schema = typeOf({ n: "Integer" });
  function begin(store = new MemoryDataStore([collectionOf(schema)]), transaction = new Transaction("Edit")) {
    const source = store.getFeatureSource();
    source.setTransaction(transaction);
    return { store, source, transaction };
  }

  it("refuses a second store, since it could not commit both or neither", async () => {
    const { source, transaction } = begin();
    await source.addFeatures(collectionOf(schema, [1]));
    await expect(begin(undefined, transaction).source.removeFeatures("INCLUDE")).rejects.toThrow(
      /"Edit".*another store/,
    );
  });

  it("refuses to commit while a change is under way, and stops that change on a rollback", async () => {
    const { source, transaction } = begin();
    const adding = source.addFeatures(collectionOf(schema, [1]));
    const committing = transaction.commit();
    transaction.rollback();
    await Promise.all([adding, committing].map((call) => expect(call).rejects.toThrow(failure("INVALID_TRANSACTION"))));
    expect(source.getCount()).toBe(0);
  });

  it("conflicts with another that has added the same id", async () => {
    const { store, source, transaction } = begin();
    await source.addFeatures(collectionOf(schema, [1]));
    await store.getFeatureSource().addFeatures(collectionOf(schema, [2]));
    await expect(transaction.commit()).rejects.toMatchObject({ code: "WRITE_CONFLICT", featureId: "f0" });
  });

  it("is stopped by the closing of its store", async () => {
    const { store, source, transaction } = begin();
    await source.addFeatures(collectionOf(schema, [1]));
    store.close();
    await expect(transaction.commit()).rejects.toThrow(failure("CLOSED"));
    expect(() => source.getCount()).toThrow(failure("CLOSED"));
  });
});
