import { BatchBuilder, type ColumnBuilder, type FeatureBatch } from "@geo/feature/batch";
import { EWKB_SRID, type GeometryColumnBuilder, readWKBRow } from "@geo/feature/internal";
import { GeometryError, parseWKB } from "@geo/geometry";
import { shorten } from "../connection/failure.js";
import type { RawRows } from "../connection/raw-rows.js";
import { PostGISError } from "../postgis-error.js";
import { identifier, type Sql } from "../sql.js";
import { selectionOf } from "../table/column-types.js";
import { type GeometryField, mixedSRIDs, type Table, type ValueField } from "../table/table.js";
import { idDecoder, selectId } from "./ids.js";

/** Adds the current cell, which is not null, to its column. It may throw a `Misfit`. */
type CellReader = (rows: RawRows) => void;

class Misfit extends Error {}

/** Says what to select for some attributes, and makes batches of the rows that come. */
export class RowDecoder {
  readonly selection: readonly Sql[];
  readonly #table: Table;
  readonly #builder: BatchBuilder;
  readonly #cells: readonly { readonly name: string; readonly column: ColumnBuilder; readonly read: CellReader }[];
  readonly #decodeId: ((text: string) => string | number) | undefined;
  #position: number;

  /** Rows without a key are numbered, after the `skipped` ones. */
  constructor(table: Table, properties: readonly string[] | undefined, skipped: number) {
    this.#table = table;
    this.#builder = new BatchBuilder(table.schema, properties);
    this.#position = skipped;
    const wanted = table.fields.flatMap((field, i) => {
      const column = this.#builder.columns[i];
      return column ? [{ field, column }] : [];
    });
    this.#cells = wanted.map(({ field, column }) => ({
      name: field.name,
      column,
      read: field.geometry ? shapeReader(field, column as GeometryColumnBuilder, table) : valueReader(field, column),
    }));
    const id = selectId(table);
    this.#decodeId = id && idDecoder(table);
    const cells = wanted.map(({ field }) =>
      field.geometry ? identifier(field.name) : selectionOf(field.name, field.reading),
    );
    this.selection = id ? [id, ...cells] : cells;
  }

  decode(rows: RawRows): FeatureBatch {
    const [cells, builder] = [this.#cells, this.#builder];
    for (let row = 0; row < rows.count; row++) {
      rows.nextRow();
      const id = this.#decodeId && rows.nextCell() ? this.#decodeId(rows.text()) : ++this.#position;
      let i = 0;
      try {
        for (; i < cells.length; i++) {
          if (rows.nextCell()) cells[i].read(rows);
          else cells[i].column.addNull();
        }
      } catch (cause) {
        if (!(cause instanceof Misfit || cause instanceof GeometryError)) throw cause;
        const { place, schema } = this.#table;
        const where = `${place}, feature ${typeof id === "number" ? `${schema.typeName}.${id}` : id}, column ${cells[i].name}`;
        const details = cause instanceof Misfit ? { option: "textColumns" } : { cause };
        throw new PostGISError("INVALID_VALUE", `${where}: ${cause.message}`, details);
      }
      builder.endRow(id);
    }
    return builder.finish();
  }
}

function valueReader({ reading: { binding, decode } }: ValueField, column: ColumnBuilder): CellReader {
  return (rows) => {
    const text = rows.text();
    const value = decode(text);
    if (value === undefined)
      throw new Misfit(
        `a ${binding} cannot hold ${shorten(text, 60)}; the "textColumns" option reads the column as text`,
      );
    column.add(value);
  };
}

/** A shape comes as EWKB. */
function shapeReader({ name, expectedSRID }: GeometryField, column: GeometryColumnBuilder, table: Table): CellReader {
  return ({ bytes, view, start, end }) => {
    if (expectedSRID !== undefined) {
      const isLittle = bytes[start] === 1;
      const srid = view.getInt32(start + 1, isLittle) & EWKB_SRID ? view.getInt32(start + 5, isLittle) : 0;
      if (srid !== expectedSRID && !parseWKB(bytes.subarray(start, end), { linearize: true }).isEmpty())
        throw mixedSRIDs(table.place, name, [expectedSRID, srid]);
    }
    try {
      readWKBRow(column, view, start, end);
    } catch (error) {
      if (!(error instanceof GeometryError && error.code === "UNSUPPORTED_GEOMETRY")) throw error;
      readWKBRow(column, view, start, end, { linearize: true });
      table.warn(`in column ${name}, circular arcs were read as chords, each of at most 4°`);
    }
  };
}
