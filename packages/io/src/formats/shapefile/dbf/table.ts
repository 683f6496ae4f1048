import type { ColumnBuilder } from "@geo/feature/batch";
import type { FormatInput, ReadContext } from "../../../core/format.js";
import { FormatError } from "../../../core/format-error.js";
import type { ByteSource } from "../../../core/storage/byte-source.js";
import { ByteWindow } from "../../../core/storage/byte-window.js";
import { type CellType, cellTypeOf, isMemo } from "./cell-readers.js";
import { findNamedCharset, inferCharset } from "./encoding.js";
import { type DbfHeader, DELETED, type PlacedField, readDbfHeader } from "./header.js";
import { memoReader } from "./memo.js";
import { surveyTable } from "./survey.js";

export const GEOMETRY_NAME = "the_geom";

export interface Column extends CellType {
  readonly name: string;
  readonly field: PlacedField;
  /** Its position among a feature's values. */
  readonly index: number;
}

/** An open .dbf. */
export interface Table extends DbfHeader {
  readonly file: ByteSource;
  readonly columns: readonly Column[];
  readonly deleted: number;
  /** The name of its text's charset. */
  readonly encoding: string;
  /** Whether it has fields that are not read, and that a rewrite would therefore lose. */
  readonly hasMemos: boolean;
}

/** `shapes` counts those of its .shp, whose geometry comes before the table's own attributes. */
export async function openTable(
  input: FormatInput,
  file: ByteSource,
  shapes: number | undefined,
  options: ReadContext,
): Promise<Table> {
  const leading = shapes === undefined ? [] : [GEOMETRY_NAME];
  const header = readDbfHeader(file, shapes);
  const named = await findNamedCharset(input, file, options.encoding);
  const survey = await surveyTable(file, header, named === undefined, options);
  const charset = named ?? (await inferCharset(input, file, header.ldid, survey));

  const stated = header.fields.map(({ name }: PlacedField): string => charset.decode(name).trim() || "field");
  const readMemo = memoReader(input, charset);
  const taken = new Set(leading);
  const columns: Column[] = [];
  let hasMemos = false;
  for (const [i, field] of header.fields.entries()) {
    // Visual FoxPro's hidden field of null flags.
    if (field.type === "0") continue;
    let name = stated[i];
    for (let suffix = 1; taken.has(name) || (name !== stated[i] && stated.includes(name)); suffix++) {
      name = stated[i] + suffix;
    }
    taken.add(name);
    const warn = (problem: string): void => input.warn(`${file.name}, field ${name}: ${problem}`);
    if (name !== stated[i]) warn(`it was renamed, because the name ${stated[i]} is taken`);
    const type: CellType | undefined =
      isMemo(field) && readMemo
        ? { binding: "String", read: readMemo }
        : cellTypeOf(field, survey.wholeNumbers.get(field), charset, warn);
    if (type) columns.push({ ...type, name, field, index: leading.length + columns.length });
    else if (isMemo(field)) warn("it was left out, because its text lies in a .dbt or .fpt file, which is missing");
    else warn("it was left out, because binary memo fields are not read");
    hasMemos ||= type === undefined;
  }
  return { ...header, file, columns, deleted: survey.deleted, encoding: charset.name, hasMemos };
}

/** A cursor over the rows of a table, which reads some of its columns. */
export class RowReader {
  readonly #table: Table;
  readonly #columns: readonly Column[];
  readonly #builders: readonly ColumnBuilder[];
  readonly #window: ByteWindow;

  /** `builders` are a batch's, with one for each attribute that is wanted. */
  constructor(table: Table, builders: readonly (ColumnBuilder | undefined)[]) {
    this.#table = table;
    this.#columns = table.columns.filter(({ index }) => builders[index]);
    this.#builders = this.#columns.map(({ index }) => builders[index] as ColumnBuilder);
    this.#window = new ByteWindow(table.file);
  }

  isDeleted(row: number): boolean {
    if (this.#table.deleted === 0 || row >= this.#table.count) return false;
    const at = this.#seek(row);
    return this.#window.bytes[at] === DELETED;
  }

  /** Adds a row's values to the builders. Those of a row past the end are null. */
  add(row: number): void {
    const builders = this.#builders;
    if (builders.length === 0 || row >= this.#table.count) {
      for (const builder of builders) builder.addNull();
      return;
    }
    const at = this.#seek(row);
    const { bytes } = this.#window;
    for (let i = 0; i < builders.length; i++) {
      const column = this.#columns[i];
      const start = at + column.field.offset;
      const value = column.read(bytes, start, start + column.field.width);
      if (value === undefined) throw this.#unreadable(row, column, bytes.subarray(start, start + column.field.width));
      builders[i].add(value);
    }
  }

  #seek(row: number): number {
    const { start, rowSize } = this.#table;
    return this.#window.seek(start + row * rowSize, rowSize);
  }

  #unreadable(row: number, { name, binding, field }: Column, cell: Uint8Array): FormatError {
    const text = JSON.stringify(String.fromCharCode(...cell).trim());
    const kind = field.type === "M" ? "a place in the memo file" : `${binding === "Integer" ? "an" : "a"} ${binding}`;
    const problem = `${text} is not ${kind}`;
    return new FormatError("DAMAGED", problem, {
      file: this.#table.file.name,
      place: `record ${row + 1}, field ${name}`,
    });
  }
}
