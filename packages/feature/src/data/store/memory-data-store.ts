import { checkKind } from "@geo/referencing/internal";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import { SimpleFeature } from "../../feature/simple-feature.js";
import { COLLECTION } from "../../kinds.js";
import { createPacer, type TaskOptions } from "../../task.js";
import type { SimpleFeatureType } from "../../type/simple-feature-type.js";
import { DataError } from "../data-error.js";
import type { FeatureContent } from "../feature-source.js";
import type { DataStoreBackend, LayerChange } from "./backend.js";
import { copyFeature, createConformer } from "./conform.js";
import { ContentDataStore } from "./content-data-store.js";

/**
 * A store that holds its layers in memory. It keeps ids and every binding exactly.
 *
 * @example
 * new MemoryDataStore([roads, rivers]).getFeatureSource("roads");
 */
export class MemoryDataStore extends ContentDataStore {
  /** Starts with a copy of each collection as a layer. */
  constructor(collections: Iterable<SimpleFeatureCollection> = []) {
    checkKind("collections", collections, "iterable");
    super(new MemoryBackend(collections));
  }
}

class MemoryLayer implements FeatureContent {
  readonly schema: SimpleFeatureType;
  readonly features = new Map<string, SimpleFeature>();

  constructor(schema: SimpleFeatureType, features: Iterable<SimpleFeature> = []) {
    this.schema = schema;
    const conform = createConformer(schema);
    for (const feature of features) {
      const { id: featureId } = feature;
      if (this.features.has(featureId)) {
        throw new DataError("DUPLICATE_ID", `${schema.typeName} has two features ${featureId}`, { featureId });
      }
      this.features.set(featureId, new SimpleFeature(schema, conform(feature), featureId));
    }
  }

  *scan(): Generator<SimpleFeature> {
    for (const feature of this.features.values()) yield copyFeature(feature, this.schema);
  }

  count(): number {
    return this.features.size;
  }

  byId(id: string): SimpleFeature | undefined {
    const feature = this.features.get(id);
    return feature && copyFeature(feature, this.schema);
  }
}

class MemoryBackend implements DataStoreBackend {
  readonly #layers = new Map<string, MemoryLayer>();

  constructor(collections: Iterable<SimpleFeatureCollection>) {
    for (const features of collections) {
      checkKind("collections[…]", features, COLLECTION);
      const { typeName } = features.schema;
      if (this.#layers.has(typeName)) throw new DataError("LAYER_EXISTS", `There are two layers "${typeName}"`);
      this.#layers.set(typeName, new MemoryLayer(features.schema, features));
    }
  }

  getTypeNames(): string[] {
    return [...this.#layers.keys()];
  }

  getContent(typeName: string): MemoryLayer {
    return this.#layers.get(typeName) as MemoryLayer;
  }

  keepsIds(): boolean {
    return true;
  }

  async commit(changes: readonly LayerChange[], options: TaskOptions): Promise<void> {
    const pacer = createPacer(options);
    const added = new Map<LayerChange, SimpleFeature[]>();
    let done = 0;
    for (const change of changes) {
      const features: SimpleFeature[] = [];
      added.set(change, features);
      for (const feature of change.kind === "edit" ? change.added : []) {
        features.push(feature);
        done++;
        if (pacer.isDue()) await pacer.pause(done);
      }
    }
    for (const [change, features] of added) this.#apply(change, features);
  }

  close(): void {
    this.#layers.clear();
  }

  #apply(change: LayerChange, added: readonly SimpleFeature[]): void {
    if (change.kind === "create") this.#layers.set(change.typeName, new MemoryLayer(change.schema));
    else if (change.kind === "drop") this.#layers.delete(change.typeName);
    else {
      const { features } = this.getContent(change.typeName);
      for (const id of change.removed) features.delete(id);
      for (const feature of [...change.modified.values(), ...added]) features.set(feature.id, feature);
    }
  }
}
