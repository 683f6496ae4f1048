import type { AsyncFeatureContent, Filter, ScanHints, SimpleFeatureType, SortBy, TaskOptions } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { type BBox, ReferencedEnvelope } from "@geo/referencing";
import type { Task } from "../connection/database.js";
import type { Row, Session } from "../connection/session.js";
import { allOf, identifier, join, NOTHING, raw, type Sql, sql, TRUE } from "../sql.js";
import { sqlNameOf } from "../table/catalog.js";
import { type GeometryField, mixedSRIDs, type Table } from "../table/table.js";
import { mayMeet } from "./box.js";
import { MAX_PARAMETERS, toCondition } from "./condition.js";
import { RowDecoder } from "./decode.js";
import { toOrder } from "./order.js";

/** The part of a query that has been left to the server. */
interface Selection {
  readonly where: Sql;
  readonly order: readonly Sql[];
  /** The transaction of an edit, to read in. Otherwise each read has its own. */
  readonly session?: Session;
}

/** A table as the planner sees it: it takes on each part of a query that it can answer exactly. */
export class TableContent implements AsyncFeatureContent {
  readonly schema: SimpleFeatureType;
  readonly bounds: AsyncFeatureContent["bounds"];
  readonly #table: Table;
  readonly #selection: Selection;

  constructor(table: Table, selection: Partial<Selection> = {}) {
    this.schema = table.schema;
    this.#table = table;
    this.#selection = { where: TRUE, order: [], ...selection };
    const [shape, ...others] = table.fields.filter((field) => field.geometry !== undefined);
    this.bounds = shape && others.length === 0 ? (options) => this.#boundsOf(shape, options) : undefined;
  }

  scanBatches(hints: ScanHints): AsyncIterable<FeatureBatch> {
    return this.sliceBatches(0, Infinity, hints);
  }

  sliceBatches(start: number, end: number, hints: ScanHints): AsyncIterable<FeatureBatch> {
    const { session } = this.#selection;
    const read = (own: Session): AsyncIterable<FeatureBatch> => this.#read(own, start, end, hints);
    return session ? read(session) : this.#table.database.stream(this.#task(hints), read);
  }

  async count(options: TaskOptions): Promise<number> {
    return Number((await this.#ask(sql`SELECT count(*) ${this.#from()}`, options))[0]);
  }

  narrow(filter: Filter): TableContent | undefined {
    const condition = toCondition(filter, this.#table);
    const where = allOf([this.#selection.where, condition.sql]);
    const isTaken = condition.isExact && where.parameterCount <= MAX_PARAMETERS;
    return isTaken ? new TableContent(this.#table, { ...this.#selection, where }) : undefined;
  }

  sort(keys: readonly SortBy[]): TableContent | undefined {
    const first = toOrder(keys, this.#table);
    return first && new TableContent(this.#table, { ...this.#selection, order: [...first, ...this.#selection.order] });
  }

  /**
   * With a key, the order is total. Without one, a page moves along the very cursor that a whole read has, since LIMIT
   * could change the server's plan, and with it the order.
   */
  async *#read(session: Session, start: number, end: number, hints: ScanHints): AsyncGenerator<FeatureBatch, void> {
    const [table, { order }] = [this.#table, this.#selection];
    const decoder = new RowDecoder(table, hints.properties, start);
    const keys = table.key.map(({ name }) => identifier(name));
    const items = [...order, ...(keys.length === 0 && order.length > 0 ? [raw("row_number() OVER ()")] : keys)];
    // ORDER BY would take a cell that has its name for the column itself, so all get one that no column can have.
    const cells = join(decoder.selection.map((cell) => sql`${cell} AS ctid`));
    const query = sql`SELECT ${cells} ${this.#from(this.#candidates(hints))}${items.length > 0 ? sql` ORDER BY ${join(items)}` : NOTHING}`;
    const [skipped, most] = [start, end - start].map((count) => (count <= Number.MAX_SAFE_INTEGER ? count : null));
    if (skipped === null) return;
    const chunks =
      keys.length > 0
        ? session.cursor(sql`${query} LIMIT ${most} OFFSET ${skipped}`)
        : session.cursor(query, start, end);
    for await (const rows of chunks) yield decoder.decode(rows);
  }

  /** What the server can tell of the conditions that are tested here. */
  #candidates({ bbox, filter }: ScanHints): Sql {
    const table = this.#table;
    const shape = table.fields[this.schema.geometryIndex];
    // The box of a lone condition says all that the condition would.
    const isBoxed = bbox !== undefined && filter?.type !== "and" && filter?.type !== "or";
    return allOf([
      bbox && shape?.geometry && mayMeet(shape, bbox, table),
      filter && !isBoxed ? toCondition(filter, table).sql : undefined,
    ]);
  }

  async #boundsOf({ name, expectedSRID }: GeometryField, options: TaskOptions): Promise<ReferencedEnvelope> {
    const { database, place } = this.#table;
    const postgis = database.postgis.bind(database);
    const shape = sql`${identifier(name)}::${postgis("geometry")}`;
    const srid = sql`${postgis("st_srid")}(${shape})`;
    const isOdd = sql`${srid} <> ${expectedSRID ?? null} AND NOT ${postgis("st_isempty")}(${shape})`;
    const edges = ["xmin", "ymin", "xmax", "ymax"].map((edge) => sql`${postgis(`st_${edge}`)}(box)`);
    const summary = sql`SELECT ${postgis("st_extent")}(${shape}) AS box, min(${srid}) FILTER (WHERE ${isOdd}) AS odd ${this.#from()}`;
    const [odd, ...box] = await this.#ask(sql`SELECT odd, ${join(edges)} FROM (${summary}) summary`, options);
    if (odd !== null) throw mixedSRIDs(place, name, [Number(expectedSRID), Number(odd)]);
    const { crs } = this.schema;
    return box[0] === null
      ? ReferencedEnvelope.empty(crs)
      : ReferencedEnvelope.fromBBox(box.map(Number) as unknown as BBox, crs);
  }

  #from(also?: Sql): Sql {
    return sql`FROM ${sqlNameOf(this.#table.relation)} WHERE ${allOf([this.#selection.where, also])}`;
  }

  async #ask(query: Sql, options: TaskOptions): Promise<Row> {
    return (await this.#table.database.transact(this.#task(options), (session) => session.rows(query)))[0];
  }

  #task({ signal }: TaskOptions): Task {
    return { kind: "read", place: this.#table.place, signal };
  }
}
