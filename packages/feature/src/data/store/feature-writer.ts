import type { CloseableIterator } from "../../collection/closeable-iterator.js";
import { concurrentModification } from "../../collection/resource-collection.js";
import { SimpleFeature } from "../../feature/simple-feature.js";
import type { FilterLike } from "../../filter/filter.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { DataError } from "../data-error.js";
import { copyFeature } from "./conform.js";
import { ContentFeatureStore } from "./content-feature-store.js";
import type { Coordinator } from "./coordinator.js";
import { LayerEditor } from "./layer-editor.js";
import { openWorkspace, refuse, type Transaction } from "./transaction.js";

/**
 * Changes features one at a time, in a transaction. Take a feature, from `for … of` or `next`, change it, and call
 * `write` or `remove`. A feature for which neither is called stays as it was.
 */
export interface FeatureWriter extends Iterable<SimpleFeature>, Disposable {
  readonly featureType: SimpleFeatureType;
  /** The next feature of the layer or, when there are no more, a blank one to fill in. */
  next(): SimpleFeature;
  /** Stores the current feature, and gives its id. */
  write(): string;
  remove(): void;
  /** Commits nothing: that is the transaction's job. */
  close(): void;
}

export class LayerWriter implements FeatureWriter {
  readonly featureType: SimpleFeatureType;
  readonly #store: Coordinator;
  readonly #typeName: string;
  readonly #transaction: Transaction;
  readonly #existing: CloseableIterator<SimpleFeature>;
  readonly #blank: SimpleFeature;
  #editor: LayerEditor | undefined;
  /** `readBy` is absent for a new feature. */
  #current: { feature: SimpleFeature; readBy?: LayerEditor } | undefined;
  #isClosed = false;

  constructor(store: Coordinator, typeName: string, transaction: Transaction, filter: FilterLike) {
    this.#store = store;
    this.#typeName = typeName;
    this.#transaction = transaction;
    this.#edit();
    const features = new ContentFeatureStore(store, typeName, transaction).getFeatures({ filter });
    this.featureType = features.schema;
    this.#existing = features.features();
    const defaults = this.featureType.attributeDescriptors.map(({ defaultValue }) => defaultValue ?? null);
    this.#blank = new SimpleFeature(this.featureType, defaults, `${typeName}.new`);
  }

  *[Symbol.iterator](): Generator<SimpleFeature> {
    try {
      while (this.#advance()) yield this.#peek().feature;
    } finally {
      this.#existing.close();
    }
  }

  next(): SimpleFeature {
    if (!this.#advance()) this.#current = { feature: copyFeature(this.#blank, this.featureType) };
    return this.#peek().feature;
  }

  write(): string {
    return this.#finish(false);
  }

  remove(): void {
    this.#finish(true);
  }

  close(): void {
    this.#isClosed = true;
    this.#current = undefined;
    this.#existing.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #advance(): boolean {
    const readBy = this.#edit();
    this.#current = undefined;
    const { done, value: feature } = this.#existing.next();
    if (!done) this.#current = { feature, readBy };
    return !done;
  }

  #finish(isRemoval: boolean): string {
    const editor = this.#edit();
    const { feature, readBy } = this.#peek();
    let { id } = feature;
    // Since a commit, the id may be another feature's.
    if (readBy !== undefined && readBy !== editor) throw concurrentModification();
    if (readBy !== undefined) editor.replaceOne(id, isRemoval ? null : feature);
    else if (!isRemoval) id = editor.addOne(feature);
    this.#current = undefined;
    return id;
  }

  #peek(): { feature: SimpleFeature; readBy?: LayerEditor } {
    if (this.#current) return this.#current;
    throw new DataError("NO_CURRENT_FEATURE", `The writer of ${this.#typeName} has no current feature; call next()`);
  }

  #edit(): LayerEditor {
    if (this.#isClosed) throw new DataError("CLOSED", `The writer of ${this.#typeName} is closed`);
    const workspace = openWorkspace(this.#transaction, this.#store);
    if (workspace.pending > 0) throw refuse(this.#transaction, "has a change under way; await that first");
    if (!this.#editor?.isFor(workspace, this.#store.layers.get(this.#typeName))) {
      this.#editor = new LayerEditor(this.#store, workspace, this.#typeName);
    }
    return this.#editor;
  }
}
