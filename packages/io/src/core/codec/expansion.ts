import { FormatError } from "../format-error.js";

const MB = 2 ** 20;
/** The longest array that every engine can make. */
const MAX_ARRAY = 2 ** 31 - 1;

/** The most that some packed bytes may unpack to: the option's, or else 200 times their size but at least 256 MB. */
export function expansionLimit(packedSize: number, maxUnzippedSize: number | undefined): number {
  return maxUnzippedSize ?? Math.max(256 * MB, 200 * packedSize);
}

/** Refuses a block that would unpack past the limit. */
export function checkExpansion(size: number, packedSize: number, maxUnzippedSize: number | undefined): void {
  if (!(Number.isInteger(size) && size >= 0)) throw new RangeError(`a block claims to have ${size} bytes`);
  const limit = Math.min(expansionLimit(packedSize, maxUnzippedSize), MAX_ARRAY);
  if (size <= limit) return;
  const problem = `a block would unpack to ${size} bytes, past the limit of ${limit}`;
  if (size > MAX_ARRAY) throw new FormatError("LIMIT_EXCEEDED", problem);
  const option = "maxUnzippedSize";
  throw new FormatError("LIMIT_EXCEEDED", `${problem}; the "${option}" option raises that`, { option });
}

/** Unpacks a block to exactly the size given, or throws. */
export type Unpack = (packed: Uint8Array, size: number) => Uint8Array;

export function wrongSize(size: number): RangeError {
  return new RangeError(`its compressed data does not unpack to the ${size} bytes that it claims`);
}

/** Runs a streaming decoder in small steps, so that it is stopped soon after it gives too much. */
export function unpackInSteps(
  packed: Uint8Array,
  size: number,
  start: (take: (chunk: Uint8Array) => void) => { push(chunk: Uint8Array, isLast: boolean): unknown },
): Uint8Array {
  const step = 1 << 14;
  const bytes = new Uint8Array(size);
  let done = 0;
  const decoder = start((chunk) => {
    if (done + chunk.length > size) throw wrongSize(size);
    bytes.set(chunk, done);
    done += chunk.length;
  });
  for (let at = 0; at < packed.length; at += step)
    decoder.push(packed.subarray(at, at + step), at + step >= packed.length);
  if (done !== size) throw wrongSize(size);
  return bytes;
}
