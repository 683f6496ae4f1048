import { type Binding, isGeometryBinding, type SimpleFeatureType } from "@geo/feature";
import type { FeatureBatch, GeometryColumn, NumberColumn } from "@geo/feature/batch";
import { NumberColumnBuilder } from "@geo/feature/internal";
import { CellEncoder, type OutputColumn } from "../binary/cell-encoder.js";
import type { FormatOutput } from "../format.js";
import { FormatError } from "../format-error.js";
import { countOfTime } from "./times.js";

/** The types of number that we write. A Boolean is 0 or 1, in a bit. */
export type WrittenNumber = "Bit" | "Int32" | "Int64" | "Float32" | "Float64";

export type Bytes = string | Uint8Array | null;

// biome-ignore format: a table
export const WRITTEN_NUMBERS: Readonly<Partial<Record<Binding, WrittenNumber>>> = {
  Boolean: "Bit", Integer: "Int32", Long: "Int64", Float: "Float32", Double: "Float64",
  Date: "Int64", LocalDate: "Int32", LocalTime: "Int64", LocalDateTime: "Int64",
};

/** Turns the attributes of batches into what a column stores: geometries, numbers or bytes. */
export class OutputTable {
  readonly #cells: CellEncoder;
  readonly #columns: ReadonlyMap<number, OutputColumn>;
  readonly #schema: SimpleFeatureType;
  readonly #output: FormatOutput;

  constructor(schema: SimpleFeatureType, output: FormatOutput) {
    if (schema.attributeCount === 0) {
      throw new FormatError("CANNOT_HOLD", "a table needs at least one column", { file: output.name });
    }
    this.#cells = new CellEncoder(schema, output);
    this.#columns = new Map(this.#cells.columns.map((column) => [column.index, column]));
    this.#schema = schema;
    this.#output = output;
  }

  geometries(batch: FeatureBatch, index: number): GeometryColumn {
    return index === this.#schema.geometryIndex ? this.#cells.geometriesOf(batch) : batch.geometries(index);
  }

  /** For an attribute that is among `WRITTEN_NUMBERS`. */
  numbers(batch: FeatureBatch, index: number): NumberColumn {
    const column = this.#columns.get(index) as OutputColumn;
    const { binding, descriptor } = column;
    const given = batch.holdsFeatures ? undefined : batch.column(index);
    if (given?.kind === "number" && fits(given, binding)) return given;
    const [cellAt, featureAt, builder] = [
      this.#cells.cellsOf(batch, column),
      batch.cursor([]),
      new NumberColumnBuilder(),
    ];
    const onCut = (): void =>
      this.#cells.note(descriptor, "has times finer than a microsecond, which were cut", featureAt(builder.length));
    for (let row = 0; row < batch.length; row++) {
      const cell = cellAt(row);
      builder.add(typeof cell === "string" ? countOfTime(cell, binding, onCut) : cell);
    }
    return builder.finish();
  }

  /** For any other attribute. A UUID is its 16 bytes. */
  bytes(batch: FeatureBatch, index: number): Bytes[] {
    const column = this.#columns.get(index) as OutputColumn;
    const cellAt = this.#cells.cellsOf(batch, column);
    const cells = new Array<Bytes>(batch.length);
    for (let row = 0; row < batch.length; row++) cells[row] = cellAt(row) as Bytes;
    if (column.binding !== "UUID") return cells;
    return cells.map(
      (cell) => cell && Uint8Array.from(String(cell).match(/\w\w/g) ?? [], (hex) => Number.parseInt(hex, 16)),
    );
  }

  /** Says what was lost. */
  report(): void {
    this.#cells.losses.report(this.#output);
  }
}

/** The binding that an attribute is stored as. */
export function storedBinding(binding: Binding): Binding {
  if (isGeometryBinding(binding)) return "Geometry";
  return binding === "Object" ? "JSON" : binding === "URI" ? "String" : binding;
}

/** Stores the numbers from row `start` up to `end`, and returns where they end. Nulls are 0, or are left out. */
export function putNumbers(
  { values, nulls, bigints }: NumberColumn,
  [start, end]: readonly [number, number],
  type: Exclude<WrittenNumber, "Bit">,
  to: { readonly view: DataView; readonly at: number; readonly keepsNulls: boolean },
): number {
  const { view, keepsNulls } = to;
  const size = type.endsWith("32") ? 4 : 8;
  let { at } = to;
  for (let row = start; row < end; row++) {
    const isNull = nulls !== undefined && nulls[row] === 1;
    if (isNull && !keepsNulls) continue;
    const value = isNull ? 0 : values[row];
    if (type === "Float64") view.setFloat64(at, value, true);
    else if (type === "Float32") view.setFloat32(at, value, true);
    else if (type === "Int32") view.setInt32(at, value, true);
    else if (bigints?.has(row)) view.setBigInt64(at, bigints.get(row) as bigint, true);
    else {
      view.setInt32(at, value | 0, true);
      view.setInt32(at + 4, Math.floor(value / 2 ** 32), true);
    }
    at += size;
  }
  return at;
}

/** Eight flags to a byte, the first in the lowest bit. */
export function packBits(count: number, isSet: (index: number) => boolean): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(count / 8));
  for (let i = 0; i < count; i++) if (isSet(i)) bytes[i >> 3] |= 1 << (i & 7);
  return bytes;
}

/** The caller's metadata, checked. */
export function metadataToWrite(metadata: unknown = {}, file: string): [string, string][] {
  const entries = metadata?.constructor === Object ? Object.entries(metadata) : undefined;
  if (entries?.every(([key, value]) => key !== "geo" && typeof value === "string")) return entries;
  const problem = 'the "metadata" option must be an object whose values are text, without the key "geo"';
  throw new FormatError("INVALID_OPTION", problem, { file, option: "metadata" });
}

function fits({ values, nulls, bigints }: NumberColumn, binding: Binding): boolean {
  if (binding === "Double") return true;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    const isFit =
      binding === "Integer"
        ? (value | 0) === value
        : binding === "Long"
          ? Number.isSafeInteger(value)
          : !(Math.abs(value) > 3.4e38);
    if (!isFit && !nulls?.[row] && !(binding === "Long" && bigints?.has(row) && Math.abs(value) < 2 ** 63))
      return false;
  }
  return true;
}
