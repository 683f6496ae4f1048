import { FeatureError } from "../type/feature-error.js";
import type { CloseableIterator } from "./closeable-iterator.js";
import { concurrentModification } from "./resource-collection.js";

/** A cursor that stands between two items of a list, moves both ways and can change the list. */
export interface ListIterator<T> extends CloseableIterator<T> {
  /** The position of the item that `next` would give. */
  readonly nextIndex: number;
  /** The position of the item that `previous` would give, or -1. */
  readonly previousIndex: number;
  /** Asking first keeps the iterator open: `next` past the end closes it. */
  hasNext(): boolean;
  hasPrevious(): boolean;
  previous(): IteratorResult<T>;
  /** Removes the item that was given last. */
  remove(): void;
  /** Replaces the item that was given last. */
  set(item: T): void;
  /** Inserts an item before the cursor. */
  add(item: T): void;
}

/** What a cursor needs of its list. */
interface Positions<T> {
  size(): number;
  get(index: number): T;
  set(index: number, item: T): T;
  insert(index: number, item: T): void;
  removeAt(index: number): T;
}

export class ListCursor<T> implements ListIterator<T> {
  readonly #list: Positions<T>;
  readonly #countChanges: () => number;
  #release: (() => void) | undefined;
  #changes: number;
  #next: number;
  #last: number = -1;

  constructor(list: Positions<T>, index: number, countChanges: () => number, release: () => void) {
    this.#list = list;
    this.#next = index;
    this.#countChanges = countChanges;
    this.#changes = countChanges();
    this.#release = release;
  }

  get nextIndex(): number {
    return this.#next;
  }

  get previousIndex(): number {
    return this.#next - 1;
  }

  hasNext(): boolean {
    return this.#release !== undefined && this.#guard(() => this.#next < this.#list.size());
  }

  hasPrevious(): boolean {
    return this.#release !== undefined && this.#guard(() => this.#next > 0);
  }

  next(): IteratorResult<T> {
    return this.hasNext() ? this.#read(this.#next++) : this.return();
  }

  previous(): IteratorResult<T> {
    return this.hasPrevious() ? this.#read(--this.#next) : { done: true, value: undefined };
  }

  remove(): void {
    this.#change(() => this.#list.removeAt(this.#current()));
    this.#next = this.#last;
    this.#last = -1;
  }

  set(item: T): void {
    this.#change(() => this.#list.set(this.#current(), item));
  }

  add(item: T): void {
    this.#change(() => this.#list.insert(this.#next, item));
    this.#next++;
    this.#last = -1;
  }

  close(): void {
    const release = this.#release;
    this.#release = undefined;
    release?.();
  }

  return(): IteratorResult<T> {
    this.close();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #read(index: number): IteratorResult<T> {
    this.#last = index;
    return { done: false, value: this.#guard(() => this.#list.get(index)) };
  }

  #current(): number {
    if (this.#last >= 0) return this.#last;
    throw new FeatureError("ILLEGAL_STATE", "There is no current item: call next or previous first");
  }

  #change(action: () => void): void {
    if (this.#release === undefined) throw new FeatureError("ILLEGAL_STATE", "The iterator is closed");
    this.#guard(action);
    this.#changes = this.#countChanges();
  }

  /** Runs the action unless the list was changed from outside. Any fault closes the cursor. */
  #guard<R>(action: () => R): R {
    try {
      if (this.#countChanges() !== this.#changes) throw concurrentModification();
      return action();
    } catch (error) {
      this.close();
      throw error;
    }
  }
}
