import { narrowed } from "@geo/feature/internal";
import type { Cell } from "../../../core/binary/cell.js";
import type { TextReader } from "../../../core/binary/text-reader.js";
import { writeUtf8 } from "../../../core/binary/text-writer.js";
import type { Engine, NativeFunctions } from "./engine.js";

const [OK, NOMEM, MISUSE, ROW, DONE] = [0, 7, 21, 100, 101];
const [INTEGER, FLOAT, TEXT, NULL] = [1, 2, 3, 5];
/** Whether SQLite uses what is bound where it lies, or copies it. */
const [STATIC, TRANSIENT] = [0, -1];
const ARENA_SIZE = 1 << 16;

/** What a statement needs of its database. */
export interface StatementHost {
  readonly engine: Engine;
  readonly readText: TextReader;
  /** The statement that is running, which pays for the work done. */
  running: Statement | undefined;
  readonly statements: Set<Statement>;
  fail(code: number, place: string | undefined): never;
}

/** A prepared statement. Columns and parameters count from 0. */
export class Statement {
  /** How many more instructions of SQLite's machine it may take. */
  allowance: number;
  /** Where an error is said to be. */
  place: () => string | undefined = () => undefined;
  readonly #host: StatementHost;
  readonly #native: NativeFunctions;
  #pointer: number;
  /** Memory of SQLite's for the text and bytes that are bound, which spares two allocations and a copy for each. */
  #arena = 0;
  #arenaUsed = 0;

  constructor(host: StatementHost, pointer: number, allowance: number) {
    this.#host = host;
    this.#native = host.engine.native;
    this.#pointer = pointer;
    this.allowance = allowance;
    host.statements.add(this);
  }

  /** Moves to the next row, if there is one. */
  step(): boolean {
    this.#host.running = this;
    const code = this.#pointer === 0 ? MISUSE : this.#native.sqlite3_step(this.#pointer);
    if (code !== ROW && code !== DONE) this.#host.fail(code, this.place());
    return code === ROW;
  }

  /** Runs it to its end with these parameters, and leaves it ready for others. */
  run(parameters: readonly (Cell | null)[]): void {
    this.bind(parameters);
    while (this.step());
    this.#native.sqlite3_reset(this.#pointer);
  }

  /** Sets all of its parameters. */
  bind(parameters: readonly (Cell | null)[]): this {
    this.#arenaUsed = 0;
    for (let i = 0; i < parameters.length; i++) {
      const code = this.#bind(i + 1, parameters[i]);
      if (code !== OK) this.#host.fail(code, this.place());
    }
    return this;
  }

  /** A cell of the current row. Bytes are SQLite's own, and must be used or copied before it is called again. */
  get(column: number): Cell | null {
    const native = this.#native;
    const statement = this.#pointer;
    const type = native.sqlite3_column_type(statement, column);
    if (type === NULL) return null;
    if (type === INTEGER || type === FLOAT) {
      const number = native.sqlite3_column_double(statement, column);
      const isExact = type === FLOAT || Number.isSafeInteger(number);
      return isExact ? number : narrowed(native.sqlite3_column_int64(statement, column));
    }
    const start = native.sqlite3_column_blob(statement, column);
    const end = start + native.sqlite3_column_bytes(statement, column);
    if (start === 0 && end > 0) this.#host.fail(NOMEM, this.place());
    const heap = this.#host.engine.heap();
    return type === TEXT ? this.#host.readText(heap, start, end) : heap.subarray(start, end);
  }

  /** The current row, with bytes of its own. */
  row(): (Cell | null)[] {
    return Array.from({ length: this.#native.sqlite3_column_count(this.#pointer) }, (_, i): Cell | null => {
      const cell = this.get(i);
      return cell instanceof Uint8Array ? cell.slice() : cell;
    });
  }

  close(): void {
    this.#native.sqlite3_finalize(this.#pointer);
    this.#native.sqlite3_free(this.#arena);
    this.#pointer = this.#arena = 0;
    this.#host.statements.delete(this);
  }

  #bind(parameter: number, cell: Cell | null): number {
    const native = this.#native;
    const statement = this.#pointer;
    if (cell === null) return native.sqlite3_bind_null(statement, parameter);
    if (typeof cell === "bigint") return native.sqlite3_bind_int64(statement, parameter, cell);
    if (typeof cell === "number") {
      if (Object.is(cell | 0, cell)) return native.sqlite3_bind_int(statement, parameter, cell);
      if (cell !== 0 && Number.isSafeInteger(cell))
        return native.sqlite3_bind_int64(statement, parameter, BigInt(cell));
      return native.sqlite3_bind_double(statement, parameter, cell);
    }
    const room = (typeof cell === "string" ? 3 * cell.length : cell.length) + 1;
    this.#arena ||= native.sqlite3_malloc(ARENA_SIZE);
    const fits = this.#arena !== 0 && this.#arenaUsed + room <= ARENA_SIZE;
    const start = fits ? this.#arena + this.#arenaUsed : room < 2 ** 31 ? native.sqlite3_malloc(room) : 0;
    if (start === 0) return NOMEM;
    const heap = this.#host.engine.heap();
    if (typeof cell !== "string") heap.set(cell, start);
    const size = typeof cell === "string" ? writeUtf8(cell, heap, start) - start : cell.length;
    const code =
      typeof cell === "string"
        ? native.sqlite3_bind_text(statement, parameter, start, size, fits ? STATIC : TRANSIENT)
        : native.sqlite3_bind_blob(statement, parameter, start, size, fits ? STATIC : TRANSIENT);
    if (fits) this.#arenaUsed += size;
    else native.sqlite3_free(start);
    return code;
  }
}
