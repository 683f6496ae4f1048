import type { Column } from "@geo/feature/batch";
import { narrowed, toJSONValue } from "@geo/feature/internal";
import { assembleColumn } from "hyparquet/src/assemble.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import type { AsyncPages, DecodedArray } from "hyparquet/src/types.js";
import { fromWKB } from "../../core/columnar/decode-geometry.js";
import type { Slices } from "../../core/columnar/stored-column.js";
import type { OpenCursor } from "../../core/columnar/table-scanner.js";
import { toColumn, type Values } from "../../core/columnar/values.js";
import type { RowGroup } from "./footer.js";
import { definitionsOf, LeafReader } from "./leaf-reader.js";
import { toNativeColumn } from "./native-geometry.js";
import { type Entries, type GroupBytes, PageReader } from "./page-reader.js";
import type { Field } from "./schema.js";

/** Opens the columns of a row group. */
export function cursorsOf(fields: readonly Field[], { chunks }: RowGroup, bytes: GroupBytes): OpenCursor {
  return (index, encoding, context) => {
    const field = fields[index];
    const isWKB = encoding === "WKB";
    if (isWKB && field.meaning.binding !== "Binary" && field.meaning.binding !== "String") {
      throw new RangeError("it is said to be WKB, but does not hold bytes");
    }
    const readers = field.leaves.map(
      (leaf) => new LeafReader(leaf, new PageReader(leaf, chunks[leaf.index], bytes, context, isWKB)),
    );
    const takeAll = (rows: number): Entries[] => readers.map((reader) => reader.take(rows));
    function take(rows: number): Column {
      const leaves = takeAll(rows);
      if (isWKB) return fromWKB(spreadBytes(leaves[0]), context.warn);
      if (encoding === "Geometry" || encoding === "GeometryCollection") throw new RangeError("Parquet has no unions");
      if (encoding) return toNativeColumn(encoding, field, leaves, rows);
      return field.meaning.kind === "nested" ? assemble(field, leaves, rows) : spread(field, leaves[0]);
    }
    const available = (): number => readers.reduce((least, reader) => Math.min(least, reader.available()), Infinity);
    return { available, take, skip: takeAll };
  };
}

/** Puts the nulls back between the values. */
function spread({ meaning }: Field, { length, definitions, values: present }: Entries): Column {
  const values = present as Values;
  if (!definitions) return toColumn(values, meaning);
  const nulls = definitions.map((level) => 1 - level);
  const all: Values = Array.isArray(values) ? new Array(length).fill(null) : new Float64Array(length);
  for (let row = 0, i = 0; row < length; row++) if (definitions[row] === 1) all[row] = values[i++];
  return toColumn(all, meaning, nulls);
}

function spreadBytes({ length, definitions, values }: Entries): Slices {
  const present = values as Slices;
  if (!definitions) return present;
  const [starts, ends] = [new Uint32Array(length), new Uint32Array(length)];
  for (let row = 0, i = 0; row < length; row++) {
    if (definitions[row] !== 1) continue;
    starts[row] = present.starts[i];
    ends[row] = present.ends[i++];
  }
  return { bytes: present.bytes, starts, ends };
}

/** Lists, maps, structs and variants, as JSON. */
function assemble({ tree, leaves }: Field, entries: readonly Entries[], rows: number): Column {
  const pages = leaves.map((leaf, i): [string, AsyncPages] => {
    const { values, repetitions = new Uint8Array() } = entries[i];
    const levels = { definitionLevels: definitionsOf(entries[i], leaf), repetitionLevels: repetitions };
    return [leaf.path.join("."), { skipped: 0, data: [values as DecodedArray], ...levels }];
  });
  const values: unknown[] = assembleColumn(tree, new Map(pages), DEFAULT_PARSERS, 0, rows);
  return { kind: "value", values: values.map((value) => toJSONValue(hasVariant(tree) ? narrowAll(value) : value)) };
}

function hasVariant({ element, children }: Field["tree"]): boolean {
  return element.logical_type?.type === "VARIANT" || children.some(hasVariant);
}

/** A variant's 64-bit integers come as bigints, however small. */
function narrowAll(value: unknown): unknown {
  if (typeof value === "bigint") return narrowed(value);
  if (Array.isArray(value)) return value.map(narrowAll);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, narrowAll(member)]));
}
