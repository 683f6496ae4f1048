import { checkKind } from "@geo/referencing/internal";

/** An iterator that holds a resource. It lets go on exhaustion, `break`, a throw, `close()` and `using`. */
export interface CloseableIterator<T> extends IterableIterator<T>, Disposable {
  /** Ends the iteration. Closing twice does no harm. */
  close(): void;
}

/** Wraps an iterator so that `release` runs exactly once, however the iteration ends. */
export class ResourceIterator<T> implements CloseableIterator<T> {
  #source: Iterator<T> | undefined;
  readonly #release: () => void;

  constructor(source: Iterator<T>, release: () => void) {
    checkKind("source.next", source?.next, "a function");
    checkKind("release", release, "a function");
    this.#source = source;
    this.#release = release;
  }

  next(): IteratorResult<T> {
    if (this.#source === undefined) return { done: true, value: undefined };
    try {
      const result = this.#source.next();
      if (result.done) this.close();
      return result;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    if (this.#source === undefined) return;
    this.#source = undefined;
    this.#release();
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
}
