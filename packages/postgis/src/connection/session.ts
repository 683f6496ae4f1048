import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { raw, type Sql, sql } from "../sql.js";
import { type Client, cancel } from "./connect.js";
import { toFailure } from "./failure.js";
import { RawRows } from "./raw-rows.js";

export type Row = (string | null)[];

/** What a session knows of its database. */
export interface Server {
  /** What messages call it. */
  readonly label: string;
  /** In milliseconds. */
  readonly timeout: number;
  /** One of PostGIS's functions, types or tables, which may be in a schema that is not on the search path. */
  postgis(name: string): Sql;
}

/** Fetches start small, so that a look at one feature reads few, and grow to about so many bytes. */
const FIRST_ROWS = 32;
const MAX_ROWS = 4096;
const FETCH_SIZE = 1 << 20;

/** One connection. It keeps the process alive only while it waits for the server. */
export class Session {
  /** What messages call the table that it is working on. */
  place = "";
  onNotice: ((message: string) => void) | undefined;
  readonly server: Server;
  readonly #client: Client;
  #queue: Promise<unknown> = Promise.resolve();
  #pending = 0;
  #cursors = 0;
  /** Why it can no longer be used. */
  #end: { readonly error: unknown } | { readonly lost: Error } | undefined;

  constructor(client: Client, server: Server) {
    this.server = server;
    this.#client = client;
    client.on("error", (lost) => {
      this.#end ??= { lost };
    });
    client.on("notice", ({ message }) => message && this.onNotice?.(message));
  }

  get isIdle(): boolean {
    return this.#end === undefined && this.#pending === 0;
  }

  async rows(statement: Sql): Promise<Row[]> {
    return (await this.#query(statement)).rows;
  }

  /** The rows as objects, with the types that JSON has. */
  async records<T>(query: Sql): Promise<T[]> {
    return (await this.rows(sql`SELECT to_json(r) FROM (${query}) r`)).map(([text]) => JSON.parse(text as string));
  }

  /** Resolves to the number of rows that it changed. */
  async run(statement: Sql): Promise<number> {
    return (await this.#query(statement)).rowCount ?? 0;
  }

  /** The rows of a query from `start` up to `end`, in binary. The server prepares the next ones while the caller has these. */
  async *cursor(query: Sql, start = 0, end: number = Infinity): AsyncGenerator<RawRows, void> {
    const name = raw(`geo_${++this.#cursors}`);
    await this.run(sql`DECLARE ${name} BINARY NO SCROLL CURSOR FOR ${query}`);
    for (let left = start; left > 0; ) {
      const step = Math.min(left, 2 ** 31 - 1);
      if ((await this.run(sql`MOVE FORWARD ${raw(step)} IN ${name}`)) < step) return;
      left -= step;
    }
    let left = end - start;
    let size = Math.min(FIRST_ROWS, left);
    const fetch = (): Promise<RawRows> | undefined => (size > 0 ? this.#fetch(name, size) : undefined);
    for (let next = fetch(); next; ) {
      const rows = await next;
      left = rows.count < size ? 0 : left - size;
      size = Math.min(left, 8 * size, MAX_ROWS, Math.ceil((size * FETCH_SIZE) / (rows.bytes.length + 1)));
      next = fetch();
      // The caller may never come back for it.
      next?.catch(() => {});
      if (rows.count > 0) yield rows;
    }
  }

  /** Runs a COPY FROM STDIN. If the chunks fail, the session is destroyed, which undoes its transaction. */
  async copy(statement: Sql, chunks: AsyncIterable<string>): Promise<void> {
    const stream = copyFrom(statement.toQuery().text);
    let failure: Error | undefined;
    let fail = (_: Error): void => {};
    stream.on("error", (error) => {
      failure ??= error;
      fail(error);
    });
    const send = (act: (done: () => void) => void): Promise<void> =>
      this.#enqueue(
        () =>
          new Promise<void>((resolve, reject) => {
            fail = reject;
            if (failure) reject(failure);
            else act(resolve);
          }),
      );
    try {
      await this.#enqueue(async () => void this.#client.query(stream));
      for await (const chunk of chunks) await send((done) => stream.write(Buffer.from(chunk), done));
      await send((done) => stream.end(done));
    } catch (error) {
      this.destroy(error);
      throw error;
    }
  }

  /** Hangs up at once. Whatever is under way fails with this error. */
  destroy(error: unknown): void {
    if (this.#end === undefined && this.#pending > 0) cancel(this.#client);
    this.#end ??= { error };
    this.#client.connection.stream.destroy();
  }

  /** Says goodbye if it is idle, which keeps the server's log clean. */
  async close(error: unknown): Promise<void> {
    if (!this.isIdle) return this.destroy(error);
    this.#end = { error };
    this.#client.ref();
    await this.#client.end();
  }

  #fetch(cursor: Sql, count: number): Promise<RawRows> {
    return this.#enqueue(async () => {
      const chunks: Buffer[] = [];
      this.#client.tap.rows = chunks;
      try {
        const { rowCount } = await this.#client.query(sql`FETCH FORWARD ${raw(count)} FROM ${cursor}`.toQuery().text);
        return new RawRows(Buffer.concat(chunks), rowCount ?? 0);
      } finally {
        this.#client.tap.rows = undefined;
      }
    });
  }

  #query(statement: Sql): Promise<pg.QueryArrayResult<Row>> {
    return this.#enqueue(() => this.#client.query({ ...statement.toQuery(), rowMode: "array" }));
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    if (this.#pending++ === 0) this.#client.ref();
    const result = this.#queue
      .then(() => (this.#end ? Promise.reject(this.#end) : task()))
      .catch((error: Error) => {
        const end = this.#end;
        if (end && "error" in end) throw end.error;
        throw toFailure(error instanceof pg.DatabaseError || !end ? error : end.lost, this.place);
      })
      .finally(() => {
        if (--this.#pending === 0) this.#client.unref();
      });
    this.#queue = result.catch(() => {});
    return result;
  }
}
