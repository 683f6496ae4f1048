import type { AsyncFeatureSource, SimpleFeatureType, TaskOptions } from "@geo/feature";
import { type FeatureBatch, valueAt } from "@geo/feature/batch";
import { GeoError } from "@geo/referencing";
import type { Session } from "../connection/session.js";
import { PostGISError } from "../postgis-error.js";
import { identifier, join, raw, type Sql, sql } from "../sql.js";
import type { ShapeTarget } from "./shape-target.js";
import { encoderFor } from "./value-text.js";

/** A column that a COPY fills. */
export interface Cell {
  readonly name: string;
  /** A function that gives each row's text, escaped for COPY. It is asked for the rows in order. */
  textsOf(batch: FeatureBatch): (row: number) => string;
}

/** Hears what a table could not hold as it was. It may hear the same many times. */
export type Warn = (problem: string) => void;

/** A longer text would outlive the young generation, and pile up until a full collection. */
const CHUNK_LENGTH = 1 << 16;
const NULL = "\\N";
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const SPECIAL = /[\\\t\n\r]/;

export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (mark) => ESCAPES[mark]) : text;
}

export function warnOfNUL(name: string, warn: Warn): () => void {
  return () => warn(`in column ${name}, the character NUL, which PostgreSQL cannot hold, became U+FFFD`);
}

/** The column of a type that takes the attribute at an index. */
export function valueCell(name: string, type: string, schema: SimpleFeatureType, index: number, warn: Warn): Cell {
  const encode = encoderFor(type, schema.attributeDescriptors[index].binding, warnOfNUL(name, warn));
  return {
    name,
    textsOf(batch) {
      const column = batch.column(index);
      return (row) => {
        const value = valueAt(column, row) ?? null;
        return value === null ? NULL : escapeText(encode(value));
      };
    },
  };
}

export function shapeCell(name: string, target: ShapeTarget, index: number): Cell {
  return {
    name,
    textsOf(batch) {
      const column = batch.geometries(index);
      return (row) => (column.types[row] === 0 ? NULL : target.encode(column, row));
    },
  };
}

/** One pass over features on their way to a table, in one COPY or several. */
export class Feed {
  /** The features that have been sent. */
  count = 0;
  readonly #batches: AsyncGenerator<FeatureBatch, void>;
  #next: IteratorResult<FeatureBatch, void> | undefined;

  constructor(source: AsyncFeatureSource, { signal, onProgress }: TaskOptions) {
    this.#batches = source.batches({
      lends: true,
      signal,
      onProgress: ({ done: scanned, total }) => {
        if (total === undefined) onProgress?.({ done: this.count, ...(scanned > this.count && { scanned }) });
      },
    });
  }

  /** The batch that is sent next, if there is one. */
  async peek(): Promise<FeatureBatch | undefined> {
    this.#next ??= await this.#batches.next();
    return this.#next.value ?? undefined;
  }

  /** Sends batches for as long as `accepts` agrees. `isNew` tells that this transaction has made the table. */
  async copy(
    session: Session,
    table: Sql,
    cells: readonly Cell[],
    { isNew = false, accepts = () => true }: { isNew?: boolean; accepts?: (batch: FeatureBatch) => boolean } = {},
  ): Promise<void> {
    const first = this.count;
    const names = join(cells.map(({ name }) => identifier(name)));
    try {
      await session.copy(
        sql`COPY ${table} (${names}) FROM STDIN${raw(isNew ? " (FREEZE)" : "")}`,
        this.#texts(cells, accepts, session.place),
      );
    } catch (error) {
      const where = error instanceof PostGISError && (error.cause as { where?: string } | undefined)?.where;
      const [, line, column] = /^COPY .*?, line (\d+)(?:, column (.*?): ")?/m.exec(where || "") ?? [];
      if (line === undefined || !(error instanceof PostGISError)) throw error;
      const place = `${session.place}, feature ${first + Number(line)} of the input${column ? `, column ${column}` : ""}`;
      throw new PostGISError(error.code, place + error.message.slice(session.place.length), { cause: error.cause });
    }
  }

  /** Frees the source's pass, which may hold a lock on the very table. */
  async close(): Promise<void> {
    await this.#batches.return();
  }

  async *#texts(
    cells: readonly Cell[],
    accepts: (batch: FeatureBatch) => boolean,
    place: string,
  ): AsyncGenerator<string> {
    for (let batch = await this.peek(); batch && accepts(batch); batch = await this.peek()) {
      this.#next = undefined;
      yield* toLines(batch, cells, place);
      this.count += batch.length;
    }
  }
}

function* toLines(batch: FeatureBatch, cells: readonly Cell[], place: string): Generator<string, void> {
  const columns = cells.map((cell) => cell.textsOf(batch));
  const last = columns.length - 1;
  let text = "";
  for (let row = 0; row < batch.length; row++) {
    let i = 0;
    try {
      for (; i <= last; i++) text += columns[i](row) + (i < last ? "\t" : "\n");
    } catch (cause) {
      throw atFeature(cause, place, batch.id(row), cells[i].name);
    }
    if (text.length < CHUNK_LENGTH && row + 1 < batch.length) continue;
    yield text;
    text = "";
  }
}

/** The error of a value that does not fit, with its place. */
export function atFeature(cause: unknown, place: string, id: string | undefined, column: string): unknown {
  if (!(cause instanceof GeoError)) return cause;
  const where = `${place}${id === undefined ? "" : `, feature ${id}`}, column ${column}`;
  return new PostGISError("INVALID_VALUE", `${where}: ${cause.message}`, { cause });
}
