import { EventEmitter } from "node:events";
import type pg from "pg";

/** Each of the server's messages begins with its kind, and a length of four bytes that counts itself. */
const HEADER_SIZE = 5;
const DATA_ROW = 0x44;
const NONE: Buffer = Buffer.alloc(0);

/** Rows as the server sent them, to be read once, cell by cell. */
export class RawRows {
  readonly count: number;
  readonly bytes: Buffer;
  readonly view: DataView;
  /** Where the current cell lies. */
  start = 0;
  end = 0;

  constructor(bytes: Buffer, count: number) {
    this.count = count;
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Every cell of the row before must have been passed. */
  nextRow(): void {
    this.end += HEADER_SIZE + 2;
  }

  /** False if the cell is null. */
  nextCell(): boolean {
    const size = this.view.getInt32(this.end);
    this.start = this.end + 4;
    this.end = size < 0 ? this.start : this.start + size;
    return size >= 0;
  }

  text(): string {
    return this.bytes.toString(undefined, this.start, this.end);
  }
}

/**
 * Stands between the socket and pg, which takes every cell for UTF-8 and so spoils a binary one. While `rows` is an
 * array, the bytes of rows go there, and pg hears only the other messages.
 */
export class RowTap {
  rows: Buffer[] | undefined;
  readonly #others = new EventEmitter();
  /** The start of a header that the last chunk cut short. */
  #held = NONE;
  /** What is still to come of the current message. */
  #left = 0;
  #isTaken = false;

  /** For a client that has not connected yet. */
  constructor(client: pg.Client) {
    const connection = client.connection as pg.Connection & { attachListeners(stream: EventEmitter): void };
    const attach = connection.attachListeners.bind(connection);
    connection.attachListeners = (socket): void => {
      attach(this.#others);
      socket.on("data", (chunk: Buffer) => this.#split(chunk));
    };
  }

  #split(given: Buffer): void {
    const chunk = this.#held.length > 0 ? Buffer.concat([this.#held, given]) : given;
    let [from, at] = [0, this.#left];
    for (; at + HEADER_SIZE <= chunk.length; at += 1 + chunk.readUInt32BE(at + 1)) {
      const isTaken = chunk[at] === DATA_ROW && this.rows !== undefined;
      if (isTaken === this.#isTaken) continue;
      this.#pass(chunk.subarray(from, at));
      [from, this.#isTaken] = [at, isTaken];
    }
    this.#left = Math.max(at - chunk.length, 0);
    this.#held = chunk.subarray(at);
    this.#pass(chunk.subarray(from, at));
  }

  #pass(bytes: Buffer): void {
    if (this.#isTaken) this.rows?.push(bytes);
    else if (bytes.length > 0) this.#others.emit("data", bytes);
  }
}
