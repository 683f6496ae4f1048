import { narrowed } from "@geo/feature/internal";
import type { Cell } from "../../core/binary/cell.js";
import type { Message, Table } from "../../core/binary/flatbuffer-table.js";
import type { Column } from "./header.js";
import { type ColumnType, FEATURE } from "./schema.js";

/** The size of each type's values. The other types' values follow their length. */
const FIXED_SIZES: Readonly<Partial<Record<ColumnType, number>>> = {
  Byte: 1,
  UByte: 1,
  Bool: 1,
  Short: 2,
  UShort: 2,
  Int: 4,
  UInt: 4,
  Float: 4,
  Long: 8,
  ULong: 8,
  Double: 8,
};

/** How to read one column. */
export interface Slot {
  readonly column: Column;
  readonly size: number | undefined;
  /** Where its cells go, or -1 to skip them. */
  readonly target: number;
}

export function slotOf(column: Column, target: number): Slot {
  return { column, size: FIXED_SIZES[column.type], target };
}

/** Puts a feature's cells in their places. Its properties are pairs of a column's number and a value. */
export function readProperties(feature: Table, slots: readonly Slot[], cells: unknown[]): void {
  const { message } = feature;
  const { view } = message;
  let at = feature.vector(FEATURE.properties, 1);
  const end = at + feature.lengthAt(at);
  // Some writers pad the properties with a byte.
  while (at + 2 <= end) {
    const number = view.getUint16(at, true);
    const { column, size, target } = slots[number] ?? message.fail(`there is no column ${number + 1}`);
    at += size ? 2 : 6;
    const length = size ?? (at <= end ? view.getUint32(at - 4, true) : 0);
    if (at + length > end) message.fail("the value runs past the end of the properties", "DAMAGED", column.name);
    if (target >= 0) cells[target] = readCell(message, column.type, at, length);
    at += length;
  }
}

function readCell({ bytes, view, readText }: Message, type: ColumnType, at: number, length: number): Cell {
  switch (type) {
    case "String":
    case "Json":
    case "DateTime":
      return readText(bytes, at, at + length);
    case "Double":
      return view.getFloat64(at, true);
    case "Int":
      return view.getInt32(at, true);
    case "Long":
      return narrowed(view.getBigInt64(at, true));
    case "ULong":
      return narrowed(view.getBigUint64(at, true));
    case "UInt":
      return view.getUint32(at, true);
    case "Float":
      return view.getFloat32(at, true);
    case "Short":
      return view.getInt16(at, true);
    case "UShort":
      return view.getUint16(at, true);
    case "Byte":
      return view.getInt8(at);
    case "UByte":
      return bytes[at];
    case "Bool":
      return bytes[at] === 0 ? 0 : 1;
    case "Binary":
      return bytes.slice(at, at + length);
  }
}
