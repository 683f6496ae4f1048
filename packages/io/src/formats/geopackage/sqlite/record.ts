// A row as SQLite stores it: the size of a header, a serial type for each cell, and then the cells' bytes.
// See "Record Format" in https://www.sqlite.org/fileformat2.html.

import { utf8Length, writeUtf8 } from "../../../core/binary/text-writer.js";
import type { Row } from "./row-sink.js";

/** Serial types. Those from 1 to 4 are integers of so many bytes; a blob's or a text's grows by two for each byte. */
const NULL = 0;
const INT64 = 6;
const REAL = 7;
const ZERO = 8;
const BLOB = 12;
const TEXT = 13;
const FIXED_SIZES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];

/** Measures a row, and then writes it where room has been found. */
export class RecordEncoder {
  /** The key is stored beside the record, which has null in its place. */
  readonly #types: Int32Array;
  #headerSize = 0;

  constructor(width: number) {
    this.#types = new Int32Array(width).fill(NULL);
  }

  /** Returns the record's size in bytes. */
  measure(row: Row): number {
    let header = 1;
    let body = 0;
    for (let i = 1; i < row.length; i++) {
      const type = serialTypeOf(row[i]);
      this.#types[i] = type;
      header += varintSize(type);
      body += sizeOf(type);
    }
    // The header's size counts itself.
    this.#headerSize = header + varintSize(header + varintSize(header));
    return this.#headerSize + body;
  }

  /** Writes the row that was last measured. `view` is of the same bytes. */
  write(row: Row, bytes: Uint8Array, view: DataView, start: number): void {
    let header = writeVarint(this.#headerSize, bytes, start);
    let at = start + this.#headerSize;
    for (let i = 0; i < row.length; i++) {
      const type = this.#types[i];
      const cell = row[i];
      header = writeVarint(type, bytes, header);
      if (type >= BLOB) {
        if (typeof cell === "string") writeUtf8(cell, bytes, at);
        else bytes.set(cell as Uint8Array, at);
      } else if (type === REAL) view.setFloat64(at, cell as number);
      else if (type === INT64) view.setBigInt64(at, BigInt(cell as number | bigint));
      else if (type < INT64) for (let k = 0; k < type; k++) bytes[at + k] = (cell as number) >> (8 * (type - 1 - k));
      at += sizeOf(type);
    }
  }
}

/** As in SQLite, NaN is null, and a whole number is an integer, which a REAL column gives back as a real. */
function serialTypeOf(cell: Row[number]): number {
  if (typeof cell === "number") {
    if ((cell | 0) !== cell) return Number.isSafeInteger(cell) ? INT64 : Number.isNaN(cell) ? NULL : REAL;
    if (cell === 0 || cell === 1) return ZERO + (cell | 0);
    const bitsWithSign = 33 - Math.clz32(cell ^ (cell >> 31));
    return (bitsWithSign + 7) >> 3;
  }
  if (typeof cell === "string") return TEXT + 2 * utf8Length(cell);
  if (typeof cell === "bigint") return INT64;
  return cell === null ? NULL : BLOB + 2 * cell.length;
}

function sizeOf(type: number): number {
  return type < BLOB ? FIXED_SIZES[type] : (type - BLOB - (type & 1)) / 2;
}

/** The most bytes that a varint takes, as every negative one does. */
export const MAX_VARINT_SIZE = 9;

export function varintSize(integer: number): number {
  if (integer < 0) return MAX_VARINT_SIZE;
  const bits = integer < 2 ** 31 ? 32 - Math.clz32(integer | 1) : 63 - Math.clz32(integer / 2 ** 31);
  return ((bits + 6) / 7) | 0;
}

/** Writes a safe integer seven bits to a byte, the highest first, and returns its end. A ninth byte has eight. */
export function writeVarint(integer: number, bytes: Uint8Array, start: number): number {
  if (integer >= 0 && integer < 0x80) {
    bytes[start] = integer;
    return start + 1;
  }
  const end = start + varintSize(integer);
  bytes[end - 1] = integer & (integer < 0 ? 0xff : 0x7f);
  for (let at = end - 2, rest = integer * (integer < 0 ? 0.5 : 1); at >= start; at--) {
    rest = Math.floor(rest / 0x80);
    bytes[at] = rest | 0x80;
  }
  return end;
}
