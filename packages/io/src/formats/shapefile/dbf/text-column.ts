import type { SimpleFeature } from "@geo/feature";
import { type ColumnWriter, copyBytes, type FieldShape, type LossListener, MAX_WIDTH } from "./column-writer.js";
import { SPACE } from "./header.js";

export const LONG_TEXT: string = `text was cut to the ${MAX_WIDTH} bytes that a .dbf holds`;

/** UTF-8 text, in a field as wide as the schema says, or as the longest value needs. */
export class TextColumn implements ColumnWriter {
  /** For values that are not text already. */
  readonly #toText: (value: unknown) => string;
  readonly #onLoss: LossListener;
  readonly #encoder = new TextEncoder();
  readonly #buffer = new Uint8Array(MAX_WIDTH);
  #width: number;

  constructor(length: number | undefined, toText: (value: unknown) => string, onLoss: LossListener) {
    this.#width = Math.min(length ?? 0, MAX_WIDTH);
    this.#toText = toText;
    this.#onLoss = onLoss;
  }

  encode(value: unknown, bytes: Uint8Array, start: number, feature: SimpleFeature): number {
    const text = typeof value === "string" ? value : this.#toText(value);
    const { length } = text;
    let i = 0;
    for (const limit = Math.min(length, MAX_WIDTH); i < limit; i++) {
      const code = text.charCodeAt(i);
      if (code === 0 || code >= 0x80) break;
      bytes[start + i] = code;
    }
    const size = i === length ? length : this.#encodeAny(text, bytes, start, feature);
    if (size === 0) this.#onLoss("empty text was written as null", feature);
    else if (bytes[start] === SPACE || text.charCodeAt(length - 1) === SPACE)
      this.#onLoss("spaces round text will be lost", feature);
    this.#width = Math.max(this.#width, size);
    return start + size;
  }

  settle(): FieldShape {
    return { type: "C", width: this.#width || MAX_WIDTH, decimals: 0 };
  }

  place(source: Uint8Array, start: number, end: number, row: Uint8Array, cell: number): void {
    copyBytes(source, start, end, row, cell);
  }

  #encodeAny(original: string, bytes: Uint8Array, start: number, feature: SimpleFeature): number {
    const text = original.replace(/[\0\p{Cs}]/gu, "\ufffd");
    if (text !== original) this.#onLoss("NULs and halves of surrogate pairs were written as U+FFFD", feature);
    const { read, written } = this.#encoder.encodeInto(text, this.#buffer);
    if (read < text.length) this.#onLoss(LONG_TEXT, feature);
    copyBytes(this.#buffer, 0, written, bytes, start);
    return written;
  }
}
