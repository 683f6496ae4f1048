import { checkKind } from "@geo/referencing/internal";
import { checkIndex } from "../type/feature-error.js";
import { valuesEqual } from "../value/equality.js";
import { ListCursor, type ListIterator } from "./list-iterator.js";
import { AbstractResourceCollection, concurrentModification, unsupported } from "./resource-collection.js";

/**
 * The base of a list over a resource with random access. Implement `get` and `size` to read; `set`, `insert` and
 * `removeAt` to write. The last two should add one to `modCount`, which makes open iterators and sublists fail fast.
 */
export abstract class AbstractResourceList<T> extends AbstractResourceCollection<T> {
  /** How many times the list's length has changed. */
  protected modCount: number = 0;

  abstract get(index: number): T;

  /** Returns the item that was there. */
  set(_index: number, _item: T): T {
    throw unsupported("replacing");
  }

  insert(_index: number, _item: T): void {
    throw unsupported("adding");
  }

  /** Returns the item that was there. */
  removeAt(_index: number): T {
    throw unsupported("removing");
  }

  override add(item: T): boolean {
    this.insert(this.size(), item);
    return true;
  }

  insertAll(index: number, items: Iterable<T>): boolean {
    checkKind("items", items, "iterable");
    checkIndex(index, this.size(), "the list");
    const copy = [...items];
    for (const [offset, item] of copy.entries()) this.insert(index + offset, item);
    return copy.length > 0;
  }

  /** Removes the items from `from` up to, but not including, `to`. */
  removeRange(from: number, to: number): void {
    checkRange(from, to, this.size());
    // Backwards, so that an array behind the list moves the fewest items.
    for (let index = to - 1; index >= from; index--) this.removeAt(index);
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  /** The position of the first item that equals this one, or -1. */
  indexOf(item: unknown): number {
    const cursor = this.listIterator();
    for (const member of cursor) if (valuesEqual(member, item)) return cursor.previousIndex;
    return -1;
  }

  /** The position of the last item that equals this one, or -1. */
  lastIndexOf(item: unknown): number {
    const cursor = this.listIterator(this.size());
    try {
      while (cursor.hasPrevious()) if (valuesEqual(cursor.previous().value, item)) return cursor.nextIndex;
      return -1;
    } finally {
      cursor.close();
    }
  }

  /** A cursor that stands before the item at `index`. */
  listIterator(index: number = 0): ListIterator<T> {
    checkIndex(index, this.size(), "the list");
    const cursor: ListIterator<T> = new ListCursor(
      this,
      index,
      () => this.modCount,
      () => {
        this.open.delete(cursor);
        this.closeIterator(cursor);
      },
    );
    this.open.add(cursor);
    return cursor;
  }

  /** A live view from `from` up to `to`. It fails once this list's length is changed other than through it. */
  subList(from: number, to: number): AbstractResourceList<T> {
    checkRange(from, to, this.size());
    return new SubList(this, from, to - from, () => this.modCount);
  }

  /** Whether the other is a list or an array with equal items in the same order. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    const isList = other instanceof AbstractResourceList || Array.isArray(other);
    return isList && valuesEqual(this.toArray(), [...other]);
  }

  protected openIterator(): ListIterator<T> {
    return new ListCursor(
      this,
      0,
      () => this.modCount,
      () => {},
    );
  }
}

class SubList<T> extends AbstractResourceList<T> {
  readonly #parent: AbstractResourceList<T>;
  readonly #offset: number;
  readonly #countChanges: () => number;
  #size: number;

  constructor(parent: AbstractResourceList<T>, offset: number, size: number, countChanges: () => number) {
    super();
    this.#parent = parent;
    this.#offset = offset;
    this.#size = size;
    this.#countChanges = countChanges;
    this.modCount = countChanges();
  }

  size(): number {
    // The parent may be a sublist too, and then checks its own parent.
    this.#parent.size();
    if (this.#countChanges() !== this.modCount) throw concurrentModification();
    return this.#size;
  }

  get(index: number): T {
    return this.#parent.get(this.#inParent(index, this.size() - 1));
  }

  override set(index: number, item: T): T {
    const old = this.#parent.set(this.#inParent(index, this.size() - 1), item);
    this.#resize(0);
    return old;
  }

  override insert(index: number, item: T): void {
    this.#parent.insert(this.#inParent(index, this.size()), item);
    this.#resize(1);
  }

  override removeAt(index: number): T {
    const old = this.#parent.removeAt(this.#inParent(index, this.size() - 1));
    this.#resize(-1);
    return old;
  }

  override removeRange(from: number, to: number): void {
    checkRange(from, to, this.size());
    this.#parent.removeRange(this.#offset + from, this.#offset + to);
    this.#resize(from - to);
  }

  #inParent(index: number, last: number): number {
    checkIndex(index, last, "the sublist");
    return this.#offset + index;
  }

  #resize(change: number): void {
    this.#size += change;
    this.modCount = this.#countChanges();
  }
}

function checkRange(from: number, to: number, size: number): void {
  checkIndex(to, size, "the list");
  checkIndex(from, to, `the range that ends at ${to}`);
}
