import type { Cell } from "../../../core/binary/cell.js";
import { readUtf8, type TextReader } from "../../../core/binary/text-reader.js";
import { FormatError, type FormatErrorCode } from "../../../core/format-error.js";
import { type Engine, loadEngine } from "./engine.js";
import type { Mount } from "./file-system.js";
import { describeLack, type PageFile, withoutLogFlag } from "./page-file.js";
import { Statement, type StatementHost } from "./statement.js";

/** A statement may take this many instructions of SQLite's machine, and more for each byte of the file. */
const BASE_ALLOWANCE = 2e7;
const ALLOWANCE_PER_BYTE = 50;
const CHECK_INTERVAL = 1000;
/** For all open files together. It holds their caches, a view's sorting, and a few copies of the largest row. */
const MAX_MEMORY = 2 ** 30;
export const MAX_ROW_SIZE: number = 2 ** 28;
/** Of the files that we begin. */
export const PAGE_SIZE = 4096;
const CACHE_KB = 4096;

export const TOO_BIG = 18;
/** What SQLite's result codes mean to a user. Any other is damage when reading, and a refusal when writing. */
const PROBLEMS: Readonly<Record<number, readonly [FormatErrorCode, string]>> = {
  7: ["LIMIT_EXCEEDED", `it needs more than the ${MAX_MEMORY / 2 ** 20} MB of memory that SQLite is allowed`],
  9: ["LIMIT_EXCEEDED", "a view or trigger does far more work than the file's size can explain"],
  11: ["DAMAGED", "its data is damaged; download or export it again"],
  [TOO_BIG]: ["LIMIT_EXCEEDED", `a row is larger than ${MAX_ROW_SIZE / 2 ** 20} MB, or than its file`],
  21: ["IO_FAILED", "the file has been closed"],
  26: ["DAMAGED", "its header is damaged; download or export it again"],
};

/** A name as an SQL identifier. */
export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A connection to one file. Its errors are FormatErrors, and the work of each statement is bounded. */
export class Database implements StatementHost {
  readonly engine: Engine;
  readonly name: string;
  readonly file: PageFile;
  /** Whether the file was empty when it was opened. */
  readonly isNew: boolean;
  readonly readText: TextReader;
  readonly statements: Set<Statement> = new Set();
  running: Statement | undefined;
  readonly #mount: Mount;
  #pointer = 0;

  /** A file that can be written is opened in a transaction, which the caller commits. */
  static async open(file: PageFile, readText: TextReader = readUtf8): Promise<Database> {
    const database = new Database(await loadEngine(), file, readText);
    try {
      database.#connect();
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  private constructor(engine: Engine, file: PageFile, readText: TextReader) {
    this.readText = readText;
    this.engine = engine;
    this.name = file.name;
    this.file = file;
    this.isNew = file.size() === 0;
    this.#mount = engine.files.mount(withoutLogFlag(file));
  }

  /** How many rows the latest statement changed. */
  get changes(): number {
    return this.engine.sqlite.capi.sqlite3_changes(this.#pointer);
  }

  prepare(sql: string, place?: string): Statement {
    const { capi } = this.engine.sqlite;
    if (this.#pointer === 0) this.fail(capi.SQLITE_MISUSE, place);
    this.running = undefined;
    const [code, pointer] = this.#withOutput((out) => capi.sqlite3_prepare_v2(this.#pointer, sql, -1, out, 0 as never));
    if (code !== 0) this.fail(code, place);
    const statement = new Statement(this, pointer, BASE_ALLOWANCE + ALLOWANCE_PER_BYTE * this.#mount.file.size());
    statement.place = (): string | undefined => place;
    return statement;
  }

  /** Runs one statement, and gives its rows. */
  query(sql: string, ...parameters: (Cell | null)[]): (Cell | null)[][] {
    const statement = this.prepare(sql);
    try {
      const rows: (Cell | null)[][] = [];
      for (statement.bind(parameters); statement.step(); ) rows.push(statement.row());
      return rows;
    } finally {
      statement.close();
    }
  }

  /** The first cell that a statement gives. */
  value(sql: string, ...parameters: (Cell | null)[]): Cell | null {
    return this.query(sql, ...parameters)[0]?.[0] ?? null;
  }

  /** What has this name, in any case: "table", "view", "index" or nothing. */
  kindOf(name: string): Cell | null {
    return this.value("SELECT type FROM sqlite_master WHERE name = ? COLLATE NOCASE AND type <> 'trigger'", name);
  }

  /** Gives SQL a function of so many arguments. */
  define(name: string, arity: number, compute: (...cells: unknown[]) => Cell | null): void {
    const { capi } = this.engine.sqlite;

    const call = (_context: number, ...cells: unknown[]): Cell | null => compute(...cells);
    capi.sqlite3_create_function(this.#pointer, name, arity, capi.SQLITE_UTF8, 0, call as never, 0, 0);
  }

  fail(code: number, place: string | undefined): never {
    const { error, file } = this.#mount;
    this.#mount.error = undefined;
    if (error) throw error;
    const lack = (code & 0xff) === this.engine.sqlite.capi.SQLITE_CORRUPT && describeLack(file);
    if (lack) throw new FormatError("DAMAGED", lack, { file: this.name });
    const [kind, problem] = PROBLEMS[code & 0xff] ?? [file.write ? "CANNOT_HOLD" : "DAMAGED"];
    const message = problem ?? this.engine.sqlite.capi.sqlite3_errmsg(this.#pointer);
    throw new FormatError(kind, message, { file: this.name, place });
  }

  close(): void {
    for (const statement of this.statements) statement.close();
    if (this.#pointer !== 0) this.engine.sqlite.capi.sqlite3_close_v2(this.#pointer);
    this.#pointer = 0;
    this.engine.files.unmount(this.#mount);
  }

  #connect(): void {
    const { capi } = this.engine.sqlite;
    const { file, path } = this.#mount;
    const flags = file.write ? capi.SQLITE_OPEN_READWRITE | capi.SQLITE_OPEN_CREATE : capi.SQLITE_OPEN_READONLY;
    const [code, pointer] = this.#withOutput((out) => capi.sqlite3_open_v2(path, out, flags, this.engine.files.name));
    this.#pointer = pointer;
    if (code !== 0) this.fail(code, undefined);
    capi.sqlite3_progress_handler(pointer, CHECK_INTERVAL, (): number => Number(!this.#pay()), 0);
    capi.sqlite3_limit(pointer, capi.SQLITE_LIMIT_LENGTH, Math.min(MAX_ROW_SIZE, file.write ? Infinity : file.size()));
    // Older programs wrote strings in double quotes, in their triggers. A reader must not take a column's name for one.
    if (file.write) capi.sqlite3_db_config(pointer, capi.SQLITE_DBCONFIG_DQS_DML, 1, 0);
    const settings = [`hard_heap_limit = ${MAX_MEMORY}`, `cache_size = -${CACHE_KB}`, "cell_size_check = ON"];
    if (file.write) settings.push(`page_size = ${PAGE_SIZE}`, "journal_mode = OFF", "recursive_triggers = OFF");
    for (const setting of settings) this.query(`PRAGMA ${setting}`);
    if (file.write) this.query("BEGIN");
  }

  /** Whether the running statement may go on. */
  #pay(): boolean {
    if (!this.running) return true;
    this.running.allowance -= CHECK_INTERVAL;
    return this.running.allowance > 0;
  }

  /** Calls a function that gives a result code, and a pointer through a parameter. */
  #withOutput(call: (out: number) => number): [code: number, pointer: number] {
    const { wasm } = this.engine.sqlite;
    const mark = wasm.pstack.pointer;
    try {
      const out = wasm.pstack.allocPtr() as number;
      return [call(out), wasm.peekPtr(out)];
    } finally {
      wasm.pstack.restore(mark);
    }
  }
}
