import type { GeometryColumn, NumberColumn } from "@geo/feature/batch";
import { grown, wkbSizeAt, writeWKBRow } from "@geo/feature/internal";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { writeRleBitPackedHybrid } from "hyparquet-writer/src/encoding.js";
import { writeUtf8 } from "../../core/binary/text-writer.js";
import { type Bytes, packBits, putNumbers, type WrittenNumber } from "../../core/columnar/output-table.js";
import type { ByteSink } from "../../core/storage/byte-sink.js";
import { viewOf } from "../../core/storage/byte-source.js";
import { packSnappy } from "./snappy.js";
import type { ColumnMetaData, Encoding, PageHeader, SchemaElement, Statistics } from "./written-types.js";

/** The rows of a batch from one up to another. */
export type Rows = readonly [start: number, end: number];

/** A page is full with so many bytes or rows. */
const PAGE_SIZE = 1 << 20;
const PAGE_ROWS = 1 << 15;
/** So many texts show whether a column repeats itself. */
const TRIAL_ROWS = 2048;

/** Encodes one leaf, a row group at a time. Its values may be null, but not in a list. */
export class ChunkWriter {
  readonly #path: string[];
  readonly #element: SchemaElement;
  readonly #outlet: ByteSink | undefined;
  /** The open page: 1 for each row that has a value, and the values, as bytes or as small numbers. */
  #levels = new Uint8Array(64);
  #rows = 0;
  #bytes = new Uint8Array(256);
  #view = viewOf(this.#bytes);
  #used = 0;
  #codes: number[] = [];
  #chunk = newChunk();

  /** With an `outlet`, pages go there as they fill. Nothing else may be written to it until the row group ends. */
  constructor(path: string[], element: SchemaElement, outlet?: ByteSink) {
    this.#outlet = outlet;
    this.#path = path;
    this.#element = element;
  }

  /** The bytes that the row group holds so far, before compression. */
  get size(): number {
    return this.#chunk.size + this.#used;
  }

  addNumbers(column: NumberColumn, rows: Rows, type: WrittenNumber): void {
    const { values, nulls, bigints } = column;
    const [start, end] = rows;
    const [first, levels, chunk] = [this.#reserveRows(end - start) - start, this.#levels, this.#chunk];
    let { min, max } = chunk;
    for (let row = start; row < end; row++) {
      levels[first + row] = nulls === undefined ? 1 : 1 - nulls[row];
      // A null is NaN, which is neither.
      if (values[row] < min) min = values[row];
      if (values[row] > max) max = values[row];
    }
    [chunk.min, chunk.max] = [min, max];
    chunk.isExact &&= bigints === undefined;
    if (type === "Bit") {
      for (let row = start; row < end; row++) if (!nulls?.[row]) this.#codes.push(values[row]);
    } else {
      this.#reserve(8 * (end - start));
      this.#used = putNumbers(column, rows, type, { view: this.#view, at: this.#used, keepsNulls: false });
    }
    this.#endPageIfFull();
  }

  /** Texts go into a dictionary for as long as that pays. */
  addBytes(values: readonly Bytes[], [start, end]: Rows): void {
    const chunk = this.#chunk;
    for (let row = start; row < end; row++) {
      const value = values[row];
      const at = this.#reserveRows(1);
      this.#levels[at] = value === null ? 0 : 1;
      if (typeof value === "string" && chunk.takesTexts) this.#addToDictionary(value);
      else if (value !== null) this.#addPlain(value);
      this.#endPageIfFull();
    }
  }

  addGeometries(column: GeometryColumn, [start, end]: Rows): void {
    for (let row = start; row < end; row++) {
      const size = wkbSizeAt(column, row);
      const at = this.#reserveRows(1);
      this.#levels[at] = size === 0 ? 0 : 1;
      if (size > 0) {
        this.#reserve(4 + size);
        this.#view.setUint32(this.#used, size, true);
        this.#used = writeWKBRow(column, row, this.#view, this.#used + 4);
      }
      this.#endPageIfFull();
    }
  }

  /** Writes the row group's pages, and starts the next. */
  writeTo(file: ByteSink): ColumnMetaData {
    this.#endPage();
    const chunk = this.#chunk;
    const { pages, dictionary } = chunk;
    const start = file.position - chunk.sent;
    const range = rangeOf(chunk, this.#element);
    if (dictionary.size > 0) {
      for (const text of dictionary.keys()) this.#addPlain(text);
      const header = { num_values: dictionary.size, encoding: "PLAIN" } as const;
      const plain = this.#bytes.subarray(0, this.#used);
      for (const bytes of this.#pack([plain], { type: "DICTIONARY_PAGE", dictionary_page_header: header }))
        file.write(bytes);
      this.#used = 0;
    }
    const data = file.position - chunk.sent;
    for (const bytes of pages) file.write(bytes);
    this.#chunk = newChunk();
    return {
      type: this.#element.type ?? "BYTE_ARRAY",
      encodings: dictionary.size > 0 ? ["PLAIN", "RLE", "RLE_DICTIONARY"] : ["PLAIN", "RLE"],
      path_in_schema: this.#path,
      codec: "SNAPPY",
      num_values: BigInt(chunk.rows),
      total_uncompressed_size: BigInt(chunk.size),
      total_compressed_size: BigInt(file.position - start),
      data_page_offset: BigInt(data),
      dictionary_page_offset: dictionary.size > 0 ? BigInt(start) : undefined,
      statistics: { null_count: BigInt(chunk.nulls), ...range },
    };
  }

  #addToDictionary(text: string): void {
    const chunk = this.#chunk;
    const { dictionary } = chunk;
    const known = dictionary.get(text);
    this.#codes.push(known ?? dictionary.size);
    if (known !== undefined) return;
    dictionary.set(text, dictionary.size);
    chunk.dictionarySize += text.length + 4;
    const seen = chunk.rows + this.#rows;
    if (chunk.dictionarySize < PAGE_SIZE && (seen < TRIAL_ROWS || dictionary.size < 0.9 * seen)) return;
    this.#endPage();
    chunk.takesTexts = false;
  }

  #addPlain(value: string | Uint8Array): void {
    const prefix = this.#element.type === "BYTE_ARRAY" ? 4 : 0;
    this.#reserve(prefix + (typeof value === "string" ? 3 : 1) * value.length);
    const start = this.#used + prefix;
    if (typeof value !== "string") this.#bytes.set(value, start);
    const end = typeof value === "string" ? writeUtf8(value, this.#bytes, start) : start + value.length;
    if (prefix > 0) this.#view.setUint32(this.#used, end - start, true);
    this.#used = end;
    this.#chunk.isExact = false;
  }

  #reserveRows(count: number): number {
    if (this.#rows + count > this.#levels.length) this.#levels = grown(this.#levels, this.#rows + count);
    this.#rows += count;
    return this.#rows - count;
  }

  #reserve(size: number): void {
    if (this.#used + size <= this.#bytes.length) return;
    this.#bytes = grown(this.#bytes, this.#used + size);
    this.#view = viewOf(this.#bytes);
  }

  #endPageIfFull(): void {
    if (this.#used >= PAGE_SIZE || this.#rows >= PAGE_ROWS) this.#endPage();
  }

  #endPage(): void {
    if (this.#rows === 0) return;
    const [chunk, codes, levels] = [this.#chunk, this.#codes, this.#levels.subarray(0, this.#rows)];
    const page = new ByteWriter(this.#rows + 2 * codes.length + 16);
    page.appendUint32(0);
    const levelsSize = writeRleBitPackedHybrid(page, levels, 1);
    page.view.setUint32(0, levelsSize, true);
    let encoding: Encoding = "PLAIN";
    if (this.#element.type === "BOOLEAN") page.appendBytes(packBits(codes.length, (i) => codes[i] === 1));
    else if (codes.length > 0) {
      const width = Math.max(1, 32 - Math.clz32(chunk.dictionary.size - 1));
      encoding = "RLE_DICTIONARY";
      page.appendUint8(width);
      writeRleBitPackedHybrid(page, codes, width);
    }
    const header = {
      num_values: this.#rows,
      encoding,
      definition_level_encoding: "RLE",
      repetition_level_encoding: "RLE",
    } as const;
    const parts = [page.getBytes(), this.#bytes.subarray(0, this.#used)];
    for (const bytes of this.#pack(parts, { type: "DATA_PAGE", data_page_header: header })) this.#store(bytes);
    chunk.rows += this.#rows;
    for (let at = levels.indexOf(0); at >= 0; at = levels.indexOf(0, at + 1)) chunk.nulls++;
    this.#rows = this.#used = codes.length = 0;
  }

  #store(bytes: Uint8Array): void {
    if (this.#outlet) {
      this.#outlet.write(bytes);
      this.#chunk.sent += bytes.length;
    } else this.#chunk.pages.push(bytes.buffer === this.#bytes.buffer ? bytes.slice() : bytes);
  }

  /** A page's header and its compressed bytes, which may be the very ones that were given. */
  #pack(parts: readonly Uint8Array[], about: Omit<PageHeader, `${string}_size`>): Uint8Array[] {
    const pieces = packSnappy(parts);
    const [size, packedSize] = [parts, pieces].map((all) => all.reduce((sum, { length }) => sum + length, 0));
    const header = new ByteWriter(64);
    writePageHeader(header, { ...about, uncompressed_page_size: size, compressed_page_size: packedSize });
    this.#chunk.size += header.offset + size;
    return [header.getBytes(), ...pieces];
  }
}

interface OpenChunk {
  readonly pages: Uint8Array[];
  readonly dictionary: Map<string, number>;
  dictionarySize: number;
  takesTexts: boolean;
  size: number;
  /** The bytes that have gone to the outlet. */
  sent: number;
  rows: number;
  nulls: number;
  min: number;
  max: number;
  /** Whether `min` and `max`, or the dictionary, account for every value. */
  isExact: boolean;
}

function newChunk(): OpenChunk {
  const counts = { dictionarySize: 0, size: 0, sent: 0, rows: 0, nulls: 0 };
  return {
    pages: [],
    dictionary: new Map(),
    takesTexts: true,
    ...counts,
    min: Infinity,
    max: -Infinity,
    isExact: true,
  };
}

function rangeOf({ min, max, isExact, dictionary }: OpenChunk, { type, converted_type }: SchemaElement): Statistics {
  if (!isExact || type === "BOOLEAN") return {};
  // Parquet wants a least zero to be negative, and a greatest one positive.
  if (min <= max) return { min_value: min === 0 ? -0 : min, max_value: max === 0 ? 0 : max };
  const texts = converted_type === "UTF8" ? [...dictionary.keys()].sort() : [];
  // Beyond these characters JavaScript's order is not that of the bytes.
  return texts.some((text) => /[\ud800-\uffff]/.test(text)) ? {} : { min_value: texts[0], max_value: texts.at(-1) };
}
