import { createPacer, type TaskOptions } from "@geo/feature";
import { FormatError } from "../../core/format-error.js";
import type { ByteSink } from "../../core/storage/byte-sink.js";
import type { ByteSource } from "../../core/storage/byte-source.js";

/** How many bytes of records are in memory at once. */
const BUDGET = 1 << 22;
const MIN_READ = 1 << 12;
/** How many bytes are merged between two writes. */
const OUTPUT_SIZE = 1 << 18;

/** Records that follow one another in a temporary file. */
export interface SpooledRecords {
  readonly spool: ByteSink;
  /** Where each record starts, and then where the last ends. */
  readonly starts: Float64Array;
}

/** The records from `first` up to `end`, and the stretch of them that is in memory. */
interface Run {
  readonly first: number;
  readonly end: number;
  at: number;
  filled: number;
  /** In the file, of the first byte that has not been read. */
  position: number;
}

/**
 * Copies records in another order, and spoils the spool. Fetching each by itself would cost a system call, and on a cold
 * disk a seek. So runs that fit in memory are sorted where they lie, and then merged, which reads each straight through.
 */
export async function copyInOrder(
  { spool, starts }: SpooledRecords,
  order: Uint32Array,
  file: ByteSink,
  { signal }: TaskOptions,
): Promise<void> {
  const pacer = createPacer({ signal });
  const sorter = new RunSorter(spool.toSource(), starts, order);
  for (const run of sorter.runs) {
    if (run.end > run.first + 1) spool.writeAt(run.position, sorter.sort(run));
    if (pacer.isDue()) await pacer.pause(run.first);
  }
  for (let bytes = sorter.merge(); bytes.length > 0; bytes = sorter.merge()) {
    file.write(bytes);
    if (pacer.isDue()) await pacer.pause(0);
  }
}

/** All its buffers are stretches of one, since copying within that needs no view to be made for each record. */
class RunSorter {
  readonly runs: Run[] = [];
  readonly #source: ByteSource;
  readonly #starts: Float64Array;
  readonly #order: Uint32Array;
  readonly #runOf: Uint32Array;
  /** The records of each run, in the order that is wanted. */
  readonly #sorted: Uint32Array;
  readonly #memory: Uint8Array;
  /** How much of it each run has in the merge, after the output's. */
  readonly #share: number;
  /** The records that the merge has begun, and the bytes of the latest that it has yet to copy. */
  #begun = 0;
  #left = 0;

  constructor(source: ByteSource, starts: Float64Array, order: Uint32Array) {
    this.#source = source;
    this.#starts = starts;
    this.#order = order;
    this.#runOf = new Uint32Array(order.length);
    for (let first = 0, end = 0; first < order.length; first = end) {
      end = endOfRun(starts, first, order.length);
      this.#runOf.fill(this.runs.length, first, end);
      this.runs.push({ first, end, at: 0, filled: 0, position: starts[first] });
    }
    this.#sorted = groupByRun(order, this.#runOf, this.runs);
    this.#share = Math.max(MIN_READ, Math.ceil((2 * Math.min(BUDGET, source.size)) / this.runs.length));
    this.#memory = new Uint8Array(OUTPUT_SIZE + this.#share * this.runs.length);
  }

  /** The bytes of a run within the budget, sorted. They are valid until the next call. */
  sort({ first, end, position }: Run): Uint8Array {
    const size = this.#starts[end] - position;
    this.#read(0, size, position);
    for (let i = first, at = size; i < end; i++) {
      const from = this.#starts[this.#sorted[i]] - position;
      const to = this.#starts[this.#sorted[i] + 1] - position;
      this.#memory.copyWithin(at, from, to);
      at += to - from;
    }
    return this.#memory.subarray(size, 2 * size);
  }

  /** The next bytes of the result, once the runs have been sorted; none at its end. */
  merge(): Uint8Array {
    const order = this.#order;
    let used = 0;
    while (used < OUTPUT_SIZE && (this.#left > 0 || this.#begun < order.length)) {
      if (this.#left === 0) {
        const item = order[this.#begun++];
        this.#left = this.#starts[item + 1] - this.#starts[item];
      }
      const index = this.#runOf[order[this.#begun - 1]];
      const run = this.runs[index];
      if (run.at === run.filled) this.#refill(run, OUTPUT_SIZE + index * this.#share);
      const size = Math.min(this.#left, run.filled - run.at, OUTPUT_SIZE - used);
      this.#memory.copyWithin(used, run.at, run.at + size);
      run.at += size;
      used += size;
      this.#left -= size;
    }
    return this.#memory.subarray(0, used);
  }

  #refill(run: Run, at: number): void {
    const size = Math.min(this.#share, this.#starts[run.end] - run.position);
    this.#read(at, size, run.position);
    run.at = at;
    run.filled = at + size;
    run.position += size;
  }

  #read(at: number, size: number, position: number): void {
    if (this.#source.readInto(this.#memory.subarray(at, at + size), position) === size) return;
    throw new FormatError("IO_FAILED", "a temporary file was cut short", { file: this.#source.name });
  }
}

/** A run has at least one record, and otherwise keeps within the budget. */
function endOfRun(starts: Float64Array, first: number, count: number): number {
  let end = first + 1;
  while (end < count && starts[end + 1] - starts[first] <= BUDGET) end++;
  return end;
}

function groupByRun(order: Uint32Array, runOf: Uint32Array, runs: readonly Run[]): Uint32Array {
  const grouped = new Uint32Array(order.length);
  const next = runs.map(({ first }) => first);
  for (let i = 0; i < order.length; i++) grouped[next[runOf[order[i]]]++] = order[i];
  return grouped;
}
