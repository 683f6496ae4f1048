/** A grid of up to this many cells has a table of four bytes for each, which is far quicker to consult than a Map. */
const MAX_TABLE = 1 << 22;

/** Numbers the occupied cells from 1, in the order in which points come to them. Slot 0 stands for every empty cell. */
export class Slots {
  /** The index of each occupied cell, by its slot less one. */
  readonly indices: number[] = [];
  readonly #table: Int32Array | undefined;
  readonly #map = new Map<number, number>();

  constructor(cellCount: number) {
    this.#table = cellCount <= MAX_TABLE ? new Int32Array(cellCount) : undefined;
  }

  of(index: number): number {
    return this.#table ? this.#table[index] : (this.#map.get(index) ?? 0);
  }

  /** Gives an empty cell the next slot. */
  add(index: number): number {
    const slot = this.indices.push(index);
    if (this.#table) this.#table[index] = slot;
    else this.#map.set(index, slot);
    return slot;
  }
}
