import { checkKind } from "@geo/referencing/internal";
import { SIMPLE_TYPE } from "../kinds.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { checkCount, checkNumber } from "./checks.js";
import { type ColumnBuilder, createColumnBuilder } from "./column-builder.js";
import { FeatureBatch } from "./feature-batch.js";
import { GeometryColumnBuilder } from "./geometry-column-builder.js";

/** Batches grow from the first size to the last, so that a look at one feature reads few. */
const FIRST_ROWS = 16;
const MAX_ROWS = 1 << 13;
/** Wide tables and large shapes make shorter batches, which stay within a few megabytes. */
const MAX_CELLS = 1 << 15;
export const MAX_VERTICES: number = 1 << 16;

/**
 * Makes batches for a reader, which adds a value to each of `columns` and then ends the row.
 *
 * @example
 * const builder = new BatchBuilder(schema, hints.properties);
 * return builder.read(() => {
 *   if (!records.next()) return false;
 *   builder.columns[0]?.add(records.name);
 *   builder.endRow(records.number);
 *   return true;
 * });
 */
export class BatchBuilder {
  readonly schema: SimpleFeatureType;
  /** A builder of its kind for each attribute, or undefined for one that is not wanted. */
  readonly columns: readonly (ColumnBuilder | undefined)[];
  /** The rows that have been ended. */
  length = 0;
  readonly #wanted: readonly ColumnBuilder[];
  readonly #geometries: readonly GeometryColumnBuilder[];
  readonly #maxRows: number;
  #rows = FIRST_ROWS;
  #firstId = 0;
  /** Absent while the ids are numbers that follow on. */
  #ids: (string | number)[] | undefined;

  /** With `lends`, a batch lasts only until the next row is added, as its buffers are filled again. That spares the collector. */
  constructor(schema: SimpleFeatureType, properties?: readonly string[], lends = false) {
    checkKind("schema", schema, SIMPLE_TYPE);
    if (properties !== undefined) checkKind("properties", properties, "an array");
    const names = properties && new Set(properties);
    this.schema = schema;
    this.columns = schema.attributeDescriptors.map(({ localName, binding }) =>
      (names?.has(localName) ?? true) ? createColumnBuilder(binding, lends) : undefined,
    );
    this.#wanted = this.columns.filter((column) => column !== undefined);
    this.#geometries = this.#wanted.filter((column) => column instanceof GeometryColumnBuilder);
    this.#maxRows = Math.max(4 * FIRST_ROWS, Math.min(MAX_ROWS, Math.floor(MAX_CELLS / this.#wanted.length)));
  }

  get isFull(): boolean {
    return this.length >= this.#rows || this.#geometries.some(({ vertexCount }) => vertexCount >= MAX_VERTICES);
  }

  /** Adds null to the columns that were given no value for the open row, in formats that leave values out. */
  fillWithNulls(): void {
    for (const column of this.#wanted) if (column.length === this.length) column.addNull();
  }

  /** A number `n` stands for the id `${typeName}.${n}`. */
  endRow(id: string | number): void {
    if (this.length === 0 && typeof id === "number") {
      this.#firstId = id;
    } else if (this.#ids !== undefined || id !== this.#firstId + this.length) {
      this.#ids ??= Array.from({ length: this.length }, (_, row) => this.#firstId + row);
      this.#ids.push(id);
    }
    this.length++;
  }

  /** Ends several rows at once, whose ids count on from a number. */
  endRows(firstNumber: number, count: number): void {
    checkNumber("firstNumber", firstNumber);
    checkCount("count", count, MAX_CELLS);
    if (this.length > 0 && this.#ids === undefined && firstNumber === this.#firstId + this.length) this.length += count;
    else for (let row = 0; row < count; row++) this.endRow(firstNumber + row);
  }

  /** The batch of the rows that have been ended. The builder starts again. */
  finish(): FeatureBatch {
    const [length, ids] = [this.length, this.#ids];
    if (this.#wanted.some((column) => column.length < length)) {
      throw new RangeError(`A row of ${this.schema.typeName} was ended without a value in every column`);
    }
    const columns = this.columns.map((column) => column?.finish(length));
    this.length = 0;
    this.#ids = undefined;
    this.#rows = Math.min(4 * this.#rows, this.#maxRows);
    return new FeatureBatch(this.schema, length, columns, ids ? (row) => ids[row] : this.#firstId);
  }

  /**
   * Calls `next`, which adds rows or none, until it gives false. If it throws, the rows before the fault come first.
   */
  *read(next: () => boolean): Generator<FeatureBatch, void> {
    checkKind("next", next, "a function");
    for (let hasMore = true; hasMore; ) {
      try {
        // Records that give no row count too, so that a long run of them still lets the caller have a turn.
        for (let calls = 0; hasMore && calls < MAX_ROWS && !this.isFull; calls++) hasMore = next();
      } catch (error) {
        if (this.length > 0) yield this.finish();
        throw error;
      }
      if (hasMore || this.length > 0) yield this.finish();
    }
  }
}
