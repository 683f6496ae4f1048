import { type CloseableIterator, ResourceIterator } from "@geo/feature";

type AnyIterator<T> = Iterator<T> & { close?(): void };

/** Closes an iterator of any kind, if it can be closed. */
export function close(open: AnyIterator<unknown> | null | undefined): void {
  if (open?.close !== undefined) open.close();
  else open?.return?.();
}

/** Wraps an iterator of any kind, so that it is closed exactly once however its use ends. */
export function iterator<T>(open: AnyIterator<T>): CloseableIterator<T> {
  return new ResourceIterator(open, () => close(open));
}
