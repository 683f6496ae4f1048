import type { Column } from "@geo/feature/batch";
import { toJSONValue } from "@geo/feature/internal";
import type { ArrowField } from "../../core/columnar/arrow-schema.js";
import type { ColumnContext, Slices } from "../../core/columnar/stored-column.js";
import { interpret, joinSlices, readWideIntegers, toColumn, type Values } from "../../core/columnar/values.js";
import { viewOf } from "../../core/storage/byte-source.js";
import type { Vector } from "./vectors.js";

/** The bytes of a view, which holds a value of up to 12 itself. */
const VIEW_SIZE = 16;

/** Reads the values of vectors, from a row up to another. */
export class ValueReader {
  readonly #context: ColumnContext;
  readonly #dictionaryOf: (field: ArrowField) => readonly unknown[];

  constructor(context: ColumnContext, dictionaryOf: (field: ArrowField) => readonly unknown[]) {
    this.#context = context;
    this.#dictionaryOf = dictionaryOf;
  }

  column(vector: Vector, start: number, end: number): Column {
    const { meaning } = vector.field;
    vector.check(start, end);
    const nulls = vector.nulls(start, end);
    const values = this.#values(vector, start, end, nulls);
    if (meaning.kind === "nested") return { kind: "value", values: Array.from(values, (value) => toJSONValue(value)) };
    // Doubles may be the caller's own bytes, which nulls must not be written into.
    return toColumn(nulls && values instanceof Float64Array ? values.slice() : values, meaning, nulls);
  }

  /** Each row's value, or null. */
  list(vector: Vector, start: number, end: number): unknown[] {
    vector.check(start, end);
    const nulls = vector.nulls(start, end);
    const values = this.#values(vector, start, end, nulls);
    return Array.isArray(values) ? values : Array.from(values, (value, i) => (nulls?.[i] ? null : value));
  }

  /** The bytes of each row. A null has none. */
  bytes(vector: Vector, start: number, end: number): Slices {
    if ((vector.field.type !== "Binary" && vector.field.type !== "LargeBinary") || vector.field.dictionary) {
      return joinSlices(this.list(vector, start, end).map((value) => (value as Uint8Array | null) ?? new Uint8Array()));
    }
    vector.check(start, end);
    const [slices, nulls] = [vector.slices(start, end), vector.nulls(start, end)];
    return nulls ? { ...slices, ends: slices.ends.map((at, i) => (nulls[i] ? slices.starts[i] : at)) } : slices;
  }

  #values(vector: Vector, start: number, end: number, nulls: Uint8Array | undefined): Values {
    const { field, children } = vector;
    const { type, meaning, number, dictionary } = field;
    const each = (read: (i: number) => unknown): unknown[] => {
      const values: unknown[] = [];
      for (let i = 0; i < end - start; i++) values.push(nulls?.[i] ? null : read(i));
      return values;
    };
    const one = (child: Vector, row: number): unknown => this.list(child, row, row + 1)[0];
    if (dictionary) {
      const [indices, values] = [vector.numbers(1, dictionary.indices, start, end), this.#dictionaryOf(field)];
      return each((i) => {
        if (indices[i] >= 0 && indices[i] < values.length) return values[Number(indices[i])];
        throw new RangeError(`it refers to index ${indices[i]} of a dictionary of ${values.length}`);
      });
    }
    if (number) return interpret(vector.numbers(1, number, start, end), meaning, this.#context, nulls);
    switch (type) {
      case "Null":
        return each(() => null);
      case "Bool":
        return interpret(new Float64Array(vector.bits(1, start, end)), meaning, this.#context, nulls);
      case "Decimal":
        return interpret(readWideIntegers(vector.slices(start, end), true), meaning, this.#context, nulls);
      case "BinaryView":
      case "Utf8View":
        return interpret(viewedSlices(vector, start, end, nulls), meaning, this.#context, nulls);
      case "Struct": {
        const members = children.map((child) => this.list(child, start, end));
        return each((i) => Object.fromEntries(children.map(({ field: { name } }, k) => [name, members[k][i]])));
      }
      case "List":
      case "LargeList":
      case "FixedSizeList":
      case "Map": {
        const offsets = vector.offsets(start, end);
        const itemsOf = (child: Vector): unknown[] => this.list(child, offsets[0], offsets[end - start]);
        const [items, values] = (type === "Map" ? children[0].children : children).map(itemsOf);
        return each((i) => {
          const [from, to] = [offsets[i] - offsets[0], offsets[i + 1] - offsets[0]];
          const own = items.slice(from, to);
          return type === "Map"
            ? Object.fromEntries(own.map((key, k) => [String(toJSONValue(key)), values[from + k]]))
            : own;
        });
      }
      case "ListView":
      case "LargeListView": {
        const [starts, sizes] = [1, 2].map((buffer) =>
          vector.numbers(buffer, type === "ListView" ? "Int32" : "Int64", start, end),
        );
        return each((i) => this.list(children[0], Number(starts[i]), Number(starts[i]) + Number(sizes[i])));
      }
      case "Union":
        return membersOf(vector, start, end).map(([child, row]) => one(child, row));
      case "RunEndEncoded": {
        let run = findRun((k) => Number(one(children[0], k)), children[0].length, start);
        let [runEnd, value]: [number, unknown] = [start, null];
        return each((i) => {
          while (start + i >= runEnd) [runEnd, value] = [Number(one(children[0], run)), one(children[1], run++)];
          return value;
        });
      }
      default:
        return interpret(vector.slices(start, end), meaning, this.#context, nulls);
    }
  }
}

/** For each row of a union: the child that holds it, and its row there. */
export function membersOf(vector: Vector, start: number, end: number): [child: Vector, row: number, code: number][] {
  const { codes = [], isDense = false } = vector.field.union ?? {};
  const rows = isDense ? vector.numbers(1, "Int32", start, end) : undefined;
  return Array.from(vector.numbers(0, "Int8", start, end) as Float64Array, (code, i) => {
    const child = vector.children[codes.indexOf(code)];
    if (!child) throw new RangeError(`a union has no member ${code}`);
    return [child, rows ? Number(rows[i]) : start + i, code];
  });
}

/** The first run that ends after a row. */
function findRun(endOf: (run: number) => number, runs: number, row: number): number {
  let [low, high] = [0, runs];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (endOf(middle) > row) high = middle;
    else low = middle + 1;
  }
  return low;
}

function viewedSlices(vector: Vector, start: number, end: number, nulls: Uint8Array | undefined): Slices {
  const bytes = vector.bytes(1, start * VIEW_SIZE, end * VIEW_SIZE);
  const view = viewOf(bytes);
  return joinSlices(
    Array.from({ length: end - start }, (_, i) => {
      const at = i * VIEW_SIZE;
      const size = nulls?.[i] ? 0 : view.getUint32(at, true);
      if (size <= 12) return bytes.subarray(at + 4, at + 4 + size);
      const from = view.getUint32(at + 12, true);
      return vector.bytes(2 + view.getUint32(at + 8, true), from, from + size);
    }),
  );
}
