import type { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { Origin } from "../data/query/origin.js";
import { type Feature, unionOf } from "../feature/feature.js";
import { toGeoJSONCRS } from "../feature/geojson-crs.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import { compileFilter } from "../filter/compile.js";
import { toFilter } from "../filter/cql/parse.js";
import type { Filter, FilterLike } from "../filter/filter.js";
import { compileSort } from "../filter/sort.js";
import type { SortByLike } from "../filter/sort-by.js";
import { FEATURE } from "../kinds.js";
import type { TaskOptions } from "../task.js";
import { checkTaskOptions } from "../task.js";
import type { SchemaOf } from "../type/simple-feature-type.js";
import type { CloseableIterator } from "./closeable-iterator.js";
import type {
  FeatureCollection,
  FeatureVisitor,
  GeoJSONFeatureCollection,
  SimpleFeatureCollection,
} from "./feature-collection.js";
import { AbstractResourceCollection } from "./resource-collection.js";

/** Shortcuts that a source may know. Each may give undefined, and the collection then works the answer out itself. */
export interface LazyCollectionOptions<F extends Feature = Feature> {
  readonly id?: string;
  size?(): number | undefined;
  bounds?(): ReferencedEnvelope | undefined;
  subCollection?(filter: Filter): FeatureCollection<F> | undefined;
}

/** The most reports of progress in one visit of a collection of known size. */
const REPORTS = 100;
const FEATURES_PER_REPORT = 1000;

/** A read-only collection that holds nothing: each iteration calls `read` anew. */
export class LazyFeatureCollection<out F extends Feature = SimpleFeature>
  extends AbstractResourceCollection<F>
  implements FeatureCollection<F>
{
  readonly id: string;
  readonly schema: F["featureType"];
  readonly #read: () => Iterable<F>;
  readonly #shortcuts: LazyCollectionOptions<F>;
  /** A field, since an entry in a WeakMap would cost more than a small query does. */
  #origin: Origin | undefined;

  /** @internal */
  static originOf(collection: object): Origin | undefined {
    return collection instanceof LazyFeatureCollection ? collection.#origin : undefined;
  }

  /** @internal */
  static setOrigin(collection: LazyFeatureCollection, origin: Origin): void {
    collection.#origin = origin;
  }

  constructor(schema: SchemaOf<F>, read: () => Iterable<F>, options: LazyCollectionOptions<F> = {}) {
    checkKind("read", read, "a function");
    checkKind("options", options, "an object");
    super();
    this.id = options.id ?? "featureCollection";
    this.schema = schema;
    this.#read = read;
    this.#shortcuts = options;
  }

  features(): CloseableIterator<F> {
    return this.iterator();
  }

  size(): number {
    let size = this.#shortcuts.size?.();
    if (size !== undefined) return size;
    size = 0;
    for (const _ of this) size++;
    return size;
  }

  getBounds(): ReferencedEnvelope {
    return this.#shortcuts.bounds?.() ?? unionOf(boundsOfEach(this), this.schema.crs);
  }

  override containsAll(features: Iterable<Feature>): boolean {
    checkKind("features", features, "iterable");
    const missing = new Map<string, Feature>();
    for (const feature of features) {
      checkKind("features[…]", feature, FEATURE);
      // Ids are unique, so two different features with one id cannot both be members.
      if (missing.get(feature.id)?.equals(feature) === false) return false;
      missing.set(feature.id, feature);
    }
    for (const member of this) {
      if (missing.get(member.id)?.equals(member)) missing.delete(member.id);
      if (missing.size === 0) break;
    }
    return missing.size === 0;
  }

  subCollection(filter: FilterLike): FeatureCollection<F> {
    const parsed = toFilter(filter);
    const known = this.#shortcuts.subCollection?.(parsed);
    if (known !== undefined) return known;
    const test = compileFilter(parsed, this.schema);
    const view = new LazyFeatureCollection<F>(this.schema, () => passing(this, test), { id: this.id });
    view.#origin = { features: this as FeatureCollection as SimpleFeatureCollection, filter: parsed };
    return view;
  }

  /** Each iteration of the result holds all the features in memory. */
  sort(sortBy: SortByLike): FeatureCollection<F> {
    const compare = compileSort(sortBy, this.schema);
    return new LazyFeatureCollection<F>(this.schema, () => this.toArray().sort(compare), {
      id: this.id,
      size: () => this.size(),
      bounds: () => this.getBounds(),
      subCollection: (filter) => this.subCollection(filter).sort(sortBy),
    });
  }

  accepts(visitor: FeatureVisitor<F>, options: TaskOptions = {}): void {
    if (typeof visitor !== "function") checkKind("visitor.visit", visitor?.visit, "a function");
    checkTaskOptions(options);
    const { signal, onProgress } = options;
    signal?.throwIfAborted();
    const total = onProgress && this.#shortcuts.size?.();
    const step = total === undefined ? FEATURES_PER_REPORT : Math.max(1, Math.ceil(total / REPORTS));
    let done = 0;
    for (const feature of this) {
      if (typeof visitor === "function") visitor(feature);
      else visitor.visit(feature);
      if (++done % step === 0 && done !== total) onProgress?.({ done, total });
      signal?.throwIfAborted();
    }
    onProgress?.({ done, total: done });
  }

  toGeoJSON(): GeoJSONFeatureCollection {
    const crs = toGeoJSONCRS(this.schema.crs);
    const features = Array.from(this, (feature) => feature.toGeoJSON());
    if (crs === undefined) return { type: "FeatureCollection", features };
    return { type: "FeatureCollection", crs, features: features.map(({ crs: _, ...members }) => members) };
  }

  toJSON(): GeoJSONFeatureCollection {
    return this.toGeoJSON();
  }

  protected openIterator(): Iterator<F> {
    const features = this.#read();
    checkKind("the features that were read", features, "iterable");
    return features[Symbol.iterator]();
  }
}

export function* boundsOfEach(features: Iterable<Feature>): Generator<ReferencedEnvelope> {
  for (const feature of features) yield feature.getBounds();
}

export function* passing<F extends Feature>(features: Iterable<F>, test: (feature: F) => boolean): Generator<F> {
  for (const feature of features) if (test(feature)) yield feature;
}
