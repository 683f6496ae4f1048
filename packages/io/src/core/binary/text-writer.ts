const encoder = /* @__PURE__ */ new TextEncoder();
const SHORT_TEXT = 64;

/** Writes text as UTF-8, for which three bytes a character are enough, and returns its end. */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  const { length } = text;
  // Calling the encoder costs more than copying a few ASCII characters.
  if (length <= SHORT_TEXT) {
    let bits = 0;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      bytes[start + i] = code;
      bits |= code;
    }
    if (bits < 0x80) return start + length;
  }
  return start + encoder.encodeInto(text, bytes.subarray(start, start + 3 * length)).written;
}

/** How many bytes `writeUtf8` writes. */
export function utf8Length(text: string): number {
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) continue;
    size += code < 0x800 ? 1 : 2;
    // A surrogate pair takes four bytes, and half of one becomes U+FFFD, which takes three.
    if (code >> 10 === 0xd800 >> 10 && text.charCodeAt(i + 1) >> 10 === 0xdc00 >> 10) i++;
  }
  return size;
}
