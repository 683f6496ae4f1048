import { type CloseableIterator, ResourceIterator } from "@geo/feature";
import { checkKind } from "@geo/referencing/internal";

type AnyIterator<T> = Iterator<T> & { close?(): void };

/** Closes an iterator of any kind, if it can be closed. */
export function close(open: AnyIterator<unknown> | null | undefined): void {
  if (typeof open?.close === "function") open.close();
  else if (typeof open?.return === "function") open.return();
}

/** Wraps an iterator of any kind, so that it is closed exactly once however its use ends. */
export function iterator<T>(open: AnyIterator<T>): CloseableIterator<T> {
  checkKind("open", open, ["an iterator", "next"]);
  return new ResourceIterator(open, () => close(open));
}
