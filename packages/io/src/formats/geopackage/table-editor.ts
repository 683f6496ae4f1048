import { DataError, type SimpleFeature, type SimpleFeatureType, valuesEqual } from "@geo/feature";
import { type FeatureBatch, toFeatures } from "@geo/feature/batch";
import type { Cell } from "../../core/binary/cell.js";
import { CellEncoder } from "../../core/binary/cell-encoder.js";
import { columnOf } from "../../core/binary/geometry-rows.js";
import type { BatchWriter, FormatOutput } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { limitBrokenBy, takesGeometry } from "./column-types.js";
import { keyOf, type TableLayer } from "./layer.js";
import { RowEncoder } from "./row-encoder.js";
import { type Database, quote } from "./sqlite/database.js";
import type { Statement } from "./sqlite/statement.js";

/** How many instructions of SQLite's machine each changed row adds to what the table's triggers may take. */
const ALLOWANCE_PER_ROW = 50_000;

/**
 * Makes a table hold the features that it is given, in the order of their keys, by changing only the cells that differ.
 * So the table keeps its definition, and its triggers see just the real changes.
 */
export class TableEditor implements BatchWriter {
  readonly #database: Database;
  readonly #output: FormatOutput;
  readonly #layer: TableLayer;
  readonly #typeName: string;
  readonly #cells: CellEncoder;
  readonly #rows: RowEncoder;
  readonly #key: string;
  /** The column of each attribute, quoted. */
  readonly #names: readonly string[];
  readonly #statements = new Map<string, Statement>();
  readonly #stored: Generator<SimpleFeature, void>;
  #next: SimpleFeature | undefined;
  #survivors = 0;

  /** `layer` reads the file as it was, and `database` is the copy to change. */
  constructor(database: Database, output: FormatOutput, schema: SimpleFeatureType, layer: TableLayer) {
    const { name, key, isView, geometry, columns } = layer.table;
    if (isView || key === undefined) {
      throw new DataError("READ_ONLY", `${output.name}: layer ${name} ${isView ? "is a view" : "has no integer key"}`);
    }
    this.#database = database;
    this.#output = output;
    this.#layer = layer;
    this.#typeName = schema.typeName;
    this.#cells = new CellEncoder(schema, output);
    this.#rows = new RowEncoder(this.#cells, layer.table);
    this.#key = quote(key);
    this.#names = [...(geometry ? [geometry] : []), ...columns].map((column): string => quote(column.name));
    this.#stored = toFeatures(layer.scanBatches({}));
    this.#advance();
  }

  writeBatch(batch: FeatureBatch): void {
    for (let row = 0; row < batch.length; row++) this.#write(batch.feature(row));
  }

  #write(feature: SimpleFeature): void {
    const key = keyOf(feature.id, this.#typeName);
    while (this.#next && (key === undefined || this.#nextKey() < key)) this.#removeNext();
    if (key !== undefined && this.#next && this.#nextKey() === key) {
      this.#update(key, this.#next, feature);
      this.#survivors++;
      this.#advance();
    } else this.#insert(key, feature);
  }

  finish(): void {
    while (this.#next) this.#removeNext();
    this.#forgetRemovedRows();
    this.#rows.record(this.#database, this.#survivors === 0);
    this.#cells.losses.report(this.#output);
  }

  close(): void {
    this.#stored.return();
  }

  #advance(): void {
    this.#next = this.#stored.next().value ?? undefined;
  }

  #nextKey(): bigint {
    return BigInt(this.#next?.id.slice(this.#layer.schema.typeName.length + 1) ?? 0);
  }

  #removeNext(): void {
    this.#run(`DELETE FROM ${quote(this.#layer.table.name)} WHERE ${this.#key} = ?`, [this.#nextKey()], this.#next);
    this.#advance();
  }

  #update(key: bigint, stored: SimpleFeature, feature: SimpleFeature): void {
    const [before, after] = [stored.getAttributes(), feature.getAttributes()];
    const changed = [...before.keys()].filter((i: number): boolean => !valuesEqual(before[i], after[i]));
    if (changed.length === 0) return;
    const assignments = changed.map((i: number): string => `${this.#names[i]} = ?`);
    const sql = `UPDATE ${quote(this.#layer.table.name)} SET ${assignments} WHERE ${this.#key} = ?`;
    this.#run(sql, [...changed.map((i: number): Cell | null => this.#cell(feature, i)), key], feature);
  }

  #insert(key: bigint | undefined, feature: SimpleFeature): void {
    const { name, columns } = this.#layer.table;
    if (key === undefined || !Number.isSafeInteger(Number(key))) {
      const problem = "its keys have passed 2^53, so no feature can be added";
      throw new FormatError("CANNOT_HOLD", problem, { file: this.#output.name, place: `layer ${name}` });
    }
    const first = this.#names.length - columns.length;
    const given = [...this.#names.keys()].filter((i: number): boolean => !columns[i - first]?.isGenerated);
    const names = [this.#key, ...given.map((i: number): string => this.#names[i])];
    const sql = `INSERT INTO ${quote(name)} (${names}) VALUES (${names.map((): string => "?")})`;
    this.#run(sql, [key, ...given.map((i: number): Cell | null => this.#cell(feature, i))], feature);
  }

  #cell(feature: SimpleFeature, attribute: number): Cell | null {
    const { geometry, columns } = this.#layer.table;
    const i = attribute - (geometry ? 1 : 0);
    if (i < 0) {
      const shape = this.#cells.geometryOf(feature.getAttributes()[attribute], feature);
      const given = shape?.type;
      const type = geometry?.type ?? "GEOMETRY";
      if (given && !takesGeometry(type, given))
        this.#refuse(feature, `its geometry column is of type ${type}, which holds no ${given}`);
      return this.#rows.geometries(columnOf([shape])).blobAt(0);
    }
    const column = this.#cells.columns[i];
    const value = feature.getAttributes()[attribute];
    // A column of mixed cells is read as they are, and takes them back as they are.
    const isMixed = column.descriptor.binding === "Object";
    if (isMixed && (value instanceof Uint8Array || typeof value === "string" || typeof value === "number"))
      return value;
    const cell = this.#rows.cell(value, column, feature);
    const limit = limitBrokenBy(cell, columns[i].type);
    if (limit) this.#refuse(feature, `field ${columns[i].name} is of type ${columns[i].type}, which holds ${limit}`);
    const isTextColumn = /CHAR|CLOB|TEXT|BLOB|^$/.test(columns[i].type);
    if (typeof cell === "string" && !isTextColumn && /^\s*[-+.\d][.\deE+-]*\s*$/.test(cell)) {
      const stored = String(Number(cell));
      const isAltered = stored !== "NaN" && stored !== cell;
      if (isAltered) this.#cells.note(column.descriptor, "is a numeric column, so text became a number", feature);
    }
    return cell;
  }

  #refuse(feature: SimpleFeature, problem: string): never {
    const place = `layer ${this.#layer.table.name}, feature ${feature.id}`;
    throw new FormatError("CANNOT_HOLD", problem, { file: this.#output.name, place });
  }

  /** The standard lets no metadata be about a row that is gone. */
  #forgetRemovedRows(): void {
    if (this.#database.kindOf("gpkg_metadata_reference") !== "table") return;
    const { name } = this.#layer.table;
    const isGone = `row_id_value IS NOT NULL AND row_id_value NOT IN (SELECT ${this.#key} FROM ${quote(name)})`;
    this.#database.query(`DELETE FROM gpkg_metadata_reference WHERE table_name = ? COLLATE NOCASE AND ${isGone}`, name);
  }

  #run(sql: string, parameters: readonly (Cell | null)[], feature: SimpleFeature | undefined): void {
    const place = `layer ${this.#layer.table.name}, feature ${feature?.id}`;
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql, place);
    this.#statements.set(sql, statement);
    statement.place = (): string => place;
    statement.allowance += ALLOWANCE_PER_ROW;
    statement.run(parameters);
  }
}
