import { toFeatures } from "../../batch/adapters.js";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { SimpleFeature } from "../../feature/simple-feature.js";
import { toFilter } from "../../filter/cql/parse.js";
import type { FilterLike } from "../../filter/filter.js";
import { createPacer, type TaskOptions } from "../../task.js";
import { unknownAttribute } from "../../type/complex-type.js";
import { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { DataError } from "../data-error.js";
import type { AddedFeatures, AddFeaturesOptions, FeatureLock, Modification } from "../feature-store.js";
import { AsyncFeatureSource } from "../flow/async-feature-source.js";
import { readBatches } from "../flow/flow-of.js";
import { originOf } from "../query/origin.js";
import { planScan } from "../query/plan.js";
import { candidates } from "../query/select.js";
import { createConformer } from "./conform.js";
import type { Coordinator } from "./coordinator.js";
import type { LayerDiff } from "./layer-diff.js";
import type { LockOwner, LockTable } from "./lock-table.js";
import type { StoredLayer } from "./stored-layer.js";
import type { Workspace } from "./workspace.js";

/** Makes changes to one layer in one workspace. Each does all that can fail first, and then takes effect at once. */
export class LayerEditor {
  readonly #workspace: Workspace;
  readonly #layer: StoredLayer;
  readonly #diff: LayerDiff;
  readonly #locks: LockTable;
  readonly #conform: (feature: SimpleFeature) => unknown[];

  constructor(store: Coordinator, workspace: Workspace, typeName: string) {
    this.#workspace = workspace;
    this.#checkActive();
    this.#diff = store.diffOf(workspace, typeName);
    this.#layer = store.layers.get(typeName);
    this.#locks = store.layers.locksOf(typeName);
    this.#conform = createConformer(this.#layer.schema, store.layers.declared.get(typeName));
  }

  async add(
    features: Iterable<SimpleFeature> | AsyncFeatureSource,
    options: AddFeaturesOptions,
  ): Promise<AddedFeatures> {
    await this.#stage(features, options, (id) => this.#diff.has(id));
    return this.#diff.added.publish();
  }

  async set(features: Iterable<SimpleFeature> | AsyncFeatureSource, options: AddFeaturesOptions): Promise<void> {
    const ids = await this.#findIds("INCLUDE", options);
    this.#locks.check(ids, this.#workspace.owners);
    await this.#stage(features, options, () => false);
    for (const id of ids) this.#diff.replace(id, null);
    this.#diff.added.publish();
  }

  async modify(values: Modification, filter: FilterLike, options: TaskOptions): Promise<number> {
    const { schema } = this.#layer;
    const unknown = Object.keys(values).find((name) => schema.indexOf(name) < 0);
    if (unknown !== undefined) throw unknownAttribute(schema, unknown);
    const changed: SimpleFeature[] = [];
    await this.#visit(filter, undefined, options, (feature) => {
      feature.setAttributes(typeof values === "function" ? values(feature) : values);
      changed.push(feature.derive(schema, this.#conform(feature)));
    });
    this.#locks.check(changed.map(idOf), this.#workspace.owners);
    for (const feature of changed) this.#diff.replace(feature.id, feature);
    return changed.length;
  }

  async remove(filter: FilterLike, options: TaskOptions): Promise<number> {
    const ids = await this.#findIds(filter, options);
    this.#locks.check(ids, this.#workspace.owners);
    for (const id of ids) this.#diff.replace(id, null);
    return ids.length;
  }

  async lock(filter: FilterLike, lock: FeatureLock | undefined): Promise<number> {
    const { authorization, duration = Infinity } = lock ?? {};
    if (lock && (typeof authorization !== "string" || typeof duration !== "number" || !(duration > 0))) {
      throw new DataError("INVALID_LOCK", "A lock has text for its authorization, and a duration above 0 if any");
    }
    // No one else can see the features that the transaction has added.
    const ids = (await this.#findIds(filter, {})).filter((id) => !this.#diff.added.has(id));
    this.#locks.check(ids, this.#ownersWith(lock));
    this.#locks.lock(ids, authorization ?? this.#workspace, duration);
    return ids.length;
  }

  async unlock(filter: FilterLike, lock: FeatureLock | undefined): Promise<number> {
    const ids = await this.#findIds(filter, {});
    this.#locks.check(ids, this.#ownersWith(lock));
    return this.#locks.unlock(ids);
  }

  /** Adds one feature at once, and gives its new id. */
  addOne(feature: SimpleFeature): string {
    this.#diff.added.stage(this.#conform(feature), undefined);
    return [...this.#diff.added.publish().ids][0];
  }

  /** Stores or removes one feature at once. */
  replaceOne(id: string, feature: SimpleFeature | null): void {
    this.#locks.check([id], this.#workspace.owners);
    this.#diff.replace(id, feature && new SimpleFeature(this.#layer.schema, this.#conform(feature), id));
  }

  /** Whether it is still the editor for a workspace: neither that nor the stored layer has been replaced. */
  isFor(workspace: Workspace, layer: StoredLayer): boolean {
    return workspace === this.#workspace && layer === this.#layer;
  }

  #ownersWith(lock: FeatureLock | undefined): ReadonlySet<LockOwner> {
    return lock ? new Set([...this.#workspace.owners, lock.authorization]) : this.#workspace.owners;
  }

  async #stage(
    features: Iterable<SimpleFeature> | AsyncFeatureSource,
    options: AddFeaturesOptions,
    isTaken: (id: string) => boolean,
  ): Promise<void> {
    const { added } = this.#diff;
    const keepsId = this.#layer.keepsIds && !options.newIds;
    try {
      await this.#pace(features, options, (feature) => {
        const values = this.#conform(feature);
        const featureId = keepsId ? feature.id : undefined;
        if (featureId !== undefined && (added.isStaged(featureId) || isTaken(featureId))) {
          const message = `${this.#layer.schema.typeName} already has a feature ${featureId}; the "newIds" option gives another`;
          throw new DataError("DUPLICATE_ID", message, { featureId, option: "newIds" });
        }
        added.stage(values, featureId);
      });
    } catch (error) {
      if (!this.#workspace.isEnded) added.unstage();
      throw error;
    }
  }

  async #findIds(filter: FilterLike, options: TaskOptions): Promise<string[]> {
    const ids: string[] = [];
    await this.#visit(filter, [], options, (feature) => ids.push(feature.id));
    return ids;
  }

  /** Paces the scan and not only its matches, which may be few and far between. */
  #visit(
    filter: FilterLike,
    properties: readonly string[] | undefined,
    options: TaskOptions,
    visit: (feature: SimpleFeature) => void,
  ): Promise<void> {
    const { content } = this.#diff;
    const scan = planScan(content, toFilter(filter));
    const { test } = scan;
    return this.#pace(candidates(content, scan, properties), options, (feature) => {
      if (test === undefined || test(feature)) visit(feature);
    });
  }

  async #pace(
    features: Iterable<SimpleFeature> | AsyncFeatureSource,
    options: TaskOptions,
    visit: (feature: SimpleFeature) => void,
  ): Promise<void> {
    const pacer = createPacer(options);
    let done = 0;
    const pause = (): Promise<void> => pacer.pause(done).then(() => this.#checkActive());
    for await (const run of runsOf(features, options.signal)) {
      this.#checkActive();
      for (const feature of run) {
        visit(feature);
        done++;
        if (pacer.isDue()) await pause();
      }
      if (pacer.isDue()) await pause();
    }
    options.signal?.throwIfAborted();
    this.#checkActive();
  }

  #checkActive(): void {
    if (this.#workspace.isEnded) throw new DataError("INVALID_TRANSACTION", "The transaction was rolled back");
  }
}

/** The result of a query comes in batches, which keep coming while its filter rejects every row. */
async function* runsOf(
  features: Iterable<SimpleFeature> | AsyncFeatureSource,
  signal: AbortSignal | undefined,
): AsyncGenerator<Iterable<SimpleFeature>, void> {
  if (features instanceof AsyncFeatureSource) {
    for await (const batch of features.batches({ signal })) yield toFeatures([batch]);
  } else if (originOf(features) && (features as SimpleFeatureCollection).schema instanceof SimpleFeatureType) {
    for (const batch of readBatches(features as SimpleFeatureCollection)) yield toFeatures([batch]);
  } else {
    yield features;
  }
}

function idOf(feature: SimpleFeature): string {
  return feature.id;
}
