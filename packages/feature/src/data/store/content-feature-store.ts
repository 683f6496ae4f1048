import type { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { LazyFeatureCollection } from "../../collection/lazy-feature-collection.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { FilterLike } from "../../filter/filter.js";
import { checkTaskOptions, type TaskOptions } from "../../task.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { DataError } from "../data-error.js";
import type { FeatureContent } from "../feature-source.js";
import type {
  AddedFeatures,
  AddFeaturesOptions,
  FeatureLock,
  Modification,
  SimpleFeatureStore,
} from "../feature-store.js";
import type { AsyncFeatureSource } from "../flow/async-feature-source.js";
import { withOrigin } from "../query/origin.js";
import { runQuery } from "../query/run-query.js";
import { narrowQuery, type QueryLike, toQuery } from "../query.js";
import { numberedIds } from "./additions.js";
import type { Coordinator } from "./coordinator.js";
import { LayerEditor } from "./layer-editor.js";
import { findWorkspace, openWorkspace, type Transaction } from "./transaction.js";
import { Workspace } from "./workspace.js";

/** A layer of a `ContentDataStore`. */
export class ContentFeatureStore implements SimpleFeatureStore {
  readonly #store: Coordinator;
  readonly #typeName: string;
  #transaction: Transaction | undefined;

  constructor(store: Coordinator, typeName: string, transaction?: Transaction) {
    this.#store = store;
    this.#typeName = typeName;
    this.#transaction = transaction;
  }

  get transaction(): Transaction | undefined {
    return this.#transaction;
  }

  setTransaction(transaction: Transaction | undefined): void {
    if (transaction !== undefined) checkKind("transaction", transaction, ["a Transaction", "commit"]);
    this.#transaction = transaction;
  }

  getSchema(): SimpleFeatureType {
    return this.#store.layers.get(this.#typeName).schema;
  }

  getBounds(query?: QueryLike): ReferencedEnvelope {
    return this.getFeatures(query).getBounds();
  }

  getCount(query?: QueryLike): number {
    return this.getFeatures(query).size();
  }

  getFeatures(queryLike?: QueryLike): SimpleFeatureCollection {
    const [query, transaction] = [toQuery(queryLike), this.#transaction];
    let content = this.#contentIn(transaction);
    let result = runQuery(content, query);
    // The collection is a live view, so the query is planned again whenever the layer's content is another.
    const current = (): SimpleFeatureCollection => {
      const now = this.#contentIn(transaction);
      if (now !== content) [content, result] = [now, runQuery(now, query)];
      return result;
    };
    const view = new LazyFeatureCollection(result.schema, current, {
      size: () => current().size(),
      bounds: () => current().getBounds(),
      subCollection: (filter) => {
        const narrowed = narrowQuery(query, filter);
        return narrowed && new ContentFeatureStore(this.#store, this.#typeName, transaction).getFeatures(narrowed);
      },
    });
    return withOrigin(view, { current });
  }

  async addFeatures(
    features: Iterable<SimpleFeature> | AsyncFeatureSource,
    options: AddFeaturesOptions = {},
  ): Promise<AddedFeatures> {
    checkKind("features", features, "iterable");
    const isFinal = this.#transaction === undefined;
    return this.#edit(options, async (editor) => {
      const { count, ids } = await editor.add(features, options);
      const layer = this.#store.layers.get(this.#typeName);
      if (layer.keepsIds || !isFinal) return { count, ids };
      return { count, ids: numberedIds(`${layer.schema.typeName}.`, layer.nextNumber(0), count) };
    });
  }

  async setFeatures(
    features: Iterable<SimpleFeature> | AsyncFeatureSource,
    options: AddFeaturesOptions = {},
  ): Promise<void> {
    checkKind("features", features, "iterable");
    return this.#edit(options, (editor) => editor.set(features, options));
  }

  async modifyFeatures(values: Modification, filter: FilterLike, options: TaskOptions = {}): Promise<number> {
    if (typeof values !== "function") checkKind("values", values, "an object");
    return this.#edit(options, (editor) => editor.modify(values, filter, options));
  }

  removeFeatures(filter: FilterLike, options: TaskOptions = {}): Promise<number> {
    return this.#edit(options, (editor) => editor.remove(filter, options));
  }

  async lockFeatures(filter: FilterLike, lock?: FeatureLock): Promise<number> {
    if (lock === undefined && this.#transaction === undefined) {
      throw new DataError("INVALID_LOCK", "Without a transaction, locking needs a lock: { authorization, duration }");
    }
    return this.#edit({}, (editor) => editor.lock(filter, lock));
  }

  unlockFeatures(filter: FilterLike, lock?: FeatureLock): Promise<number> {
    return this.#edit({}, (editor) => editor.unlock(filter, lock));
  }

  #contentIn(transaction: Transaction | undefined): FeatureContent {
    const diff = transaction && findWorkspace(transaction, this.#store)?.diffs.get(this.#typeName);
    return (diff ?? this.#store.layers.get(this.#typeName)).content;
  }

  /** Makes a change in its turn: in the transaction, or else in a workspace of its own, which is then committed. */
  async #edit<T>(options: TaskOptions, change: (editor: LayerEditor) => Promise<T>): Promise<T> {
    checkTaskOptions(options);
    const [store, transaction] = [this.#store, this.#transaction];
    const workspace = transaction ? openWorkspace(transaction, store) : new Workspace();
    workspace.pending++;
    return store.enqueue(async () => {
      try {
        const result = await change(new LayerEditor(store, workspace, this.#typeName));
        if (!transaction) await store.commit(workspace, options);
        return result;
      } finally {
        workspace.pending--;
        if (!transaction) store.discard(workspace);
      }
    });
  }
}
