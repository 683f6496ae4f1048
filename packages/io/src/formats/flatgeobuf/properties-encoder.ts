import type { SimpleFeature } from "@geo/feature";
import { type Cell, notedBinding } from "../../core/binary/cell.js";
import type { CellBinding, CellEncoder, CellReader, OutputColumn } from "../../core/binary/cell-encoder.js";
import { writeUtf8 } from "../../core/binary/text-writer.js";
import { viewOf } from "../../core/storage/byte-source.js";
import type { Column } from "./header.js";
import type { ColumnType } from "./schema.js";

const TYPES: Readonly<Record<CellBinding, ColumnType>> = {
  Boolean: "Bool",
  Integer: "Int",
  Long: "Long",
  Float: "Float",
  Double: "Double",
  String: "String",
  UUID: "String",
  URI: "String",
  LocalTime: "String",
  LocalDate: "DateTime",
  LocalDateTime: "DateTime",
  Date: "DateTime",
  JSON: "Json",
  Binary: "Binary",
};

/** A column's entry in the header. `former` is what a file that is being edited said about it. */
export function describeColumn({ descriptor, binding }: OutputColumn, former: Column | undefined): Column {
  const { localName: name, length = -1, scale = -1, nillable } = descriptor;
  const isReal = binding === "Double" || binding === "Float";
  return {
    isUnique: false,
    isPrimaryKey: false,
    ...former,
    name,
    type: TYPES[binding],
    description: descriptor.type.description,
    width: isReal ? -1 : length,
    precision: isReal ? length : -1,
    scale: isReal ? scale : -1,
    isNullable: nillable,
    metadata: former?.metadata ?? (notedBinding(binding) && JSON.stringify({ binding })),
  };
}

/** Writes each value that is not null after its column's number. */
export class PropertiesEncoder {
  readonly #cells: CellEncoder;
  #bytes = new Uint8Array(1 << 10);
  #view = viewOf(this.#bytes);

  constructor(cells: CellEncoder) {
    this.#cells = cells;
  }

  /** Encodes a row of cells, from a reader for each column. The bytes are valid until the next call. */
  encode(readers: readonly CellReader[], row: number, feature: SimpleFeature): Uint8Array {
    const { columns } = this.#cells;
    let at = 0;
    for (let i = 0; i < columns.length; i++) {
      const { binding, descriptor } = columns[i];
      const cell = readers[i](row);
      if (cell === null) continue;
      this.#makeRoom(
        at + 10 + (typeof cell === "string" ? 3 * cell.length : typeof cell === "object" ? cell.length : 0),
      );
      this.#view.setUint16(at, i, true);
      at += 2 + this.#write(cell, binding, at + 2);
      if (binding === "Float" && !Object.is(Math.fround(Number(cell)), cell)) {
        this.#cells.note(descriptor, "is a Float, so its values were rounded to 32 bits", feature);
      }
    }
    return this.#bytes.subarray(0, at);
  }

  /** Returns the number of bytes written. */
  #write(cell: Cell, binding: CellBinding, at: number): number {
    const view = this.#view;
    if (typeof cell === "string" || typeof cell === "object") {
      if (typeof cell === "object") this.#bytes.set(cell, at + 4);
      const length = typeof cell === "string" ? writeUtf8(cell, this.#bytes, at + 4) - at - 4 : cell.length;
      view.setUint32(at, length, true);
      return 4 + length;
    }
    if (binding === "Long") view.setBigInt64(at, BigInt(cell), true);
    else if (binding === "Double") view.setFloat64(at, Number(cell), true);
    else if (binding === "Float") view.setFloat32(at, Number(cell), true);
    else view.setInt32(at, Number(cell), true);
    if (binding === "Boolean") return 1;
    return binding === "Long" || binding === "Double" ? 8 : 4;
  }

  #makeRoom(size: number): void {
    if (size <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * size);
    larger.set(this.#bytes);
    this.#bytes = larger;
    this.#view = viewOf(larger);
  }
}
