import { SimpleFeature } from "../../feature/simple-feature.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import type { AddedFeatures } from "../feature-store.js";
import type { Scratch } from "./backend.js";
import { copyFeature } from "./conform.js";
import { Spool } from "./spool.js";

/**
 * The features that a transaction has added to a layer. They are staged first, and count only once published,
 * so that a call that fails half way leaves nothing, and one that copies the layer into itself comes to an end.
 */
export class Additions {
  readonly #schema: SimpleFeatureType;
  readonly #spool: Spool;
  /** Where each id is in the spool. Absent if the store numbers features itself: a passing id then holds the index. */
  readonly #indices: Map<string, number> | undefined;
  readonly #prefix: string;
  /** What has since been modified or, for null, removed, by index. */
  readonly #replaced = new Map<number, SimpleFeature | null>();
  #staged = new Set<string>();
  #published = 0;
  #removed = 0;

  constructor(schema: SimpleFeatureType, keepsIds: boolean, createScratch: (() => Scratch) | undefined) {
    this.#schema = schema;
    this.#spool = new Spool(schema, createScratch);
    this.#indices = keepsIds ? new Map() : undefined;
    this.#prefix = `${schema.typeName}.new-`;
  }

  get count(): number {
    return this.#published - this.#removed;
  }

  isStaged(id: string): boolean {
    return this.#staged.has(id);
  }

  /** `id` is for a store that keeps ids. Without one, the feature gets a fresh one. */
  stage(values: unknown[], id: string | undefined): void {
    const feature = new SimpleFeature(
      this.#schema,
      values,
      this.#indices ? id : this.#prefix + (this.#spool.length + 1),
    );
    this.#spool.push(feature);
    if (this.#indices) this.#staged.add(feature.id);
  }

  publish(): AddedFeatures {
    const [start, staged] = [this.#published, this.#staged];
    for (const id of staged) this.#indices?.set(id, this.#published++);
    this.#published = this.#spool.length;
    this.#staged = new Set();
    const count = this.#published - start;
    return { count, ids: this.#indices ? [...staged] : numberedIds(this.#prefix, start + 1, count) };
  }

  /** Drops what is staged. */
  unstage(): void {
    this.#spool.truncate(this.#published);
    this.#staged.clear();
  }

  has(id: string): boolean {
    return this.#indexOf(id) !== undefined;
  }

  get(id: string): SimpleFeature | undefined {
    const index = this.#indexOf(id);
    return index === undefined ? undefined : (this.#replaced.get(index) ?? this.#spool.get(index));
  }

  replace(id: string, feature: SimpleFeature | null): void {
    this.#replaced.set(this.#indexOf(id) as number, feature);
    if (feature !== null) return;
    this.#indices?.delete(id);
    this.#removed++;
  }

  /** An id that both have added to a store that keeps ids. */
  findShared(other: Additions): string | undefined {
    for (const id of this.#indices?.keys() ?? []) if (other.has(id)) return id;
    return undefined;
  }

  /** Copies of the features that are published when this is called. */
  read(schema: SimpleFeatureType): Iterable<SimpleFeature> {
    return this.#readUpTo(this.#published, schema);
  }

  close(): void {
    this.#spool.close();
  }

  *#readUpTo(end: number, schema: SimpleFeatureType): Generator<SimpleFeature> {
    for (let index = 0; index < end; index++) {
      const replaced = this.#replaced.get(index);
      if (replaced !== null) yield copyFeature(replaced ?? this.#spool.get(index), schema);
    }
  }

  #indexOf(id: string): number | undefined {
    if (this.#indices) return this.#indices.get(id);
    const digits = id.startsWith(this.#prefix) ? id.slice(this.#prefix.length) : "";
    const index = /^[1-9]\d*$/.test(digits) ? Number(digits) - 1 : Infinity;
    return index < this.#published && this.#replaced.get(index) !== null ? index : undefined;
  }
}

/** A run of ids that takes no memory, however long it is. */
export function numberedIds(prefix: string, first: number, count: number): Iterable<string> {
  return {
    *[Symbol.iterator](): Generator<string> {
      for (let i = 0; i < count; i++) yield prefix + (first + i);
    },
  };
}
