import type { SimpleFeature, SimpleFeatureType, TaskOptions } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { CellEncoder, type CellReader } from "../../core/binary/cell-encoder.js";
import { BoxList } from "../../core/binary/hilbert-tree.js";
import type { BatchWriter, FormatOutput } from "../../core/format.js";
import { createTable } from "./create-table.js";
import { keyOf } from "./layer.js";
import type { GeoPackageWriteOptions } from "./options.js";
import { RowEncoder } from "./row-encoder.js";
import { createIndex } from "./rtree.js";
import type { Database } from "./sqlite/database.js";
import { emptyRow, openRowSink, type RowSink } from "./sqlite/row-sink.js";
import type { Table } from "./table.js";

/** Writes a new layer. Its features are numbered from 1, unless they come from a table and have keys already. */
export class TableWriter implements BatchWriter {
  readonly #database: Database;
  readonly #output: FormatOutput;
  readonly #options: TaskOptions;
  readonly #schema: SimpleFeatureType;
  readonly #cells: CellEncoder;
  readonly #table: Table;
  readonly #rows: RowEncoder;
  readonly #sink: RowSink;
  readonly #boxes: BoxList | undefined;
  #batch: FeatureBatch | undefined;
  /** The rows before that batch. */
  #written = 0;
  #lastKey: number | undefined;

  constructor(
    database: Database,
    output: FormatOutput,
    schema: SimpleFeatureType,
    options: GeoPackageWriteOptions & TaskOptions,
  ) {
    this.#database = database;
    this.#output = output;
    this.#options = options;
    this.#schema = schema;
    this.#cells = new CellEncoder(schema, output);
    this.#table = createTable(database, schema, this.#cells.columns, output);
    this.#rows = new RowEncoder(this.#cells, this.#table);
    const { name, geometry } = this.#table;
    this.#boxes = geometry && (options.spatialIndex ?? true) ? new BoxList() : undefined;
    this.#sink = openRowSink(database, name, (row) => `feature ${this.#batch?.id(row - this.#written)}`);
  }

  writeBatch(batch: FeatureBatch): void {
    const geometries = this.#table.geometry && this.#rows.geometries(this.#cells.geometriesOf(batch));
    const readers = this.#cells.columns.map((column) => this.#rows.cells(batch, column));
    if (geometries) readers.unshift(geometries.blobAt);
    const keys = new Float64Array(batch.length);
    this.#batch = batch;
    this.#writeRows(keys, readers, batch.cursor([]));
    this.#sink.flush();
    if (geometries && this.#boxes) addPlaced(this.#boxes, geometries.boxes, keys);
    this.#written += batch.length;
  }

  /** Fills in the keys that it gives them. */
  #writeRows(keys: Float64Array, readers: readonly CellReader[], featureAt: (row: number) => SimpleFeature): void {
    const cells = emptyRow(1 + readers.length);
    for (let row = 0; row < keys.length; row++) {
      cells[0] = keys[row] = this.#keyFor(featureAt(row));
      for (let i = 0; i < readers.length; i++) cells[1 + i] = readers[i](row);
      this.#sink.add(cells);
    }
  }

  async finish(): Promise<void> {
    this.#sink.finish();
    if (this.#lastKey !== undefined) {
      // AUTOINCREMENT goes by this, and SQLite has not seen the rows if we wrote their pages.
      this.#database.query("DELETE FROM sqlite_sequence WHERE name = ?", this.#table.name);
      this.#database.query("INSERT INTO sqlite_sequence VALUES (?, max(?, 0))", this.#table.name, this.#lastKey);
    }
    this.#rows.record(this.#database, true);
    if (this.#boxes) await createIndex(this.#database, this.#table, this.#boxes, this.#rows.extent, this.#options);
    this.#cells.losses.report(this.#output);
  }

  /** Rows lie in the order of their keys, so a key is kept only if that keeps the features in their order too. */
  #keyFor(feature: SimpleFeature): number {
    const { userData, typeName } = this.#schema;
    const own = userData.primaryKey === undefined ? undefined : keyOf(feature.id, typeName);
    const isKept = own !== undefined && own > (this.#lastKey ?? -Infinity) && Number.isSafeInteger(2 * Number(own));
    if (own !== undefined && !isKept)
      this.#cells.losses.add("a fid that is out of order or huge was replaced", feature);
    this.#lastKey = isKept ? Number(own) : (this.#lastKey ?? 0) + 1;
    return this.#lastKey;
  }
}

/** A row without a place is not in the index. */
function addPlaced(list: BoxList, boxes: Float64Array, keys: Float64Array): void {
  for (let row = 0; row < keys.length; row++)
    if (boxes[4 * row] <= boxes[4 * row + 2]) list.add(boxes, keys[row], 4 * row);
}
