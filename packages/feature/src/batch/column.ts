import { checkKind } from "@geo/referencing/internal";
import { type Binding, isGeometryBinding, isNumberBinding } from "../type/binding.js";
import { type GeometryColumn, geometryAt } from "./geometry-column.js";

/** One attribute of every row of a batch. Its arrays may be shared with other batches, so never change them. */
export type Column = NumberColumn | ValueColumn | GeometryColumn;

/** Values of the bindings Integer, Long, Float and Double. */
export interface NumberColumn {
  readonly kind: "number";
  /** NaN where the row is null, and the nearest number where it is in `bigints`. */
  readonly values: Float64Array;
  /** 1 for each row that is null. Absent if none is. */
  readonly nulls?: Uint8Array;
  /** By row, the Longs beyond 2^53. Absent if there are none. */
  readonly bigints?: ReadonlyMap<number, bigint>;
}

/** Text, dates, booleans and all else that is neither a number nor a geometry, as features hold them. */
export interface ValueColumn {
  readonly kind: "value";
  readonly values: readonly unknown[];
}

/** The kind of column that holds a binding. */
export function columnKindOf(binding: Binding): Column["kind"] {
  if (isNumberBinding(binding)) return "number";
  return isGeometryBinding(binding) ? "geometry" : "value";
}

/** A row's value as a feature holds it. For a geometry this makes an object. */
export function valueAt(column: Column, row: number): unknown {
  if (column?.kind === undefined) checkKind("column", column, ["a column", "kind"]);
  if (column.kind === "value") return column.values[row];
  if (column.kind === "geometry") return geometryAt(column, row);
  if (column.nulls !== undefined && column.nulls[row] === 1) return null;
  return column.bigints?.get(row) ?? column.values[row];
}
