import type { BBox } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import { compileFilter } from "../filter/compile.js";
import { toFilter } from "../filter/cql/parse.js";
import { extractBBox } from "../filter/extract-bbox.js";
import type { FilterLike } from "../filter/filter.js";
import { compileSort } from "../filter/sort.js";
import type { SortByLike } from "../filter/sort-by.js";
import { FeatureError } from "../type/feature-error.js";
import { SimpleFeatureType } from "../type/simple-feature-type.js";
import { describeValue } from "../value/convert-value.js";
import type { CollectionListener, MutableFeatureCollection } from "./feature-collection.js";
import { LazyFeatureCollection, passing } from "./lazy-feature-collection.js";
import type { Change, Members } from "./members.js";
import { concurrentModification } from "./resource-collection.js";

/** Options of the collections that are held in memory. */
export interface CollectionOptions {
  /** `featureCollection` by default. */
  readonly id?: string;
}

/** Which of the members a collection shows, and in what order. */
interface View extends CollectionOptions {
  readonly test?: (feature: Feature) => boolean;
  /** Gives a box that every feature that passes the test meets, among the members as they then are. */
  readonly findBox?: () => BBox | undefined;
  readonly compare?: (a: Feature, b: Feature) => number;
}

/** A collection in memory, or a view of one. They differ only in which of the shared members they show. */
export class MemoryFeatureCollection<out F extends Feature>
  extends LazyFeatureCollection<F>
  implements MutableFeatureCollection<F>
{
  readonly #members: Members;
  readonly #view: View;
  readonly #observers: Map<unknown, (change: Change) => void> = new Map();

  /** @internal */
  constructor(members: Members, view: View) {
    super(members.schema, () => failFast(members, members.version, show(members, view)) as Iterable<F>, {
      id: view.id,
      size: () => (view.test ? undefined : members.byId.size),
    });
    this.#members = members;
    this.#view = view;
  }

  getFeature(id: string): F | undefined {
    const member = this.#members.byId.get(id);
    return member !== undefined && this.#shows(member) ? (member as F) : undefined;
  }

  override contains(feature: Feature): boolean {
    return this.getFeature(feature?.id)?.equals(feature) ?? false;
  }

  override containsAll(features: Iterable<Feature>): boolean {
    checkKind("features", features, "iterable");
    for (const feature of features) if (!this.contains(feature)) return false;
    return true;
  }

  override add(feature: F): boolean {
    return this.addAll([feature]);
  }

  override addAll(features: Iterable<F>): boolean {
    return this.#members.add(features, (feature) => {
      if (this.#shows(feature)) return;
      throw new FeatureError("INVALID_FEATURE", `Feature ${feature.id} does not pass the filter of this subCollection`);
    });
  }

  override remove(feature: Feature): boolean {
    const member = this.getFeature(feature?.id);
    return member?.equals(feature) === true && this.#members.remove([member]);
  }

  /** A view's listeners hear only of the features that pass its filter. Adding a listener twice does nothing. */
  addListener(listener: CollectionListener<F>): void {
    checkListener(listener);
    if (this.#observers.has(listener)) return;
    const observer = (change: Change): void => {
      const features = change.features.filter((feature) => this.#shows(feature)) as F[];
      if (features.length > 0) listener({ type: change.type, features, collection: this });
    };
    this.#observers.set(listener, observer);
    this.#members.observers.add(observer);
  }

  removeListener(listener: CollectionListener<F>): void {
    checkListener(listener);
    const observer = this.#observers.get(listener);
    if (observer !== undefined) this.#members.observers.delete(observer);
    this.#observers.delete(listener);
  }

  override subCollection(filter: FilterLike): MutableFeatureCollection<F> {
    const { schema } = this.#members;
    const parsed = toFilter(filter);
    const test = compileFilter(parsed, schema);
    const probe = (box: BBox): boolean => !this.#members.scan(box)[Symbol.iterator]().next().done;
    const findBox = (): BBox | undefined =>
      (schema instanceof SimpleFeatureType ? extractBBox(parsed, schema, probe) : undefined) ?? this.#view.findBox?.();
    return new MemoryFeatureCollection(this.#members, {
      ...this.#view,
      test: (feature) => this.#shows(feature) && test(feature),
      findBox,
    });
  }

  override sort(sortBy: SortByLike): MutableFeatureCollection<F> {
    const first = compileSort(sortBy, this.schema);
    const second = this.#view.compare;
    const compare = second ? (a: Feature, b: Feature): number => first(a, b) || second(a, b) : first;
    return new MemoryFeatureCollection(this.#members, { ...this.#view, compare });
  }

  protected override removeWhere(test: (member: F) => boolean): boolean {
    return this.#members.remove([...passing(this, test)]);
  }

  #shows(feature: Feature): boolean {
    return this.#view.test?.(feature) ?? true;
  }
}

function show(members: Members, { test, findBox, compare }: View): Iterable<Feature> {
  const features = test ? passing(members.scan(findBox?.()), test) : members.scan();
  return compare ? [...features].sort(compare) : features;
}

function* failFast(members: Members, version: number, features: Iterable<Feature>): Generator<Feature> {
  for (const feature of features) {
    if (members.version !== version) break;
    yield feature;
  }
  if (members.version !== version) throw concurrentModification();
}

function checkListener(listener: unknown): void {
  if (typeof listener === "function") return;
  throw new FeatureError("INVALID_VALUE", `A listener must be a function, not ${describeValue(listener)}`);
}
