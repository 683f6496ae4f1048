import type { Cell } from "../../../core/binary/cell.js";
import type { Database } from "./database.js";
import { Inserter } from "./inserter.js";
import { TableLoader } from "./table-loader.js";

/** A cell for each column. The first is the INTEGER PRIMARY KEY, as a number. */
export type Row = readonly (Cell | null)[];

/** A row to fill again and again. All are then one kind of array to V8, whatever they hold, and one loop serves them. */
export function emptyRow(width: number): (Cell | null)[] {
  return new Array<Cell | null>(width).fill(null);
}

/** Fills an empty table of our own, which has no index or trigger. No other SQL may run until it has finished. */
export interface RowSink {
  /** Keys must rise. The caller may reuse the array at once, and its bytes after `flush`. */
  add(row: Row): void;
  flush(): void;
  finish(): void;
}

/** Says where a row that is refused came from, by its number among all that were added. */
export type RowPlace = (row: number) => string | undefined;

/**
 * Only in a file that we began do we know the layout well enough to write pages. Another may have free ones to reuse,
 * maps of them to keep up, or its text in UTF-16, so there the work is left to SQLite.
 */
export function openRowSink(database: Database, table: string, placeOf: RowPlace = () => undefined): RowSink {
  return new (database.isNew ? TableLoader : Inserter)(database, table, placeOf);
}
