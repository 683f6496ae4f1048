import { checkKind } from "@geo/referencing/internal";
import { FeatureError } from "../type/feature-error.js";
import { describeValue } from "../value/convert-value.js";
import { valuesEqual } from "../value/equality.js";
import { type CloseableIterator, ResourceIterator } from "./closeable-iterator.js";

/** What `openIterator` returns. Giving it `remove` makes the collection's removing methods work. */
export interface RemovingIterator<T> extends Iterator<T> {
  /** Removes the item that `next` gave last. */
  remove?(): void;
}

/**
 * The base of a collection whose iterators hold a resource, such as an open file. Implement `openIterator` and `size`,
 * and `closeIterator` unless the iterator's own `return` cleans up. Items are compared by content.
 */
export abstract class AbstractResourceCollection<T> implements Iterable<T> {
  /** The iterators that are open. */
  protected readonly open: Set<CloseableIterator<unknown>> = new Set();

  abstract size(): number;

  protected abstract openIterator(): RemovingIterator<T>;

  /** Called exactly once for each iterator that was opened. */
  protected closeIterator(iterator: Iterator<T>): void {
    iterator.return?.();
  }

  iterator(): CloseableIterator<T> {
    return this.#track(this.openIterator());
  }

  [Symbol.iterator](): CloseableIterator<T> {
    return this.iterator();
  }

  /** Closes every iterator that is still open, even if closing one of them fails. */
  purge(): void {
    const errors: unknown[] = [];
    for (const iterator of [...this.open]) {
      try {
        iterator.close();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  isEmpty(): boolean {
    for (const _ of this) return false;
    return true;
  }

  contains(item: unknown): boolean {
    for (const member of this) if (valuesEqual(member, item)) return true;
    return false;
  }

  containsAll(items: Iterable<unknown>): boolean {
    checkKind("items", items, "iterable");
    for (const item of items) if (!this.contains(item)) return false;
    return true;
  }

  toArray(): T[] {
    return [...this];
  }

  /** Override this to allow adding. Like all the methods that change the collection, it says whether it did. */
  add(_item: T): boolean {
    throw unsupported("adding");
  }

  addAll(items: Iterable<T>): boolean {
    checkKind("items", items, "iterable");
    let changed = false;
    // A copy, since the items may be this collection or a view of it.
    for (const item of [...items]) changed = this.add(item) || changed;
    return changed;
  }

  /** Removes the first member that equals the item. */
  remove(item: unknown): boolean {
    return this.removeWhere((member) => valuesEqual(member, item), 1);
  }

  removeAll(items: Iterable<unknown>): boolean {
    return this.removeWhere(membershipOf(items));
  }

  retainAll(items: Iterable<unknown>): boolean {
    const isListed = membershipOf(items);
    return this.removeWhere((member) => !isListed(member));
  }

  clear(): void {
    this.removeWhere(() => true);
  }

  toString(): string {
    return `[${Array.from(this, (item) => (typeof item === "string" ? item : describeItem(item))).join(", ")}]`;
  }

  /** Removes up to `limit` members that pass the test. All removing comes here, so override it if you can be quicker. */
  protected removeWhere(test: (member: T) => boolean, limit: number = Infinity): boolean {
    const source = this.openIterator();
    let removed = 0;
    for (const member of this.#track(source)) {
      if (!test(member)) continue;
      if (source.remove === undefined) throw unsupported("removing");
      source.remove();
      if (++removed >= limit) break;
    }
    return removed > 0;
  }

  #track(source: Iterator<T>): CloseableIterator<T> {
    const iterator: CloseableIterator<T> = new ResourceIterator(source, () => {
      this.open.delete(iterator);
      this.closeIterator(source);
    });
    this.open.add(iterator);
    return iterator;
  }
}

export function unsupported(operation: string): FeatureError {
  return new FeatureError("UNSUPPORTED_OPERATION", `This collection does not support ${operation}`);
}

export function concurrentModification(): FeatureError {
  return new FeatureError("CONCURRENT_MODIFICATION", "The collection was changed while an iterator or sublist used it");
}

/** Features are looked up by id, and plain values by themselves, so that bulk operations take linear time. */
function membershipOf(items: Iterable<unknown>): (item: unknown) => boolean {
  checkKind("items", items, "iterable");
  const groups = new Map<unknown, unknown[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return (item) => groups.get(keyOf(item))?.some((other) => valuesEqual(item, other)) ?? false;
}

function keyOf(item: unknown): unknown {
  if (typeof item === "bigint") return Number(item);
  if (typeof item !== "object" || item === null) return item;
  return "id" in item && typeof item.id === "string" ? item.id : undefined;
}

function describeItem(item: unknown): string {
  return typeof item === "object" && item !== null && "featureType" in item ? String(item) : describeValue(item);
}
