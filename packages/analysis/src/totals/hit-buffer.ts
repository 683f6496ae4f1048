import type { PieceList } from "../share/pieces.js";
import type { Hits } from "../statistics/accumulator.js";
import type { RunningTotals } from "./running-totals.js";

/** Few enough to stay in the processor's cache while each statistic goes over them. */
const CAPACITY = 1 << 13;

/** Gathers hits, and hands them on when it is full or their dimension changes. */
export class HitBuffer implements Hits {
  count = 0;
  dimension = 0;
  readonly rows: Uint32Array = new Uint32Array(CAPACITY);
  readonly slots: Uint32Array = new Uint32Array(CAPACITY);
  readonly weights: Float64Array = new Float64Array(CAPACITY);
  readonly shares: Float64Array = new Float64Array(CAPACITY);
  readonly #take: (hits: Hits) => void;

  constructor(take: (hits: Hits) => void) {
    this.#take = take;
  }

  /** Says what the next hits are pieces of. */
  begin(dimension: number): void {
    if (dimension !== this.dimension) this.flush();
    this.dimension = dimension;
  }

  push(row: number, slot: number, weight: number, share: number): void {
    const at = this.count++;
    this.rows[at] = row;
    this.slots[at] = slot;
    this.weights[at] = weight;
    this.shares[at] = share;
    if (this.count === CAPACITY) this.flush();
  }

  /** All the pieces of a line or a polygon, whose own length or area is `whole`. */
  pushPieces(
    row: number,
    { count, keys, weights }: PieceList,
    whole: number,
    totals: RunningTotals,
    group: number,
  ): void {
    const { rows, weights: own, shares } = this;
    for (let start = 0; start < count; ) {
      const [at, length] = [this.count, Math.min(count - start, CAPACITY - this.count)];
      totals.obtainAll(keys, start, length, group, this.slots, at);
      for (let i = at; i < at + length; i++, start++) {
        rows[i] = row;
        own[i] = weights[start];
        shares[i] = weights[start] / whole;
      }
      this.count += length;
      if (this.count === CAPACITY) this.flush();
    }
  }

  /** Whole features in a run of rows. `fillSlots` puts the slots of some, counted from 0, into `slots` at an index. */
  pushRun(firstRow: number, count: number, fillSlots: (start: number, length: number, at: number) => void): void {
    const { rows } = this;
    for (let start = 0; start < count; ) {
      const [at, length] = [this.count, Math.min(count - start, CAPACITY - this.count)];
      for (let i = 0; i < length; i++) rows[at + i] = firstRow + start + i;
      this.weights.fill(1, at, at + length);
      this.shares.fill(1, at, at + length);
      fillSlots(start, length, at);
      start += length;
      this.count += length;
      if (this.count === CAPACITY) this.flush();
    }
  }

  flush(): void {
    if (this.count > 0) this.#take(this);
    this.count = 0;
  }
}
