import { checkKind } from "@geo/referencing/internal";
import type { Binding } from "../type/binding.js";
import { convertValue } from "../value/convert-value.js";
import { checkCount, checkNumber } from "./checks.js";
import { type Column, columnKindOf, type NumberColumn, type ValueColumn, valueAt } from "./column.js";
import { GeometryColumnBuilder } from "./geometry-column-builder.js";
import { grown } from "./growth.js";

/** What the builders of all kinds of column have. `finish` gives the first `length` rows, and starts again. */
export interface ColumnBuilder {
  readonly kind: Column["kind"];
  readonly length: number;
  /** Adds a value as a feature holds it. */
  add(value: unknown): void;
  addNull(): void;
  finish(length?: number): Column;
}

/** The builder for a binding's kind of column. One that `lends` may fill a finished column's buffers again. */
export function createColumnBuilder(binding: Binding, lends = false): ColumnBuilder {
  const kind = columnKindOf(binding);
  if (kind === "number") return new NumberColumnBuilder(lends);
  return kind === "value" ? new ValueColumnBuilder() : new GeometryColumnBuilder(lends);
}

/** Fills a column of numbers. */
export class NumberColumnBuilder implements ColumnBuilder {
  readonly kind = "number" as const;
  length = 0;
  #values = new Float64Array(64);
  #nullRows: number[] = [];
  #bigints: Map<number, bigint> | undefined;
  readonly #lends: boolean;

  constructor(lends = false) {
    this.#lends = lends;
  }

  addNumber(value: number): void {
    checkNumber("value", value);
    if (this.length === this.#values.length) this.#values = grown(this.#values, 0);
    this.#values[this.length++] = value;
  }

  /** Adds many rows. Here NaN stands for null. */
  addNumbers(values: Float64Array): void {
    checkKind("values", values, ["a Float64Array", "subarray"]);
    const at = this.length;
    this.length += values.length;
    if (this.length > this.#values.length) this.#values = grown(this.#values, this.length);
    this.#values.set(values, at);
    for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) this.#nullRows.push(at + i);
  }

  addNull(): void {
    this.#nullRows.push(this.length);
    this.addNumber(NaN);
  }

  add(value: unknown): void {
    if (typeof value === "number") this.addNumber(value);
    else if (value === null || value === undefined) this.addNull();
    else if (typeof value !== "bigint") this.add(convertValue(value, "Double"));
    else {
      this.#bigints ??= new Map();
      this.#bigints.set(this.length, value);
      this.addNumber(Number(value));
    }
  }

  finish(length: number = this.length): NumberColumn {
    checkCount("length", length);
    const nulls = this.#nullRows.length > 0 ? new Uint8Array(length) : undefined;
    if (nulls) for (const row of this.#nullRows.splice(0)) nulls[row] = 1;
    const bigints = this.#bigints;
    this.#bigints = undefined;
    this.length = 0;
    const values = this.#values.subarray(0, length);
    return { kind: "number", values: this.#lends ? values : values.slice(), nulls, bigints };
  }
}

/** V8 takes `[]` for an array of small integers, and would throw a reader's compiled loop away at the first text. */
function noValues(): unknown[] {
  return [null].slice(1);
}

class ValueColumnBuilder implements ColumnBuilder {
  readonly kind = "value" as const;
  #values = noValues();

  get length(): number {
    return this.#values.length;
  }

  add(value: unknown): void {
    this.#values.push(value ?? null);
  }

  addNull(): void {
    this.#values.push(null);
  }

  finish(length: number = this.length): ValueColumn {
    checkCount("length", length);
    const values = this.#values;
    this.#values = noValues();
    values.length = length;
    return { kind: "value", values };
  }
}

/** A new column of some rows of another, in the order given. */
export function takeRows(column: Column, rows: ArrayLike<number>): Column {
  if (column.kind === "geometry") {
    const builder = new GeometryColumnBuilder();
    for (let i = 0; i < rows.length; i++) builder.addRow(column, rows[i]);
    return builder.finish();
  }
  if (column.kind === "number" && !column.nulls && !column.bigints) {
    const values = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) values[i] = column.values[rows[i]];
    return { kind: "number", values, nulls: undefined, bigints: undefined };
  }
  const builder = column.kind === "number" ? new NumberColumnBuilder() : new ValueColumnBuilder();
  for (let i = 0; i < rows.length; i++) builder.add(valueAt(column, rows[i]));
  return builder.finish();
}
