import type { ColumnBuilder } from "@geo/feature/batch";
import { type DateBinding, dateValue, NumberColumnBuilder } from "@geo/feature/internal";
import { DecimalReader } from "../../core/decimal/decimal-reader.js";
import { isNullMarker } from "../../core/table/null-marker.js";
import { isoSpelling } from "../../core/table/spelled-date.js";
import { numberValue, plainNumber } from "../../core/table/spelled-number.js";
import type { ColumnType } from "./column-type.js";
import type { DataRows } from "./data-rows.js";
import { cellText } from "./formula-guard.js";
import type { CSVReadOptions } from "./options.js";

/** Adds one attribute of the current row to its column. */
export type CellDecoder = (rows: DataRows) => void;

/** Reads a column, every cell of which is known to fit its type. */
export function cellDecoder(
  index: number,
  type: ColumnType,
  options: CSVReadOptions,
  column: ColumnBuilder,
): CellDecoder {
  if (type.binding === "String") {
    return (rows: DataRows): void => {
      const text = rows.isBlank(index) ? null : cellText(rows.text(index));
      column.add(text !== null && options.nullValues?.includes(text) ? null : text);
    };
  }
  function fromText(rows: DataRows): void {
    const text = rows.text(index).trim();
    column.add(isNullMarker(text, options) ? null : parse(text, type));
  }
  if (!holdsPlainNumbers(type, options) || !(column instanceof NumberColumnBuilder)) return fromText;
  const decimals = new DecimalReader();
  return (rows: DataRows): void => {
    const value = rows.isEmpty(index) ? NaN : decimals.read(rows.window.bytes, rows.starts[index]);
    if (decimals.end === rows.ends[index] && Math.abs(value) <= Number.MAX_SAFE_INTEGER) column.addNumber(value);
    else fromText(rows);
  };
}

/** Whether a cell such as 12.345 is the number that it seems to be. */
export function holdsPlainNumbers({ binding, mark }: ColumnType, { nullValues }: CSVReadOptions): boolean {
  return mark === "." && binding !== "Boolean" && !nullValues;
}

function parse(text: string, { binding, mark, order = "dmy" }: ColumnType): unknown {
  if (binding === "Boolean") return /^(true|\+?1)/i.test(text);
  if (mark === undefined) return dateValue(isoSpelling(text, order), binding as DateBinding);
  const plain = plainNumber(text, mark) ?? text;
  return binding === "Double" ? Number(plain) : numberValue(plain);
}
