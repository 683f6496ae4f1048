import type { BBox } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import { type FeatureType, isSameCRS } from "../type/complex-type.js";
import { FeatureError } from "../type/feature-error.js";
import { SimpleFeatureType } from "../type/simple-feature-type.js";
import { describeValue } from "../value/convert-value.js";
import type { CollectionEvent } from "./feature-collection.js";

export type Change = Pick<CollectionEvent<Feature>, "type" | "features">;

/** How a kind of collection orders and finds its members. */
export interface Arrangement {
  /** The members in order. With a box, those whose default geometry does not meet it may be left out. */
  scan(byId: ReadonlyMap<string, Feature>, bbox?: BBox): Iterable<Feature>;
  update(change: Change): void;
}

/** The features that a collection in memory shares with its views. */
export class Members {
  readonly schema: FeatureType;
  readonly observers: Set<(change: Change) => void> = new Set();
  readonly #byId: Map<string, Feature> = new Map();
  readonly #arrangement: Arrangement;
  #version: number = 0;

  constructor(schema: FeatureType, arrangement: Arrangement) {
    this.schema = schema;
    this.#arrangement = arrangement;
  }

  /** In the order in which they were added. */
  get byId(): ReadonlyMap<string, Feature> {
    return this.#byId;
  }

  /** Goes up with each change. */
  get version(): number {
    return this.#version;
  }

  scan(bbox?: BBox): Iterable<Feature> {
    return this.#arrangement.scan(this.#byId, bbox);
  }

  /** Adds all or none. `check` sees each feature once its type is known to fit. */
  add(features: Iterable<Feature>, check?: (feature: Feature) => void): boolean {
    checkKind("features", features, "iterable");
    const added = new Map<string, Feature>();
    for (const feature of features) {
      if (feature?.featureType !== this.schema) checkType(feature, this.schema);
      check?.(feature);
      const { id } = feature;
      const twin = this.#byId.get(id) ?? added.get(id);
      if (twin === undefined) added.set(id, feature);
      else if (!twin.equals(feature))
        throw new FeatureError("DUPLICATE_ID", `Two different features have the id ${id}`);
    }
    for (const [id, feature] of added) this.#byId.set(id, feature);
    return this.#announce({ type: "added", features: [...added.values()] });
  }

  /** The features must be members. */
  remove(features: readonly Feature[]): boolean {
    for (const { id } of features) this.#byId.delete(id);
    return this.#announce({ type: "removed", features });
  }

  /** Every observer hears of the change, even if one of them throws. */
  #announce(change: Change): boolean {
    if (change.features.length === 0) return false;
    this.#version++;
    this.#arrangement.update(change);
    const errors: unknown[] = [];
    for (const observer of [...this.observers]) {
      try {
        observer(change);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
    return true;
  }
}

function checkType(feature: Feature, schema: FeatureType): void {
  const type = feature?.featureType;
  if (type === undefined) throw new FeatureError("INVALID_FEATURE", `${describeValue(feature)} is not a feature`);
  if (describes(schema, type)) return;
  const [found, wanted] = [type, schema].map((one) => `${one}${one.crs ? ` in ${one.crs.name}` : ""}`);
  const contrast = found === wanted ? "another type of that name" : found;
  throw new FeatureError("SCHEMA_MISMATCH", `A collection of ${wanted} cannot hold ${feature.id}, of ${contrast}`);
}

function describes(schema: FeatureType, type: FeatureType): boolean {
  if (schema.isAbstract && schema.descriptors.length === 0) return true;
  if (type instanceof SimpleFeatureType && type.equals(schema)) return true;
  return type.isDescendedFrom(schema) && (schema.geometryDescriptor === undefined || isSameCRS(type.crs, schema.crs));
}
