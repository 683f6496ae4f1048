import { checkKind } from "@geo/referencing/internal";
import type { Feature } from "../feature/feature.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import { checkIndex } from "../type/feature-error.js";
import type { SchemaOf } from "../type/simple-feature-type.js";
import { type Arrangement, type Change, Members } from "./members.js";
import { type CollectionOptions, MemoryFeatureCollection } from "./memory-feature-collection.js";

/**
 * Features in memory, in the order in which they were added.
 *
 * @example
 * const roads = new ListFeatureCollection(type, [road1, road2]);
 */
export class ListFeatureCollection<out F extends Feature = SimpleFeature> extends MemoryFeatureCollection<F> {
  readonly #members: Members;
  readonly #order: InsertionOrder;

  constructor(schema: SchemaOf<F>, features: Iterable<F> = [], options: CollectionOptions = {}) {
    checkKind("options", options, "an object");
    const order = new InsertionOrder();
    const members = new Members(schema, order);
    super(members, { id: options.id });
    this.#members = members;
    this.#order = order;
    members.add(features);
  }

  /** The feature at a position, from 0. */
  get(index: number): F {
    checkIndex(index, this.size() - 1, "the list");
    return this.#order.toList(this.#members.byId)[index] as F;
  }
}

/** A Map keeps this order by itself. The array is made only once a position is asked for. */
class InsertionOrder implements Arrangement {
  #list: Feature[] | undefined;
  /** Mending the array after a removal pays only while positions are still being asked for. */
  #wasRead: boolean = false;

  scan(byId: ReadonlyMap<string, Feature>): Iterable<Feature> {
    return byId.values();
  }

  toList(byId: ReadonlyMap<string, Feature>): readonly Feature[] {
    this.#list ??= [...byId.values()];
    this.#wasRead = true;
    return this.#list;
  }

  update({ type, features }: Change): void {
    const list = this.#list;
    if (list === undefined) return;
    if (type === "added") for (const feature of features) list.push(feature);
    else if (features.length === 1 && this.#wasRead) list.splice(list.indexOf(features[0]), 1);
    else this.#list = undefined;
    this.#wasRead = false;
  }
}
