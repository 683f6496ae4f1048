import type { FormatInput, ReadContext } from "../format.js";
import { windows1252 } from "../text/charset.js";
import { requireCharset } from "../text/charset-names.js";
import { isUtf8 } from "../text/utf8.js";

/** The text in the bytes from `start` up to `end`. */
export type TextReader = (bytes: Uint8Array, start: number, end: number) => string;

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });
const SHORT_TEXT = 64;
/** An array of character codes for each length. */
const codes: number[][] = [];

/** Short ASCII text, on which calling a decoder costs more than the decoding. Undefined for any other, or a NUL. */
export function readAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  const length = end - start;
  if (length > SHORT_TEXT) return undefined;
  codes[length] ??= new Array<number>(length).fill(0);
  const ascii = codes[length];
  let bits = 0;
  for (let i = 0; i < length; i++) {
    const byte = bytes[start + i];
    ascii[i] = byte;
    bits |= byte | (byte - 1);
  }
  return bits >> 7 === 0 ? String.fromCharCode.apply(null, ascii) : undefined;
}

export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  return readAscii(bytes, start, end) ?? decoder.decode(bytes.subarray(start, end));
}

/** Binary formats require UTF-8, but ogr2ogr copies a shapefile's bytes as they are if it does not know their encoding. */
export async function createTextReader(
  { file, warn }: Pick<FormatInput, "file" | "warn">,
  { encoding }: ReadContext,
): Promise<TextReader> {
  let charset = encoding === undefined ? undefined : await requireCharset(encoding, file.name);
  return (bytes, start, end) => {
    const ascii = readAscii(bytes, start, end);
    if (ascii !== undefined) return ascii;
    const text = decoder.decode(bytes.subarray(start, end));
    if (!text.includes("\ufffd") || isUtf8(bytes, start, end)) return text;
    if (!charset) {
      warn(`${file.name}: some text is not UTF-8, and was read as windows-1252; the "encoding" option names another`);
      charset = windows1252();
    }
    return charset.decode(bytes.subarray(start, end));
  };
}
