import { checkKind } from "@geo/referencing/internal";
import { checkCount } from "./checks.js";

/** A copy of an array with room for at least `length` items, and for as many again as it had. */
export function grown<A extends Uint8Array | Uint32Array | Float64Array>(array: A, length: number): A {
  checkKind("array", array, ["a typed array", "subarray"]);
  checkCount("length", length);
  const larger = new (array.constructor as new (length: number) => A)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
