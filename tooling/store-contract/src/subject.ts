import {
  createPoint,
  type DataStore,
  LazyFeatureCollection,
  type QueryLike,
  SimpleFeature,
  type SimpleFeatureCollection,
  type SimpleFeatureSource,
  type SimpleFeatureStore,
  type SimpleFeatureType,
  SimpleFeatureTypeBuilder,
  Transaction,
} from "@geo/feature";
import { expect, onTestFinished } from "vitest";

/** A kind of store to test. */
export interface StoreSubject {
  /** A new store whose only layer holds these features. It may name the layer and the geometry as it likes. */
  create(features: SimpleFeatureCollection): DataStore | Promise<DataStore>;
  /** Opens again, from its files, the store that was made last. */
  reopen?(): Promise<DataStore>;
  /** A new store with no layer, for a kind that has `createSchema`. */
  createEmpty?(): DataStore | Promise<DataStore>;
  readonly isReadOnly?: boolean;
  /** Features keep the ids that they come with. */
  readonly keepsIds?: boolean;
  readonly hasManyLayers?: boolean;
}

/** Longitude, latitude, name and population, all made up. */
export type Row = readonly [number, number, string, number | null];

const ROWS: readonly Row[] = [
  [10.5, 50.25, "Aster", 300],
  [11, 51, "Birch", 100],
  [12, 52, "Cedar", null],
  [-3, -4, "Dahlia", 200],
];

export const NAMES: readonly string[] = ROWS.map((row) => row[2]);

export function townType(typeName = "towns"): SimpleFeatureType {
  const builder = new SimpleFeatureTypeBuilder().setName(typeName).setCRS("EPSG:4326");
  return builder.add("geom", "Point").add("name", "String").add("pop", "Integer").buildFeatureType();
}

export function towns(...rows: readonly Row[]): SimpleFeatureCollection {
  const schema = townType();
  const features = (): SimpleFeature[] =>
    rows.map(([x, y, name, pop]) => new SimpleFeature(schema, [createPoint([x, y]), name, pop], name.toLowerCase()));
  return new LazyFeatureCollection(schema, features);
}

export interface Fixture {
  readonly store: DataStore;
  readonly typeName: string;
  /** Has no transaction. */
  readonly source: SimpleFeatureStore;
  /** Another handle on the layer, with a new transaction. */
  begin(): readonly [SimpleFeatureStore, Transaction];
  /** Checks what is stored: through this store, and through a new one if the kind can be reopened. */
  expectStored(expected: readonly string[], query?: QueryLike): Promise<void>;
}

/** A store of four towns, which is closed when the test ends. */
export async function setUp(subject: StoreSubject): Promise<Fixture> {
  const store = await subject.create(towns(...ROWS));
  onTestFinished(() => store.close());
  const [typeName] = store.getTypeNames();
  const source = store.getFeatureSource(typeName);
  return {
    store,
    typeName,
    source,
    begin(): readonly [SimpleFeatureStore, Transaction] {
      const [handle, transaction] = [store.getFeatureSource(typeName), new Transaction()];
      handle.setTransaction(transaction);
      return [handle, transaction];
    },
    async expectStored(expected: readonly string[], query?: QueryLike): Promise<void> {
      expect(names(source, query)).toEqual(expected);
      expect(source.getCount(query)).toBe(expected.length);
      const reopened = await subject.reopen?.();
      onTestFinished(() => reopened?.close());
      if (reopened) expect(names(reopened.getFeatureSource(typeName), query)).toEqual(expected);
    },
  };
}

/** In alphabetical order, since a format with a spatial index may keep its features in any. */
export function names(source: SimpleFeatureSource, query?: QueryLike): unknown[] {
  return namesInOrder(source.getFeatures(query)).sort();
}

export function namesInOrder(features: Iterable<SimpleFeature>): unknown[] {
  return Array.from(features, (feature) => feature.getAttribute("name"));
}

/** Matches an error with this code. */
export function failure(code: string): Error {
  return expect.objectContaining({ code });
}
