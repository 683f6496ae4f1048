import type { Binding, ScanHints, SimpleFeature, SimpleFeatureType } from "@geo/feature";
import type { ColumnBuilder } from "@geo/feature/batch";
import { BatchBuilder, type FeatureBatch, toFeatures } from "@geo/feature/batch";
import type { GeometryColumnBuilder } from "@geo/feature/internal";
import { type Cell, valueOfCell } from "../../core/binary/cell.js";
import { ARCS_AS_CHORDS } from "../../core/column/arcs.js";
import type { BatchLayer } from "../../core/format.js";
import type { FormatErrorDetails } from "../../core/format-error.js";
import { BlobDecoder } from "./geometry-blob.js";
import { indexNameOf } from "./rtree.js";
import { type Database, quote } from "./sqlite/database.js";
import type { Table } from "./table.js";

const MEETS = "minx <= ?3 AND maxx >= ?1 AND miny <= ?4 AND maxy >= ?2";
/** As in `mayReach`. So wide a box holds longitude 0 or 180, which lets the index narrow the search. */
const MAY_JUMP =
  "?1 <= 180 AND ?3 >= -180 AND (minx < 0 AND maxx > 0 OR minx < 180 AND maxx > 180) AND maxx - minx > 180 AND " +
  "minx >= -540 AND maxx <= 540 AND miny >= -101 AND maxy <= 101";

/** What a layer is read from. */
export interface LayerParts {
  readonly database: Database;
  readonly table: Table;
  /** The geometry, if there is one, and then the table's other columns. */
  readonly schema: SimpleFeatureType;
  readonly count: number;
  readonly isIndexed: boolean;
  readonly nextNumber: number | undefined;
  warn(problem: string): void;
}

/** The key in an id such as `roads.12`. */
export function keyOf(id: string, typeName: string): bigint | undefined {
  const digits = id.slice(typeName.length + 1);
  if (id !== `${typeName}.${digits}` || !/^(0|-?[1-9]\d{0,18})$/.test(digits)) return undefined;
  const key = BigInt(digits);
  return BigInt.asIntN(64, key) === key ? key : undefined;
}

/** The rows of a table or view, in the order of their keys. Without keys they are numbered by position. */
export class TableLayer implements BatchLayer {
  readonly schema: SimpleFeatureType;
  readonly table: Table;
  readonly nextNumber: number | undefined;
  readonly byId?: (id: string) => SimpleFeature | undefined;
  readonly #parts: LayerParts;
  readonly #key: string | undefined;

  constructor(parts: LayerParts) {
    const { key } = parts.table;
    this.schema = parts.schema;
    this.table = parts.table;
    this.nextNumber = parts.nextNumber;
    this.#parts = parts;
    this.#key = key === undefined ? undefined : quote(key);
    if (key !== undefined) this.byId = (id) => this.#find(id);
  }

  count(): number {
    return this.#parts.count;
  }

  scanBatches(hints: ScanHints): Generator<FeatureBatch, void> {
    const { bbox } = hints;
    if (!bbox || !this.#parts.isIndexed) return this.#read(this.#order(), [], 0, hints);
    const select = `SELECT id FROM ${quote(indexNameOf(this.table))} WHERE`;
    const where = `WHERE ${this.#key} IN (${select} ${MEETS} UNION ALL ${select} ${MAY_JUMP})`;
    return this.#read(`${where} ${this.#order()}`, bbox, 0, hints);
  }

  sliceBatches(start: number, end: number, hints: ScanHints): Iterable<FeatureBatch> {
    const size = Math.min(end, this.count()) - start;
    return size > 0 ? this.#read(`${this.#order()} LIMIT ? OFFSET ?`, [size, start], start, hints) : [];
  }

  #order(): string {
    // A view has the order that its author gave it.
    return this.#key && !this.table.isView ? `ORDER BY ${this.#key}` : "";
  }

  #find(id: string): SimpleFeature | undefined {
    const key = keyOf(id, this.schema.typeName);
    return key === undefined ? undefined : [...toFeatures(this.#read(`WHERE ${this.#key} = ?`, [key], 0))][0];
  }

  *#read(
    clauses: string,
    parameters: readonly Cell[],
    skipped: number,
    { properties, lends }: ScanHints = {},
  ): Generator<FeatureBatch, void> {
    const { database, table, schema } = this.#parts;
    const descriptors = schema.attributeDescriptors;
    const names = [...(table.geometry ? [table.geometry] : []), ...table.columns].map(({ name }): string => name);
    const builder = new BatchBuilder(schema, properties, lends);
    const wanted = [...names.keys()].filter((i) => builder.columns[i]);
    const columns = wanted.map((i) => builder.columns[i] as ColumnBuilder);
    const bindings = wanted.map((i): Binding => descriptors[i].binding);
    const selection = [this.#key ?? "NULL", ...wanted.map((i: number): string => quote(names[i]))].join();
    const rows = database.prepare(`SELECT ${selection} FROM ${quote(table.name)} ${clauses}`, `layer ${table.name}`);
    let key: Cell = skipped;
    const where = (): FormatErrorDetails => ({ file: database.name, place: `layer ${table.name}, record ${key}` });
    const blobs = new BlobDecoder(where, () => this.#parts.warn(ARCS_AS_CHORDS));
    try {
      rows.bind(parameters);
      yield* builder.read(() => {
        if (!rows.step()) return false;
        key = rows.get(0) ?? Number(key) + 1;
        for (let i = 0; i < columns.length; i++) {
          const cell = rows.get(i + 1);
          if (cell === null) columns[i].addNull();
          else if (wanted[i] === schema.geometryIndex) blobs.add(cell, columns[i] as GeometryColumnBuilder);
          else columns[i].add(valueOfCell(cell instanceof Uint8Array ? cell.slice() : cell, bindings[i]));
        }
        builder.endRow(typeof key === "number" ? key : `${schema.typeName}.${key}`);
        return true;
      });
    } finally {
      rows.close();
    }
  }
}
