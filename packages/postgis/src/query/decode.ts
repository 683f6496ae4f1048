import { BatchBuilder, type ColumnBuilder, type FeatureBatch } from "@geo/feature/batch";
import { EWKB_SRID, type GeometryColumnBuilder, readWKBRow } from "@geo/feature/internal";
import { GeometryError, parseWKB } from "@geo/geometry";
import { shorten } from "../connection/failure.js";
import type { Row } from "../connection/session.js";
import { PostGISError } from "../postgis-error.js";
import { identifier, type Sql } from "../sql.js";
import { selectionOf } from "../table/column-types.js";
import { type GeometryField, mixedSRIDs, type Table, type ValueField } from "../table/table.js";
import { idDecoder, selectId } from "./ids.js";

/** Adds a cell that is not null to its column. It may throw a `Misfit`. */
type CellReader = (text: string) => void;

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
    this.selection = id ? [...cells, id] : cells;
  }

  decode(rows: readonly Row[]): FeatureBatch {
    const [cells, builder] = [this.#cells, this.#builder];
    for (const row of rows) {
      const id = this.#decodeId?.(row[cells.length] as string) ?? ++this.#position;
      let i = 0;
      try {
        for (; i < cells.length; i++) {
          const text = row[i];
          if (text === null) cells[i].column.addNull();
          else cells[i].read(text);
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
  return (text) => {
    const value = decode(text);
    if (value === undefined)
      throw new Misfit(
        `a ${binding} cannot hold ${shorten(text, 60)}; the "textColumns" option reads the column as text`,
      );
    column.add(value);
  };
}

/** A shape comes as EWKB in hexadecimal. */
function shapeReader({ name, expectedSRID }: GeometryField, column: GeometryColumnBuilder, table: Table): CellReader {
  let bytes = Buffer.alloc(0);
  let view = new DataView(bytes.buffer);
  return (text) => {
    if (text.length > 2 * bytes.length) {
      bytes = Buffer.alloc(text.length);
      view = new DataView(bytes.buffer);
    }
    const size = bytes.write(text, "hex");
    if (expectedSRID !== undefined) {
      const isLittle = bytes[0] === 1;
      const srid = view.getInt32(1, isLittle) & EWKB_SRID ? view.getInt32(5, isLittle) : 0;
      if (srid !== expectedSRID && !parseWKB(text, { linearize: true }).isEmpty())
        throw mixedSRIDs(table.place, name, [expectedSRID, srid]);
    }
    try {
      readWKBRow(column, view, 0, size);
    } catch (error) {
      if (!(error instanceof GeometryError && error.code === "UNSUPPORTED_GEOMETRY")) throw error;
      readWKBRow(column, view, 0, size, { linearize: true });
      table.warn(`in column ${name}, circular arcs were read as chords, each of at most 4°`);
    }
  };
}
