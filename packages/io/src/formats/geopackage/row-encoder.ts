import type { SimpleFeature } from "@geo/feature";
import type { GeometryColumn } from "@geo/feature/batch";
import { boxOfRows, layoutAt } from "@geo/feature/internal";
import type { Layout } from "@geo/geometry";
import { emptyBox, extendBox, type GrowingBox } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import type { Cell } from "../../core/binary/cell.js";
import type { CellEncoder, OutputColumn } from "../../core/binary/cell-encoder.js";
import { NOW } from "./core-tables.js";
import { BlobEncoder } from "./geometry-blob.js";
import type { Database } from "./sqlite/database.js";
import type { Table } from "./table.js";

/** The values of `z` and `m` in gpkg_geometry_columns. */
const [PROHIBITED, MANDATORY, OPTIONAL] = [0, 1, 2];

/** Turns features into a table's cells, and keeps track of what the file has to say about them. */
export class RowEncoder {
  /** The box of the latest geometry. */
  box: BBox = emptyBox();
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

  /** Lets the bytes of the geometries so far be overwritten. */
  clear(): void {
    this.#blobs.clear();
  }

  geometry(column: GeometryColumn, row: number): Cell | null {
    this.box = boxOfRows(column, row, row + 1);
    if (column.types[row] === 0) return null;
    extendBox(this.extent, this.box);
    this.#layouts.add(column.collections?.get(row)?.layout ?? layoutAt(column, row));
    return this.#blobs.encode(column, row, this.box);
  }

  cell(value: unknown, column: OutputColumn, feature: SimpleFeature): Cell | null {
    const cell = this.#cells.cellOf(value, column, feature);
    if (Number.isNaN(cell)) this.#cells.note(column.descriptor, "has NaN, which SQLite stores as null", feature);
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
