import { type Hits, withRoom } from "./accumulator.js";

/**
 * A sum for each slot, with the rounding error of each addition kept beside it (Knuth's two-sum). So a total hardly
 * depends on the order of its terms, and one of integers is exact far beyond 64 bits.
 */
export class Sums {
  /** The sum and the error of each slot in turn. */
  #pairs: Float64Array = new Float64Array(0);

  reserve(size: number): void {
    this.#pairs = withRoom(this.#pairs, 2 * size);
  }

  add(slot: number, term: number): void {
    addTo(this.#pairs, slot, term);
  }

  /** Adds each piece's share of the value in its row, unless that is NaN. */
  addShares({ count, rows, slots, shares }: Hits, values: Float64Array): void {
    const pairs = this.#pairs;
    for (let i = 0; i < count; i++) {
      const value = values[rows[i] | 0];
      if (!Number.isNaN(value)) addTo(pairs, slots[i] | 0, value * shares[i]);
    }
  }

  value(slot: number): number {
    const sum = this.#pairs[2 * slot];
    return Number.isFinite(sum) ? sum + this.#pairs[2 * slot + 1] : sum;
  }

  /** For terms that were all integers. */
  exactValue(slot: number): number | bigint {
    const near = this.value(slot);
    return Number.isSafeInteger(near) ? near : BigInt(this.#pairs[2 * slot]) + BigInt(this.#pairs[2 * slot + 1]);
  }

  /** Of the first `size` slots together. */
  total(size: number): number {
    const all = new Sums();
    all.reserve(1);
    for (let slot = 0; slot < size; slot++) all.add(0, this.value(slot));
    return all.value(0);
  }

  /** Two columns: `name`, and what it lacks by rounding. */
  columns(name: string, size: number): Record<string, Float64Array> {
    const [sums, errors] = [new Float64Array(size), new Float64Array(size)];
    for (let slot = 0; slot < size; slot++) {
      sums[slot] = this.#pairs[2 * slot];
      if (Number.isFinite(sums[slot])) errors[slot] = this.#pairs[2 * slot + 1];
    }
    return { [name]: sums, [`${name}Error`]: errors };
  }

  merge(name: string, columns: Readonly<Record<string, unknown>>, slots: Uint32Array): void {
    const [sums, errors] = [columns[name], columns[`${name}Error`]] as Float64Array[];
    for (let i = 0; i < slots.length; i++) {
      this.add(slots[i], sums[i]);
      this.#pairs[2 * slots[i] + 1] += errors[i];
    }
  }
}

function addTo(pairs: Float64Array, slot: number, term: number): void {
  const at = slot << 1;
  const sum = pairs[at];
  const next = sum + term;
  const taken = next - sum;
  pairs[at] = next;
  pairs[at | 1] += sum - (next - taken) + (term - taken);
}
