import type { SimpleFeature } from "@geo/feature";
import type { FeatureBatch, GeometryColumn } from "@geo/feature/batch";
import { layoutAt } from "@geo/feature/internal";
import type { Layout } from "@geo/geometry";
import { emptyBox, type GrowingBox } from "@geo/geometry/internal";
import type { Cell } from "../../core/binary/cell.js";
import type { CellEncoder, CellReader, OutputColumn } from "../../core/binary/cell-encoder.js";
import { rowBoxesOf } from "../../core/binary/geometry-rows.js";
import { NOW } from "./core-tables.js";
import { BlobEncoder } from "./geometry-blob.js";
import type { Database } from "./sqlite/database.js";
import type { Table } from "./table.js";

/** The values of `z` and `m` in gpkg_geometry_columns. */
const [PROHIBITED, MANDATORY, OPTIONAL] = [0, 1, 2];

/** Turns features into a table's cells, and keeps track of what the file has to say about them. */
export class RowEncoder {
  readonly extent: GrowingBox = emptyBox();
  readonly #cells: CellEncoder;
  readonly #table: Table;
  readonly #blobs: BlobEncoder;
  readonly #layouts = new Set<Layout>();

  constructor(cells: CellEncoder, table: Table) {
    this.#cells = cells;
    this.#table = table;
    this.#blobs = new BlobEncoder(table.geometry?.srsId ?? 0);
  }

  /** Each row's box, and what gives its blob. The blobs that were made before may now be overwritten. */
  geometries(column: GeometryColumn): { boxes: Float64Array; blobAt: CellReader } {
    const { types, layouts, collections } = column;
    const boxes = rowBoxesOf(column, this.extent);
    for (let row = 0; row < types.length; row++) {
      if (types[row] === 0) continue;
      this.#layouts.add(collections?.get(row)?.layout ?? layoutAt(column, row));
      if (!layouts && !collections) break;
    }
    this.#blobs.clear();
    return { boxes, blobAt: (row) => (types[row] === 0 ? null : this.#blobs.encode(column, row, boxes)) };
  }

  /** What gives each row's cell in a column. */
  cells(batch: FeatureBatch, column: OutputColumn): CellReader {
    const [cellAt, featureAt] = [this.#cells.cellsOf(batch, column), batch.cursor([])];
    if (column.binding !== "Double" && column.binding !== "Float") return cellAt;
    return (row) => this.#notingNaN(cellAt(row), column, featureAt(row));
  }

  cell(value: unknown, column: OutputColumn, feature: SimpleFeature): Cell | null {
    return this.#notingNaN(this.#cells.cellOf(value, column, feature), column, feature);
  }

  #notingNaN(cell: Cell | null, { descriptor }: OutputColumn, feature: SimpleFeature): Cell | null {
    if (Number.isNaN(cell)) this.#cells.note(descriptor, "has NaN, which SQLite stores as null", feature);
    return cell;
  }

  /** Brings the layer's extent, dimensions and time of change up to date. `isAlone` if it has no rows but these. */
  record(database: Database, isAlone: boolean): void {
    const { name } = this.#table;
    const where = "WHERE table_name = ?1 COLLATE NOCASE";
    database.query(`UPDATE gpkg_contents SET last_change = ${NOW} ${where}`, name);
    if (this.extent[0] <= this.extent[2]) {
      const sides = ["min_x", "min_y", "max_x", "max_y"].map(
        (side, i): string => `${side} = ${isAlone ? `?${i + 2}` : `${side.slice(0, 3)}(${side}, ?${i + 2})`}`,
      );
      database.query(`UPDATE gpkg_contents SET ${sides} ${where}`, name, ...this.extent);
    }
    for (const ordinate of this.#layouts.size > 0 ? ["Z", "M"] : []) {
      const count = [...this.#layouts].filter((layout: Layout): boolean => layout.includes(ordinate)).length;
      const flag = count === 0 ? PROHIBITED : count === this.#layouts.size ? MANDATORY : OPTIONAL;
      const value = isAlone ? "?2" : `CASE ${ordinate} WHEN ?2 THEN ?2 ELSE ${OPTIONAL} END`;
      database.query(`UPDATE gpkg_geometry_columns SET ${ordinate} = ${value} ${where}`, name, flag);
    }
  }
}
