import { checkKind } from "@geo/referencing/internal";
import type { FilterLike } from "../../filter/filter.js";
import { SIMPLE_TYPE } from "../../kinds.js";
import { checkTaskOptions, type TaskOptions } from "../../task.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import type { DataStore } from "../data-store.js";
import { createFeatureReader, type FeatureReader } from "../feature-reader.js";
import type { SimpleFeatureStore } from "../feature-store.js";
import { type QueryLike, toQuery } from "../query.js";
import type { DataStoreBackend } from "./backend.js";
import { ContentFeatureStore } from "./content-feature-store.js";
import { Coordinator } from "./coordinator.js";
import { type FeatureWriter, LayerWriter } from "./feature-writer.js";
import type { Transaction } from "./transaction.js";

/** A whole store, with queries, transactions, writers and locks, over a backend that need only list and replace. */
export class ContentDataStore implements DataStore {
  readonly #store: Coordinator;

  constructor(backend: DataStoreBackend) {
    checkKind("backend", backend, ["a backend, with getTypeNames and getContent", "getContent"]);
    this.#store = new Coordinator(backend);
  }

  get isReadOnly(): boolean {
    return this.#store.layers.isReadOnly;
  }

  getTypeNames(): string[] {
    return [...this.#store.layers.names];
  }

  getSchema(typeName?: string): SimpleFeatureType {
    return this.getFeatureSource(typeName).getSchema();
  }

  async createSchema(schema: SimpleFeatureType, options: TaskOptions = {}): Promise<SimpleFeatureType> {
    checkKind("schema", schema, SIMPLE_TYPE);
    checkTaskOptions(options);
    this.#store.layers.checkWritable();
    return this.#store.enqueue(() => this.#store.create(schema, options));
  }

  async removeSchema(typeName: string, options: TaskOptions = {}): Promise<void> {
    checkTaskOptions(options);
    this.#store.layers.checkWritable();
    return this.#store.enqueue(() => this.#store.drop(this.#store.layers.resolve(String(typeName)), options));
  }

  getFeatureSource(typeName?: string): SimpleFeatureStore {
    return new ContentFeatureStore(this.#store, this.#store.layers.resolve(typeName));
  }

  getFeatureReader(query?: QueryLike, transaction?: Transaction): FeatureReader {
    const source = this.getFeatureSource(toQuery(query).typeName);
    source.setTransaction(transaction);
    return createFeatureReader(source.getFeatures(query));
  }

  getFeatureWriter(typeName: string, transaction: Transaction, filter: FilterLike = "INCLUDE"): FeatureWriter {
    return new LayerWriter(this.#store, this.#store.layers.resolve(typeName), transaction, filter);
  }

  getFeatureWriterAppend(typeName: string, transaction: Transaction): FeatureWriter {
    return this.getFeatureWriter(typeName, transaction, "EXCLUDE");
  }

  close(): void {
    this.#store.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}
