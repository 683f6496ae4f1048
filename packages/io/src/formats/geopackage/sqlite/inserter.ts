import type { Cell } from "../../../core/binary/cell.js";
import { type Database, quote } from "./database.js";
import type { Row, RowPlace, RowSink } from "./row-sink.js";
import type { Statement } from "./statement.js";

/** Starting and ending a statement costs more than storing a row, so one statement takes this many cells. */
const GROUP_CELLS = 256;
/** Rows that hold more bytes than this together go one at a time, so that SQLite never has many large ones in memory. */
const GROUP_BYTES = 1 << 20;

/** Fills a table through SQL, some rows at a time. */
export class Inserter implements RowSink {
  readonly #database: Database;
  readonly #width: number;
  readonly #one: Statement;
  readonly #group: Statement;
  readonly #cells: (Cell | null)[];
  #length = 0;
  #bytes = 0;
  /** The rows before the statement that is running. */
  #stored = 0;

  constructor(database: Database, table: string, placeOf: RowPlace) {
    const width = Number(database.value("SELECT count(*) FROM pragma_table_info(?)", table));
    const rows = Math.ceil(GROUP_CELLS / width);
    const [one, group] = [1, rows].map((count) => {
      const values = new Array(count).fill(`(?${",?".repeat(width - 1)})`);
      // FAIL keeps the rows before a refused one, and so needs no journal and tells which it was.
      const statement = database.prepare(`INSERT OR FAIL INTO ${quote(table)} VALUES ${values}`);
      statement.allowance = Infinity;
      return statement;
    });
    one.place = () => placeOf(this.#stored);
    group.place = () => placeOf(this.#stored + this.#database.changes);
    this.#database = database;
    this.#width = width;
    this.#one = one;
    this.#group = group;
    this.#cells = new Array(rows * width).fill(null);
  }

  add(row: Row): void {
    for (const cell of row) {
      this.#cells[this.#length++] = cell;
      if (cell !== null && (typeof cell === "string" || typeof cell === "object")) this.#bytes += cell.length;
    }
    if (this.#length === this.#cells.length) this.flush();
  }

  flush(): void {
    const width = this.#width;
    if (this.#length === this.#cells.length && this.#bytes <= GROUP_BYTES) {
      this.#group.run(this.#cells);
      this.#stored += this.#length / width;
    } else {
      for (let at = 0; at < this.#length; at += width, this.#stored++) this.#one.run(this.#cells.slice(at, at + width));
    }
    this.#length = this.#bytes = 0;
  }

  finish(): void {
    this.flush();
    this.#one.close();
    this.#group.close();
  }
}
