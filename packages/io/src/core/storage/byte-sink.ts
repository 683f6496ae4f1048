import { checkCount } from "@geo/feature/internal";
import { checkKind } from "@geo/referencing/internal";
import { type ByteSource, viewOf } from "./byte-source.js";

/** Where a sink's bytes go: a staged file, memory or a stream. */
export interface ByteTarget {
  /** Stores the bytes, which the caller then reuses. */
  write(bytes: Uint8Array, position: number): void;
  /** What has been written so far. */
  toSource(): ByteSource;
}

const BUFFER_SIZE = 1 << 18;
/** The longest array that every engine can make. */
const MAX_RESERVED = 2 ** 31 - 1;
/** Small strings are joined up to this length, because each call of the encoder costs as much as 200 characters. */
const TEXT_BATCH = 1 << 14;

/** A file being written. Buffered, so that small writes are cheap. */
export class ByteSink {
  /** The buffer that `reserve` points into. Both may be replaced: read them after that call. */
  bytes: Uint8Array = new Uint8Array(BUFFER_SIZE);
  view: DataView = viewOf(this.bytes);
  readonly #target: ByteTarget;
  readonly #encoder = new TextEncoder();
  #flushed = 0;
  #used = 0;
  #text = "";

  /** @internal */
  constructor(target: ByteTarget) {
    this.#target = target;
  }

  /** How many bytes have been written. */
  get position(): number {
    this.#encodeText();
    return this.#flushed + this.#used;
  }

  /** Appends `length` bytes and returns their offset in `bytes` and `view`. The caller sets every one of them. */
  reserve(length: number): number {
    checkCount("length", length, MAX_RESERVED);
    if (this.#text !== "") this.#encodeText();
    if (this.#used + length > this.bytes.length) this.#makeRoom(length);
    const offset = this.#used;
    this.#used += length;
    return offset;
  }

  /** Takes back the last `length` bytes of the latest `reserve`. */
  unreserve(length: number): void {
    checkCount("length", length, this.#used);
    this.#used -= length;
  }

  write(bytes: Uint8Array): void {
    checkKind("bytes", bytes, "an array");
    if (bytes.length < BUFFER_SIZE) {
      const offset = this.reserve(bytes.length);
      this.bytes.set(bytes, offset);
      return;
    }
    this.flush();
    this.#target.write(bytes, this.#flushed);
    this.#flushed += bytes.length;
  }

  /** Appends text as UTF-8. */
  writeText(text: string): void {
    this.#text += text;
    if (this.#text.length >= TEXT_BATCH) this.#encodeText();
  }

  /** Overwrites bytes written earlier, such as a header. A format that does this is not streamable. */
  writeAt(position: number, bytes: Uint8Array): void {
    checkKind("bytes", bytes, "an array");
    checkCount("position", position, Number.MAX_SAFE_INTEGER);
    this.flush();
    this.#target.write(bytes, position);
  }

  /** What has been written so far, to read back. A format that does this is not streamable. */
  toSource(): ByteSource {
    this.flush();
    return this.#target.toSource();
  }

  /** @internal Hands the buffered bytes to the target. */
  flush(): void {
    this.#encodeText();
    this.#drain();
  }

  #makeRoom(length: number): void {
    this.#drain();
    if (length <= this.bytes.length) return;
    this.bytes = new Uint8Array(length);
    this.view = viewOf(this.bytes);
  }

  #encodeText(): void {
    let text = this.#text;
    this.#text = "";
    while (text !== "") {
      const { read, written } = this.#encoder.encodeInto(text, this.bytes.subarray(this.#used));
      this.#used += written;
      text = text.slice(read);
      if (text !== "") this.#drain();
    }
  }

  #drain(): void {
    if (this.#used === 0) return;
    this.#target.write(this.bytes.subarray(0, this.#used), this.#flushed);
    this.#flushed += this.#used;
    this.#used = 0;
  }
}
