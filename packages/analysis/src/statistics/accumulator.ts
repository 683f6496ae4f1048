import { type Binding, convertValue } from "@geo/feature";
import { type Column, type FeatureBatch, valueAt } from "@geo/feature/batch";
import { grown } from "@geo/feature/internal";

/** Pieces of the features of a batch, all of one dimension. A slot is the place of a zone's state in the arrays. */
export interface Hits {
  readonly count: number;
  /** 0 for points, 1 for lines and 2 for polygons. */
  readonly dimension: number;
  readonly rows: Uint32Array;
  readonly slots: Uint32Array;
  /** The piece's length or area, or 1 for a point. */
  readonly weights: Float64Array;
  /** The part of its feature that the piece is. */
  readonly shares: Float64Array;
}

/** One statistic's progress, as columns. Each has a value for each slot, or with `offsets` a list of them. */
export interface StatisticState {
  /** Numbers, or values of the statistic's field. Null is the only absent value. */
  readonly columns: Readonly<Record<string, Float64Array | readonly unknown[]>>;
  /** The list of slot `i` runs from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets?: Uint32Array;
}

/** One statistic for all the zones that have been hit. */
export interface Accumulator {
  /** Makes room for this many slots. */
  reserve(size: number): void;
  add(hits: Hits, batch: FeatureBatch): void;
  /** The state of the first `size` slots. */
  state(size: number): StatisticState;
  /** Adds a state, whose slot `i` is `slots[i]` here. */
  merge(state: StatisticState, slots: Uint32Array): void;
  /** Asked when all is added. `isShared` tells whether any feature may have been split among zones. */
  finish(size: number, isShared: boolean): Outcome;
}

/** A statistic's results. */
export interface Outcome {
  readonly binding: Binding;
  value(slot: number): unknown;
  /** Over all slots, for the statistics that add up. */
  total?(): number;
  /** What the user should know of the values. */
  readonly warning?: string | undefined;
}

/** A row's value; null if it is absent or NaN. */
export function presentAt(column: Column, row: number): unknown {
  const value = valueAt(column, row);
  return Number.isNaN(value) ? null : (value ?? null);
}

/** What equal values share as a key of a Map. Equal dates, bytes and nested values are different objects. */
export function identityOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  return value instanceof Date ? value.getTime() : convertValue(value, "String");
}

/** Orders values of one kind, with null last. */
export function compareValues(a: unknown, b: unknown): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
}

/** An array with at least this length: itself, or a longer copy. Room that is never written takes no memory. */
export function withRoom<A extends Uint32Array | Float64Array>(array: A, length: number): A {
  return array.length >= length ? array : grown(array, Math.max(length, 4 * array.length));
}
