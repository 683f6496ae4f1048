import {
  type AttributeDescriptor,
  createPacer,
  type SimpleFeature,
  type SimpleFeatureType,
  type TaskOptions,
} from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import type { BatchWriter, FormatOutput } from "../../../core/format.js";
import { FormatError } from "../../../core/format-error.js";
import { inSlices } from "../../../core/in-slices.js";
import type { ByteSink } from "../../../core/storage/byte-sink.js";
import { ByteWindow } from "../../../core/storage/byte-window.js";
import { Losses } from "../../../core/write/losses.js";
import { checkFileSize } from "../file-size.js";
import type { ShapefileWriteOptions } from "../options.js";
import { type ColumnWriter, MAX_WIDTH, writeAscii } from "./column-writer.js";
import { createColumn } from "./columns.js";
import { toFieldNames } from "./field-names.js";
import { type DbfField, END_OF_FILE, encodeDbfHeader, rowSizeOf, SPACE } from "./header.js";
import { LONG_TEXT } from "./text-column.js";

/** The header holds its own size and a row's in 16 bits. */
const MAX_ROW_SIZE = 0xffff;
const MAX_FIELDS = 2046;
const USUAL_MAX_FIELDS = 255;
const ROW_NUMBER_WIDTH = 10;

interface Field {
  readonly name: string;
  /** Of its attribute in the schema. */
  readonly index: number;
  readonly column: ColumnWriter;
  readonly losses: Losses;
}

/**
 * Writes a .dbf and its .cpg. Rows are spooled without padding and laid out at the end, when each field's width is
 * known, so that no value is cut or rounded to fit a guess.
 */
export class DbfWriter implements BatchWriter {
  readonly #output: FormatOutput;
  readonly #sink: ByteSink;
  readonly #spool: ByteSink;
  readonly #options: ShapefileWriteOptions & TaskOptions;
  readonly #fields: readonly Field[];
  #count = 0;

  constructor(
    output: FormatOutput,
    sink: ByteSink,
    schema: SimpleFeatureType,
    descriptors: readonly AttributeDescriptor[],
    options: ShapefileWriteOptions & TaskOptions,
  ) {
    this.#output = output;
    this.#sink = sink;
    this.#spool = output.scratch();
    this.#options = options;
    const { length } = descriptors;
    if (length > MAX_FIELDS) throw this.#cannotHold(`a .dbf holds ${MAX_FIELDS} fields at most, not ${length}`);
    if (length > USUAL_MAX_FIELDS) {
      output.warn(`${output.name}: some programs read only ${USUAL_MAX_FIELDS} of its ${length} fields`);
    }
    const names = toFieldNames(descriptors.map(({ localName }: AttributeDescriptor): string => localName));
    this.#fields = descriptors.map(
      (descriptor: AttributeDescriptor, i: number): Field =>
        this.#createField(descriptor, names[i], schema.indexOf(descriptor.localName)),
    );
    output.sibling(".cpg").writeText("UTF-8");
  }

  writeBatch(batch: FeatureBatch): void {
    const values = this.#fields.map(({ index }) => batch.values(index));
    this.#spoolRows(batch.length, values, batch.cursor([]));
    this.#count += batch.length;
  }

  /** A spooled row is its size in four bytes, then for each field a byte of length and the value. */
  #spoolRows(
    count: number,
    values: readonly ((row: number) => unknown)[],
    featureAt: (row: number) => SimpleFeature,
  ): void {
    const fields = this.#fields;
    const spool = this.#spool;
    const room = 4 + fields.length * (1 + MAX_WIDTH);
    for (let row = 0; row < count; row++) {
      const feature = featureAt(row);
      const start = spool.reserve(room);
      const { bytes } = spool;
      let at = start + 4;
      for (let i = 0; i < fields.length; i++) {
        const value = values[i](row);
        const end = value === null ? at + 1 : fields[i].column.encode(value, bytes, at + 1, feature);
        bytes[at] = end - at - 1;
        at = end;
      }
      spool.view.setUint32(start, at - start, true);
      spool.unreserve(start + room - at);
    }
  }

  async finish(): Promise<void> {
    const encoder = new TextEncoder();
    const declared = this.#fields.map(
      ({ name, column }: Field): DbfField => ({ name: encoder.encode(name), ...column.settle() }),
    );
    // ArcGIS cannot open a table without fields.
    if (declared.length === 0)
      declared.push({ name: encoder.encode("FID"), type: "N", width: ROW_NUMBER_WIDTH, decimals: 0 });
    const rowSize = rowSizeOf(declared);
    if (rowSize > MAX_ROW_SIZE)
      throw this.#cannotHold(`a .dbf row holds ${MAX_ROW_SIZE} bytes at most, not ${rowSize}`);
    const header = encodeDbfHeader(declared, this.#count);
    checkFileSize(header.length + rowSize * this.#count + 1, this.#output.name, ".dbf");

    this.#sink.write(header);
    const window = new ByteWindow(this.#spool.toSource());
    const widths = declared.map(({ width }) => width);
    let position = 0;
    await inSlices(this.#count, createPacer({ signal: this.#options.signal }), (start, end) => {
      for (let row = start; row < end; row++) position += this.#layOutRow(window, position, row, widths, rowSize);
    });
    this.#sink.write(Uint8Array.of(END_OF_FILE));
    for (const { name, losses } of this.#fields) losses.report(this.#output, name);
  }

  /** Returns the size of the spooled row. */
  #layOutRow(window: ByteWindow, position: number, row: number, widths: readonly number[], rowSize: number): number {
    const head = window.seek(position, 4);
    const size = window.view.getUint32(head, true);
    let at = window.seek(position, size) + 4;
    let cell = this.#sink.reserve(rowSize) + 1;
    const source = window.bytes;
    const target = this.#sink.bytes;
    target.fill(SPACE, cell - 1, cell - 1 + rowSize);
    if (this.#fields.length === 0) writeAscii(String(row).padStart(ROW_NUMBER_WIDTH), target, cell);
    for (let i = 0; i < this.#fields.length; i++) {
      const end = at + 1 + source[at];
      this.#fields[i].column.place(source, at + 1, end, target, cell);
      cell += widths[i];
      at = end;
    }
    return size;
  }

  #createField(descriptor: AttributeDescriptor, name: string, index: number): Field {
    const file = this.#output.name;
    const { localName } = descriptor;
    const warn = (problem: string): void => this.#output.warn(`${file}, field ${localName}: ${problem}`);
    if (name !== localName) warn(`it was renamed ${name}, since names in a .dbf are 10 bytes at most, and ignore case`);
    const losses = new Losses();
    const onLoss = (loss: string, feature: SimpleFeature): void => {
      if (loss === LONG_TEXT && this.#options.longText === "refuse") {
        const place = `feature ${feature.id}, field ${localName}`;
        const problem = `the text is longer than the ${MAX_WIDTH} bytes that a .dbf holds; the "longText" option can cut it`;
        throw new FormatError("CANNOT_HOLD", problem, { file, place, option: "longText" });
      }
      losses.add(loss, feature);
    };
    return { name, index, losses, column: createColumn(descriptor, onLoss, warn) };
  }

  #cannotHold(problem: string): FormatError {
    return new FormatError("CANNOT_HOLD", problem, { file: this.#output.name });
  }
}
