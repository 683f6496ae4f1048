import { DataError } from "@geo/feature";
import type { OpenOptions } from "../options.js";
import { PostGISError } from "../postgis-error.js";
import { identifier, raw, type Sql, sql } from "../sql.js";
import { type Address, labelOf } from "./address.js";
import { connect } from "./connect.js";
import { type Server, Session } from "./session.js";

/** How each kind of transaction begins. An edit finds its rows first, and must fail if another changes them meanwhile. */
const BEGIN = {
  read: "BEGIN READ ONLY",
  write: "BEGIN ISOLATION LEVEL READ COMMITTED",
  edit: "BEGIN ISOLATION LEVEL REPEATABLE READ",
};

/**
 * Values come in the forms that we read, with all their digits, and a query gives its rows in the same order each time.
 * They last for one transaction, which suits a pooler. The time zone is left alone, since views and defaults may use it.
 */
const SETTINGS = Object.entries({
  DateStyle: "ISO",
  IntervalStyle: "iso_8601",
  extra_float_digits: "3",
  bytea_output: "hex",
  cursor_tuple_fraction: "1",
  synchronize_seqscans: "off",
  // PostGIS rates its functions as so costly that the server would compile even a quick query, which takes longer.
  jit: "off",
})
  .map(([name, value]) => `SET LOCAL ${name} = ${value}`)
  .join("; ");

const MAX_IDLE = 2;

/** One piece of work on a database. */
export interface Task {
  readonly kind: keyof typeof BEGIN;
  /** What messages call its table. */
  readonly place?: string;
  readonly signal?: AbortSignal | undefined;
}

/** The connections to one database. Each transaction has one to itself, so that reads and writes can run side by side. */
export class Database implements Server {
  readonly label: string;
  readonly timeout: number;
  /** Whether its text is UTF-8, so that it can hold any, and orders it by code point. */
  isUnicode = true;
  readonly #address: Address;
  readonly #idle: Session[] = [];
  readonly #busy = new Set<Session>();
  #postgisSchema = "";
  #isClosed = false;

  private constructor(address: Address, timeout: number | undefined) {
    this.#address = address;
    this.label = labelOf(address);
    this.timeout = Math.ceil(timeout ?? (1000 * Number(address.connect_timeout) || 30_000));
  }

  static async open(address: Address, { signal, timeout }: OpenOptions): Promise<Database> {
    const database = new Database(address, timeout);
    try {
      const [[schema, encoding]] = await database.transact({ kind: "read", signal }, (session) =>
        session.rows(sql`
          SELECT (SELECT nspname FROM pg_extension e JOIN pg_namespace n ON n.oid = extnamespace WHERE extname = 'postgis'),
            current_setting('server_encoding')`),
      );
      if (schema === null) {
        const problem = "the database has no PostGIS; CREATE EXTENSION postgis adds it";
        throw new PostGISError("NO_POSTGIS", `${database.label}: ${problem}`);
      }
      database.#postgisSchema = schema;
      database.isUnicode = encoding === "UTF8";
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  postgis(name: string): Sql {
    return sql`${identifier(this.#postgisSchema)}.${raw(name)}`;
  }

  /** Does work in one transaction, which is committed if the work ends well. */
  async transact<T>(task: Task, work: (session: Session) => Promise<T>): Promise<T> {
    const { session, commit, release } = await this.#begin(task);
    try {
      const result = await work(session);
      await commit();
      return result;
    } finally {
      await release();
    }
  }

  /** The same for a read that the caller may stop. */
  async *stream<T>(task: Task, read: (session: Session) => AsyncIterable<T>): AsyncGenerator<T, void> {
    const { session, commit, release } = await this.#begin(task);
    try {
      yield* read(session);
      await commit();
    } finally {
      await release();
    }
  }

  /** What is under way fails, and is undone. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const session of this.#busy) session.destroy(this.#closed());
    await Promise.all(this.#idle.splice(0).map((session) => session.close(this.#closed())));
  }

  async #begin(task: Task): Promise<{ session: Session; commit(): Promise<void>; release(): Promise<void> }> {
    const { kind, place = this.label, signal } = task;
    signal?.throwIfAborted();
    if (this.#isClosed) throw this.#closed();
    const kept = this.#idle.pop();
    const session = kept ?? new Session(await connect(this.#address, this.timeout, signal), this);
    const stop = (): void => session.destroy(signal?.reason);
    let isOpen = true;
    const commit = async (): Promise<void> => {
      signal?.throwIfAborted();
      // From here on a cancel could not say whether it came in time.
      signal?.removeEventListener("abort", stop);
      await session.run(raw("COMMIT")).catch((error: PostGISError) => {
        if (kind !== "read" && error.code === "CONNECTION_LOST")
          error.message += "; that was during the commit, so all of the change may have been made, or none";
        throw error;
      });
      isOpen = false;
    };
    const release = async (): Promise<void> => {
      signal?.removeEventListener("abort", stop);
      if (isOpen && session.isIdle) await session.run(raw("ROLLBACK")).catch((error) => session.destroy(error));
      this.#busy.delete(session);
      session.onNotice = undefined;
      if (session.isIdle && !this.#isClosed && this.#idle.length < MAX_IDLE) this.#idle.push(session);
      else await session.close(this.#closed());
    };
    session.place = place;
    this.#busy.add(session);
    signal?.addEventListener("abort", stop);
    try {
      if (this.#isClosed) throw this.#closed();
      await session.run(raw(`${BEGIN[kind]}; ${SETTINGS}`));
      return { session, commit, release };
    } catch (error) {
      session.destroy(error);
      await release();
      // Servers and firewalls drop connections that lie idle.
      if (kept) return this.#begin(task);
      throw error;
    }
  }

  #closed(): DataError {
    return new DataError("CLOSED", `${this.label}: the store is closed`);
  }
}
