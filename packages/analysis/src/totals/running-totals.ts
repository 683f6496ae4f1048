import type { FeatureBatch } from "@geo/feature/batch";
import { emptyBox, extendBox, type GrowingBox } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import type { Accumulator, Hits, Outcome, StatisticState } from "../statistics/accumulator.js";
import { KINDS } from "../statistics/kinds.js";
import type { StatisticPlan } from "../statistics/statistic.js";
import { Groups, MAX_GROUPS } from "./groups.js";
import { Slots } from "./slots.js";

/**
 * Totals that merge: plain data, which means the same in any run that has the same zones and statistics. It is a table
 * with a row for each zone that was hit, or each zone and group, in no particular order.
 */
export interface PartialTotals {
  /** Each row's zone. */
  readonly keys: Float64Array;
  /** With `by`: its values, and each row's position among them. */
  readonly groups?: { readonly values: readonly unknown[]; readonly indices: Uint32Array };
  /** For each statistic in turn, the columns of those rows. */
  readonly states: readonly StatisticState[];
  /** For each sum, length and area in turn, three rows: what was put in, what fell outside, and what counted again. */
  readonly ledger: readonly StatisticState[];
  /** What became of the features. Merging adds them. */
  readonly counts: Readonly<Record<string, number>>;
  /** For some of the counts, the first case. */
  readonly examples: Readonly<Record<string, string>>;
  /** The box of the data, in its own CRS, if none of it met a zone. */
  readonly missed?: BBox;
}

/** The slots of the ledger. */
export const INPUT = 0;
export const OUTSIDE = 1;
export const REPEATED = 2;
const LEDGER_SLOTS: Uint32Array = Uint32Array.of(INPUT, OUTSIDE, REPEATED);

/** Some statistics over the same slots. */
export class Accumulators {
  readonly plans: readonly StatisticPlan[];
  readonly #each: readonly Accumulator[];

  constructor(plans: readonly StatisticPlan[]) {
    this.plans = plans;
    this.#each = plans.map((plan) => KINDS[plan.kind].create(plan));
  }

  add(hits: Hits, batch: FeatureBatch, size: number): void {
    for (const each of this.#reserved(size)) each.add(hits, batch);
  }

  states(size: number): StatisticState[] {
    return this.#reserved(size).map((each) => each.state(size));
  }

  merge(states: readonly StatisticState[], slots: Uint32Array, size: number): void {
    for (const [i, each] of this.#reserved(size).entries()) each.merge(states[i], slots);
  }

  /** The slot after the last stands for every zone that is empty. */
  finish(size: number, isShared: boolean): Outcome[] {
    return this.#reserved(size + 1).map((each) => each.finish(size, isShared));
  }

  #reserved(size: number): readonly Accumulator[] {
    for (const each of this.#each) each.reserve(size);
    return this.#each;
  }
}

/** Totals while they are being made. They take room only for the zones that are hit. */
export class RunningTotals {
  readonly statistics: Accumulators;
  readonly ledger: Accumulators;
  readonly groups: Groups | undefined;
  readonly counts: Record<string, number> = {};
  readonly examples: Record<string, string> = {};
  readonly missed: GrowingBox = emptyBox();
  readonly #zones = new Slots();
  /** With groups, the slots of the statistics are those of a zone and a group together. */
  readonly #rows: Slots;

  constructor(plans: readonly StatisticPlan[], isGrouped: boolean) {
    this.statistics = new Accumulators(plans);
    this.ledger = new Accumulators(plans.filter(({ kind }) => KINDS[kind].isKept));
    this.groups = isGrouped ? new Groups() : undefined;
    this.#rows = isGrouped ? new Slots() : this.#zones;
  }

  /** The number of slots. */
  get size(): number {
    return this.#rows.size;
  }

  /** The slot of a zone, or of a group in it, which is made if it is new. */
  obtain(key: number, group: number): number {
    const zone = this.#zones.obtain(key);
    return this.groups === undefined ? zone : this.#rows.obtain(zone * MAX_GROUPS + group);
  }

  /** `obtain` for `count` keys from `start`, into an array from `at`. */
  obtainAll(keys: Float64Array, start: number, count: number, group: number, into: Uint32Array, at: number): void {
    this.#zones.obtainAll(keys, start, count, into, at);
    for (let i = at; this.groups !== undefined && i < at + count; i++)
      into[i] = this.#rows.obtain(into[i] * MAX_GROUPS + group);
  }

  /** The slot of a zone, or of a group in it. If it has none, that is `size`. */
  find(key: number, group: number): number {
    const zone = this.#zones.find(key);
    const slot = this.groups === undefined || zone < 0 ? zone : this.#rows.find(zone * MAX_GROUPS + group);
    return slot < 0 ? this.size : slot;
  }

  /** The zones that were hit, in ascending order. */
  keys(): Float64Array {
    return this.#zones.ascending();
  }

  /** A few of them, from the first to the last. */
  sampleKeys(count: number): Float64Array {
    return this.#zones.ascending(count);
  }

  /** Each slot's zone and group. */
  rows(): Pick<PartialTotals, "keys" | "groups"> {
    const keys = this.#zones.keys();
    if (this.groups === undefined) return { keys };
    const pairs = this.#rows.keys();
    return {
      keys: pairs.map((pair) => keys[Math.floor(pair / MAX_GROUPS)]),
      groups: { values: [...this.groups.values], indices: Uint32Array.from(pairs, (pair) => pair % MAX_GROUPS) },
    };
  }

  addCounts(counts: Readonly<Record<string, number>>): void {
    for (const [name, count] of Object.entries(counts)) this.counts[name] = (this.counts[name] ?? 0) + count;
  }

  toPartial(): PartialTotals {
    return {
      ...this.rows(),
      states: this.statistics.states(this.size),
      ledger: this.ledger.states(LEDGER_SLOTS.length),
      counts: { ...this.counts },
      examples: { ...this.examples },
      missed: this.size === 0 && this.missed[0] <= this.missed[2] ? [...this.missed] : undefined,
    };
  }

  /** The one merge: of threads' parts, of files, and of machines. */
  merge({ keys, groups, states, ledger, counts, examples, missed }: PartialTotals): void {
    const numbers = groups?.values.map((value) => this.groups?.obtain(value) ?? 0) ?? [];
    const slots = new Uint32Array(keys.length);
    this.#zones.obtainAll(keys, 0, keys.length, slots, 0);
    for (let i = 0; groups !== undefined && i < keys.length; i++)
      slots[i] = this.#rows.obtain(slots[i] * MAX_GROUPS + numbers[groups.indices[i]]);
    this.statistics.merge(states, slots, this.size);
    this.ledger.merge(ledger, LEDGER_SLOTS, LEDGER_SLOTS.length);
    this.addCounts(counts);
    for (const [name, example] of Object.entries(examples)) this.examples[name] ??= example;
    if (missed) extendBox(this.missed, missed);
  }
}
