import type { Binding } from "@geo/feature";
import { type DateBinding, dateValue } from "@geo/feature/internal";
import { readUtf8 } from "./text-reader.js";

/** A value as a binary format stores it. Dates and JSON are text, and truth is 0 or 1. */
export type Cell = number | bigint | string | Uint8Array;

/** The bindings that have no column type of their own. A note beside the column names them. */
const NOTED_BINDINGS: readonly Binding[] = ["LocalDate", "LocalTime", "LocalDateTime", "UUID", "URI"];

/** The binding that a note names, if it is one that needs a note. */
export function notedBinding(name: unknown): Binding | undefined {
  return NOTED_BINDINGS.find((binding: Binding): boolean => binding === name);
}

export function isDateBinding(binding: Binding | undefined): binding is DateBinding {
  return binding === "Date" || binding === "LocalDate" || binding === "LocalTime" || binding === "LocalDateTime";
}

/** The value of a cell in a column whose survey gave this binding. Only text can be blank without being null. */
export function valueOfCell(cell: Cell, binding: Binding): unknown {
  if (binding === "String") {
    if (typeof cell === "string") return cell;
    return cell instanceof Uint8Array ? readUtf8(cell, 0, cell.length) : String(cell);
  }
  if (binding === "Object") return cell;
  if (typeof cell === "string") {
    if (cell === "") return null;
    if (binding === "JSON") return JSON.parse(cell);
    return isDateBinding(binding) ? dateValue(cell, binding) : cell;
  }
  if (binding === "Boolean") return cell === 1;
  return typeof cell === "bigint" && binding !== "Long" ? Number(cell) : cell;
}
