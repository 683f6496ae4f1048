import { FormatError } from "../format-error.js";
import { viewOf } from "../storage/byte-source.js";
import type { TextSource } from "./text-source.js";

const READ_SIZE = 1 << 17;
/** The longest stretch that a parser may hold on to: a CSV row, or a JSON string. */
const MAX_HELD = 64 * 2 ** 20;
/** Room after the content: for the zero, and for reading four bytes from there. */
const SPARE = 4;
/** Up to this length, joining characters is quicker than a call of TextDecoder. */
const SHORT_TEXT = 12;

/** A text file in any encoding, seen as UTF-8 bytes through a window that only moves forward. */
export class Utf8Window {
  /** Replaced as the window grows. A zero follows the content, so that inner loops need no test for the end. */
  bytes: Uint8Array = new Uint8Array(2 * READ_SIZE);
  view: DataView = viewOf(this.bytes);
  /** The first byte that is still needed. */
  position = 0;
  end = 0;
  /** How much of the file has been read. */
  bytesRead: number;
  readonly #text: TextSource;
  readonly #chunks: Iterator<string, void> | undefined;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(text: TextSource) {
    this.#text = text;
    this.bytesRead = text.start;
    if (text.charset.name === "utf-8") return;
    this.#chunks = text.chunks((position: number): void => {
      this.bytesRead = position;
    });
  }

  /** Drops what lies before `position`, which becomes 0, and reads on. False if the file has no more. */
  refill(line: number): boolean {
    const held = this.end - this.position;
    if (held > MAX_HELD) {
      throw new FormatError("LIMIT_EXCEEDED", "a row or value is longer than 64 MB; is a closing quote missing?", {
        file: this.#text.source.name,
        place: `line ${line}`,
      });
    }
    this.bytes.copyWithin(0, this.position, this.end);
    this.position = 0;
    this.end = held;
    // Doubling what is held keeps the time linear for a parser that starts a long row again after each refill.
    while (this.#read(Math.max(held, READ_SIZE)) && this.end <= 2 * held);
    this.bytes[this.end] = 0;
    return this.end > held;
  }

  /** The text of the bytes from `start` up to `end`. */
  decode(start: number, end: number): string {
    const { bytes } = this;
    if (end - start <= SHORT_TEXT) {
      let text = "";
      let i = start;
      while (i < end && bytes[i] < 0x80) text += String.fromCharCode(bytes[i++]);
      if (i === end) return text;
    }
    return this.#decoder.decode(bytes.subarray(start, end));
  }

  #read(size: number): boolean {
    if (this.#chunks) {
      const chunk = this.#chunks.next();
      if (chunk.done) return false;
      this.end += new TextEncoder().encodeInto(chunk.value, this.#room(3 * chunk.value.length)).written;
      return true;
    }
    const count = this.#text.source.readInto(this.#room(size), this.bytesRead);
    this.bytesRead += count;
    this.end += count;
    return count > 0;
  }

  #room(size: number): Uint8Array {
    if (this.end + size + SPARE > this.bytes.length) {
      const larger = new Uint8Array(this.end + size + READ_SIZE);
      larger.set(this.bytes.subarray(0, this.end));
      this.bytes = larger;
      this.view = viewOf(larger);
    }
    return this.bytes.subarray(this.end, this.end + size);
  }
}
