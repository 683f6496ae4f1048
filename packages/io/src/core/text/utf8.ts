/** Whether the bytes from `start` up to `end` are well-formed UTF-8 (The Unicode Standard, table 3-7). */
export function isUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  let i = start;
  while (i < end) {
    const lead = bytes[i++];
    if (lead < 0x80) continue;
    const more = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    if (lead < 0xc2 || lead > 0xf4 || i + more > end) return false;
    const low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    if (bytes[i] < low || bytes[i] > high) return false;
    for (const stop = i + more; i < stop; i++) if ((bytes[i] & 0xc0) !== 0x80) return false;
  }
  return true;
}

/** `end`, or the start of the UTF-8 character that a cut at `end` would leave incomplete. */
export function wholeCharactersEnd(bytes: Uint8Array, start: number, end: number): number {
  for (let i = end - 1; i >= start && i >= end - 3 && bytes[i] >= 0x80; i--) {
    if (bytes[i] < 0xc0) continue;
    const length = bytes[i] < 0xe0 ? 2 : bytes[i] < 0xf0 ? 3 : 4;
    return i + length > end ? i : end;
  }
  return end;
}

/** Whether the bytes, which start on a multiple of 4 in their buffer, are all ASCII. Reads four at a time. */
export function isAscii(bytes: Uint8Array): boolean {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  return (bitsOf(words) & 0x80808080) === 0 && bytes.subarray(4 * words.length).every((byte) => byte < 0x80);
}

/** Nothing follows the loop: V8 compiles it in its first call, and code after it would undo that in every later one. */
function bitsOf(words: Int32Array): number {
  let bits = 0;
  for (let i = 0; i < words.length; i++) bits |= words[i];
  return bits;
}
