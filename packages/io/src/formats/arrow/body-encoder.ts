import type { GeometryColumn, NumberColumn } from "@geo/feature/batch";
import { wkbSizeAt, writeWKBRow } from "@geo/feature/internal";
import type { Layout } from "@geo/geometry";
import { writeUtf8 } from "../../core/binary/text-writer.js";
import { LIST_DEPTHS } from "../../core/columnar/decode-geometry.js";
import { type Bytes, packBits, putNumbers, type WrittenNumber } from "../../core/columnar/output-table.js";
import type { NativeType } from "../../core/columnar/stored-column.js";
import { viewOf } from "../../core/storage/byte-source.js";

const NO_BYTES = new Uint8Array();

/** The nodes and buffers of a record batch. Each of its columns is added in pieces. */
export class Body {
  readonly nodes: number[][] = [];
  readonly buffers: ArrayBufferView[] = [];

  addNumbers(pieces: readonly NumberColumn[], type: WrittenNumber): void {
    const length = this.#addNode(pieces.map(({ values, nulls }) => nulls ?? new Uint8Array(values.length)));
    if (type === "Bit") {
      const values = pieces.flatMap((piece) => Array.from(piece.values));
      this.buffers.push(packBits(length, (row) => values[row] === 1));
      return;
    }
    const view = new DataView(new ArrayBuffer(length * (type.endsWith("32") ? 4 : 8)));
    let at = 0;
    for (const piece of pieces) at = putNumbers(piece, [0, piece.values.length], type, { view, at, keepsNulls: true });
    this.buffers.push(view);
  }

  /** With `size`, each value has so many bytes, and there are no offsets. */
  addBytes(values: readonly Bytes[], size?: number): void {
    this.#addNode([Uint8Array.from(values, (value) => (value === null ? 1 : 0))]);
    const roomFor = (value: Bytes): number => size ?? (typeof value === "string" ? 3 : 1) * (value?.length ?? 0);
    const bytes = new Uint8Array(values.reduce((sum, value) => sum + roomFor(value), 0));
    const offsets = new Int32Array(values.length + 1);
    for (const [row, value] of values.entries()) {
      if (value instanceof Uint8Array) bytes.set(value, offsets[row]);
      offsets[row + 1] =
        typeof value === "string" ? writeUtf8(value, bytes, offsets[row]) : offsets[row] + roomFor(value);
    }
    if (size === undefined) this.buffers.push(offsets);
    this.buffers.push(bytes.subarray(0, offsets[values.length]));
  }

  addWKB(pieces: readonly GeometryColumn[]): void {
    const offsets = new Int32Array(this.#addNode(pieces.map(nullsOf)) + 1);
    let i = 0;
    for (const piece of pieces) {
      for (let row = 0; row < piece.types.length; row++, i++) offsets[i + 1] = offsets[i] + wkbSizeAt(piece, row);
    }
    const view = viewOf(new Uint8Array(offsets[i]));
    i = 0;
    for (const piece of pieces)
      for (let row = 0; row < piece.types.length; row++) writeWKBRow(piece, row, view, offsets[i++]);
    this.buffers.push(offsets, view);
  }

  /** As lists round a struct of ordinates. A null is stored as an empty geometry is, and an empty point as NaN. */
  addNative(pieces: readonly GeometryColumn[], type: NativeType, layout: Layout): void {
    const rows = this.#addNode(pieces.map(nullsOf));
    const isMulti = type.startsWith("Multi");
    const offsets = Array.from({ length: LIST_DEPTHS[type] }, () => [0]);
    const lists = isMulti ? offsets.slice(1) : offsets;
    const room = pieces.reduce(
      (sum, { partOffsets, pathOffsets }) => sum + partOffsets.length + pathOffsets[pathOffsets.length - 1],
      rows,
    );
    const ordinates = Array.from(layout, () => new Float64Array(room).fill(Number.NaN));
    let count = 0;
    for (const { types, coordinates, rowOffsets, partOffsets, pathOffsets, layout: own } of pieces) {
      const places = Array.from(layout, (name) => own.indexOf(name));
      /** Adds the one part from `part` up to `next`, or an empty one if they are the same. */
      const addPart = (part: number, next: number): void => {
        const [first, last] = [partOffsets[part], partOffsets[next]];
        for (let path = first; path < last; path++) {
          for (let vertex = pathOffsets[path]; vertex < pathOffsets[path + 1]; vertex++, count++) {
            for (let k = 0; k < places.length; k++) ordinates[k][count] = coordinates[vertex * own.length + places[k]];
          }
          if (lists.length === 2) lists[1].push(count);
        }
        if (lists.length > 0) lists[0].push(lists.length === 2 ? lists[1].length - 1 : count);
        else if (first === last) count++;
      };
      for (let row = 0; row < types.length; row++) {
        if (isMulti) {
          for (let part = rowOffsets[row]; part < rowOffsets[row + 1]; part++) addPart(part, part + 1);
          offsets[0].push(lists.length > 0 ? lists[0].length - 1 : count);
        } else addPart(rowOffsets[row], rowOffsets[row + 1]);
      }
    }
    for (const list of offsets) {
      this.nodes.push([list[list.length - 1], 0]);
      this.buffers.push(Int32Array.from(list), NO_BYTES);
    }
    for (const values of ordinates) {
      this.nodes.push([count, 0]);
      this.buffers.push(NO_BYTES, values.subarray(0, count));
    }
  }

  /** Adds a column's node and its buffer of valid rows, from a 1 for each null. Returns its length. */
  #addNode(pieces: readonly Uint8Array[]): number {
    const nulls = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const piece of pieces) {
      nulls.set(piece, at);
      at += piece.length;
    }
    const count = nulls.includes(1) ? nulls.reduce((sum, isNull) => sum + isNull, 0) : 0;
    this.nodes.push([nulls.length, count]);
    this.buffers.push(count === 0 ? NO_BYTES : packBits(nulls.length, (row) => nulls[row] === 0));
    return nulls.length;
  }
}

function nullsOf({ types }: GeometryColumn): Uint8Array {
  return types.map((type) => (type === 0 ? 1 : 0));
}
