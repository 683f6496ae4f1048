import { listNames } from "@geo/referencing/internal";
import type { TaskOptions } from "../../task.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { DataError } from "../data-error.js";
import type { DataStoreBackend, LayerChange } from "./backend.js";
import { LayerDiff } from "./layer-diff.js";
import { LockTable } from "./lock-table.js";
import { StoredLayer, storeClosed } from "./stored-layer.js";

/** The layers of a backend, with what a store must remember about each. */
export class Layers {
  /** The type that each new layer was asked for with. */
  readonly declared: Map<string, SimpleFeatureType> = new Map();
  readonly locks: Map<string, LockTable> = new Map();
  readonly #backend: DataStoreBackend;
  readonly #current = new Map<string, StoredLayer>();
  #isClosed = false;

  constructor(backend: DataStoreBackend) {
    this.#backend = backend;
  }

  get isReadOnly(): boolean {
    return this.#backend.commit === undefined;
  }

  get names(): readonly string[] {
    if (this.#isClosed) throw storeClosed();
    return this.#backend.getTypeNames();
  }

  /** The name of a layer that exists: the one given, or the only one. */
  resolve(typeName: string | undefined): string {
    const { names } = this;
    if (typeName !== undefined && this.#backend.hasUnlisted?.(typeName)) return typeName;
    if (typeName === undefined ? names.length === 1 : names.includes(typeName)) return typeName ?? names[0];
    const problem = typeName === undefined ? "Say which layer is meant" : `There is no layer "${typeName}"`;
    throw new DataError("UNKNOWN_LAYER", `${problem}; the store has ${listNames(names, typeName)}`);
  }

  get(typeName: string): StoredLayer {
    const layer = this.#current.get(typeName) ?? new StoredLayer(this.#backend, this.resolve(typeName));
    this.#current.set(typeName, layer);
    return layer;
  }

  locksOf(typeName: string): LockTable {
    const table = this.locks.get(typeName) ?? new LockTable();
    this.locks.set(typeName, table);
    return table;
  }

  createDiff(typeName: string): LayerDiff {
    return new LayerDiff(this.get(typeName), this.#backend.createScratch?.bind(this.#backend));
  }

  checkWritable(): void {
    if (this.#isClosed) throw storeClosed();
    if (this.isReadOnly) throw new DataError("READ_ONLY", `The store of ${this.names.join(", ")} is read-only`);
  }

  /** Has the backend make the changes. `settle` then runs before anyone can see them. */
  async commit(changes: readonly LayerChange[], options: TaskOptions, settle: () => void): Promise<void> {
    this.checkWritable();
    options.signal?.throwIfAborted();
    if (changes.length > 0) await this.#backend.commit?.(changes, options);
    for (const [typeName, layer] of this.#current) {
      const isChanged = changes.some((change) => change.typeName === typeName);
      if (changes.length === 0 || (!isChanged && layer.isOf(this.#backend.getContent(typeName)))) continue;
      layer.end("commit");
      this.#current.delete(typeName);
    }
    settle();
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    for (const layer of this.#current.values()) layer.end("close");
    this.#current.clear();
    this.#backend.close?.();
  }
}
