import { withRoom } from "../statistics/accumulator.js";

/** Keys in a page. Neighbouring zones have neighbouring keys, so pages fill; a lone zone costs 128 bytes. */
const PAGE = 32;
/** The integers in a place of the hash table: the two halves of a page's first key, and where it starts in `#slots`. */
const PLACE = 3;

/** Numbers keys, which are safe integers from 0, in the order in which they come. It is a hash table of pages. */
export class Slots {
  size = 0;
  /** A place whose page starts at 0 is free. */
  #table: Int32Array = new Int32Array(PLACE * 64);
  #shift = 32 - 6;
  /** Each key's slot plus 1. The first page stays empty. */
  #slots: Uint32Array = new Uint32Array(2 * PAGE);
  #used = PAGE;
  #sorted: Float64Array | undefined;

  /** The key's slot, which is made if it is new. */
  obtain(key: number): number {
    const low = key & -PAGE;
    const high = highOf(key);
    const start = this.#table[placeOf(this.#table, this.#shift, low, high) + 2] || this.#addPage(low, high);
    const at = start + (key & (PAGE - 1));
    this.#slots[at] ||= ++this.size;
    return this.#slots[at] - 1;
  }

  /** `obtain` for `count` keys from `start`, into an array from `at`. */
  obtainAll(keys: Float64Array, start: number, count: number, into: Uint32Array, at: number): void {
    this.#guessAll(keys, start, count, into, at);
    const slots = this.#slots;
    // Loops without a branch, so that the processor waits for many misses of its cache at once.
    for (let i = at; i < at + count; i++) into[i] = slots[into[i] | 0] - 1;
    for (let i = 0; i < count; i++) if ((into[at + i] | 0) < 0) into[at + i] = this.obtain(keys[start + i]);
  }

  /** Each key's place in `#slots`, if its page is where it is first looked for, and otherwise 0. */
  #guessAll(keys: Float64Array, start: number, count: number, into: Uint32Array, at: number): void {
    const table = this.#table;
    const shift = this.#shift;
    for (let i = 0; i < count; i++) {
      const key = keys[start + i];
      const low = key & -PAGE;
      const high = highOf(key);
      const place = firstPlaceOf(shift, low, high);
      const difference = (table[place] ^ low) | (table[place + 1] ^ high);
      into[at + i] = (table[place + 2] + (key & (PAGE - 1))) & -(Math.clz32(difference) >> 5);
    }
  }

  /** The key's slot, or -1. */
  find(key: number): number {
    return this.#slots[this.#startOf(key) + (key & (PAGE - 1))] - 1;
  }

  /** The key of each slot. */
  keys(): Float64Array {
    const keys = new Float64Array(this.size);
    const slots = this.#slots;
    for (const first of this.#pages()) {
      const start = this.#startOf(first);
      for (let i = 0; i < PAGE; i++) if (slots[start + i] !== 0) keys[slots[start + i] - 1] = first + i;
    }
    return keys;
  }

  /** The keys in ascending order: all of them, or those of a few pages that are evenly spread. */
  ascending(pageCount: number = Infinity): Float64Array {
    const slots = this.#slots;
    this.#sorted ??= this.#pages().sort();
    const pages = this.#sorted;
    const count = Math.min(pageCount, pages.length);
    const keys = new Float64Array(Math.min(this.size, count * PAGE));
    let length = 0;
    for (let k = 0; k < count; k++) {
      const first = pages[count < pages.length ? Math.round((k * (pages.length - 1)) / (count - 1)) : k];
      const start = this.#startOf(first);
      for (let i = 0; i < PAGE; i++) if (slots[start + i] !== 0) keys[length++] = first + i;
    }
    return keys.subarray(0, length);
  }

  /** The first key of each page. */
  #pages(): Float64Array {
    const table = this.#table;
    const pages = new Float64Array(this.#used / PAGE - 1);
    for (let place = 0, at = 0; place < table.length; place += PLACE) {
      if (table[place + 2] !== 0) pages[at++] = table[place + 1] * 2 ** 32 + (table[place] >>> 0);
    }
    return pages;
  }

  #startOf(key: number): number {
    return this.#table[placeOf(this.#table, this.#shift, key & -PAGE, highOf(key)) + 2];
  }

  #addPage(low: number, high: number): number {
    const start = this.#used;
    this.#sorted = undefined;
    this.#used += PAGE;
    this.#slots = withRoom(this.#slots, this.#used);
    // At most a quarter of the places are taken, so that a second probe is rare.
    if (this.#used / PAGE > this.#table.length / PLACE / 4) {
      const old = this.#table;
      this.#table = new Int32Array(2 * old.length);
      this.#shift--;
      for (let place = 0; place < old.length; place += PLACE)
        if (old[place + 2] !== 0) this.#put(old[place], old[place + 1], old[place + 2]);
    }
    this.#put(low, high, start);
    return start;
  }

  #put(low: number, high: number, start: number): void {
    const table = this.#table;
    const place = placeOf(table, this.#shift, low, high);
    table[place] = low;
    table[place + 1] = high;
    table[place + 2] = start;
  }
}

function highOf(key: number): number {
  return (key * 2 ** -32) | 0;
}

/** Fibonacci hashing of both halves. */
function firstPlaceOf(shift: number, low: number, high: number): number {
  return Math.imul(PLACE, Math.imul((low >>> 5) ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1) >>> shift);
}

/** Linear probing. */
function placeOf(table: Int32Array, shift: number, low: number, high: number): number {
  let place = firstPlaceOf(shift, low, high);
  while ((table[place] !== low || table[place + 1] !== high) && table[place + 2] !== 0) {
    place = place + PLACE === table.length ? 0 : place + PLACE;
  }
  return place;
}
