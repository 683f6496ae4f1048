// A Snappy stream is its unpacked size, and then elements: bytes as they are, or a copy of some that came before.

import { snappyCompressor } from "hysnappy";
import { viewOf } from "../../core/storage/byte-source.js";

/** The tag of literal bytes, whose count less one is in the four bytes that follow. */
const LITERAL = 63 << 2;
/** So many bytes from the middle of some show how well they all pack. */
const SAMPLE_SIZE = 1 << 14;
/** Coordinates at full precision shrink by an eighth, and that would take a quarter of a conversion's time. */
const MIN_SAVING = 1 / 5;

let compress: ((bytes: Uint8Array) => Uint8Array) | undefined;

/** The pieces of one stream that holds these parts. What would hardly shrink is passed on as it is, and not copied. */
export function packSnappy(parts: readonly Uint8Array[]): Uint8Array[] {
  const size = parts.reduce((sum, { length }) => sum + length, 0);
  return [varintOf(size), ...parts.filter(({ length }) => length > 0).flatMap(elementsOf)];
}

function elementsOf(bytes: Uint8Array): Uint8Array[] {
  compress ??= snappyCompressor();
  const middle = bytes.length >> 1;
  const sample = bytes.length < 4 * SAMPLE_SIZE ? undefined : bytes.subarray(middle, middle + SAMPLE_SIZE);
  if (!sample || compress(sample).length <= (1 - MIN_SAVING) * SAMPLE_SIZE) {
    return [compress(bytes).subarray(varintOf(bytes.length).length)];
  }
  const tag = Uint8Array.of(LITERAL, 0, 0, 0, 0);
  viewOf(tag).setUint32(1, bytes.length - 1, true);
  return [tag, bytes];
}

function varintOf(size: number): Uint8Array {
  const bytes: number[] = [];
  let rest = size;
  for (; rest >= 0x80; rest >>>= 7) bytes.push(rest | 0x80);
  return Uint8Array.of(...bytes, rest);
}
