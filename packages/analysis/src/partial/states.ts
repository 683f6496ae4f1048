// The one place where the format meets the state of the engine's accumulators.

import type { Aggregation } from "../aggregation.js";
import type { StatisticState } from "../statistics/accumulator.js";
import type { StatisticPlan } from "../statistics/statistic.js";
import type { PartialTotals } from "../totals/running-totals.js";
import type { Account, FieldType, Request, StoredKind, StoredStatistic, StoredSum } from "./format.js";
import type { ColumnType } from "./values.js";

/** What follows the statistic's name, the engine's column, and the type. Without a type, it holds the field's values. */
export type StateColumn = readonly [suffix: string, state: string, type?: ColumnType];

const pair = (suffix: string, state: string): StateColumn[] => [
  [suffix, state, "Double"],
  [`${suffix}_error`, `${state}Error`, "Double"],
];

// biome-ignore format: a table
const LIST: readonly StateColumn[] = [["_value", "value"], ["_weight", "weight", "Double"]];

/** A statistic's columns, in their order. */
export function columnsOf({ kind, type }: StoredStatistic): readonly StateColumn[] {
  // biome-ignore format: a table
  switch (kind) {
    case "count": return [["", "count", "Long"]];
    case "sum": case "length": case "area": return pair("", "sum");
    case "cover": return pair("_area", "sum");
    case "mean": return [...pair("_sum", "sum"), ...pair("_weight", "weight")];
    case "stddev": return [["_weight", "weight", "Double"], ["_pivot", "pivot", "Double"], ["_offset", "mean", "Double"], ["_squares", "squares", "Double"]];
    case "min": case "max":
      if (type !== "String" && type !== null) return [["", "best"]];
      return [["", "best"], ["_by_number", "bestNumber", "String"], ["_word", "word", "String"], ["_lead", "lead", "Long"]];
    case "percentile": return [["_value", "value", "Double"], LIST[1]];
    case "majority": case "distinct": return LIST;
  }
}

/** Whether a zone has a row for each different value. */
export function isListed(kind: StoredKind): boolean {
  return kind === "percentile" || kind === "majority" || kind === "distinct";
}

/** What an aggregation was asked for. `by` is as the user gave it. */
export function toStored(
  { statistics, rules }: Aggregation,
  by: string | undefined,
): Pick<Request, "statistics" | "by"> {
  return {
    statistics: statistics.map(({ name, kind, field, percent, binding }) => ({
      ...{ name, kind: kind as StoredKind, field, percent },
      type: kind === "count" ? undefined : binding,
    })),
    by: rules.by && { text: by as string, name: rules.by.name, type: rules.by.binding },
  };
}

/** A file calls a field text if it has no value to go by, so that type is not held against other parts. */
export function withBlanks(
  { statistics, by }: Request,
  { states, groups }: PartialTotals,
): Pick<Request, "statistics" | "by"> {
  const settle = <T extends { type?: FieldType | undefined }>(field: T, values: Iterable<unknown> = []): T =>
    field.type === "String" && Array.from(values).every((value) => value === null) ? { ...field, type: null } : field;
  return {
    statistics: statistics.map((each, i) => settle(each, states[i].columns[columnsOf(each)[0][1]])),
    by: by && settle(by, groups?.values),
  };
}

export function toPlan({ type, ...statistic }: StoredStatistic): StatisticPlan {
  return { ...statistic, binding: type === null ? "String" : type };
}

/** The engine keeps every value of a percentile. A part has each different one, with its weight. */
export function collapse({ columns, offsets = new Uint32Array(1) }: StatisticState): StatisticState {
  const { value, weight } = columns as { value: Float64Array; weight?: Float64Array };
  const [values, weights] = [new Float64Array(value.length), new Float64Array(value.length)];
  const ends = new Uint32Array(offsets.length);
  let length = 0;
  for (let slot = 0; slot + 1 < offsets.length; slot++) {
    const start = offsets[slot];
    const own = value.subarray(start, offsets[slot + 1]);
    const order = weight && new Uint32Array(own.length).map((_, i) => i).sort((i, j) => own[i] - own[j]);
    if (!order) own.sort();
    for (let i = 0; i < own.length; i++) {
      const at = order ? order[i] : i;
      if (i === 0 || own[at] !== values[length - 1]) values[length++] = own[at];
      weights[length - 1] += weight ? weight[start + at] : 1;
    }
    ends[slot + 1] = length;
  }
  return { columns: { value: values.slice(0, length), weight: weights.slice(0, length) }, offsets: ends };
}

/** The inverse of `collapse` for points, whose weights count them. */
export function expand({ columns, offsets = new Uint32Array(1) }: StatisticState): StatisticState {
  const { value, weight } = columns as Record<string, Float64Array>;
  const starts = new Uint32Array(value.length + 1);
  for (let i = 0; i < value.length; i++) starts[i + 1] = starts[i] + weight[i];
  const all = new Float64Array(starts[value.length]);
  for (let i = 0; i < value.length; i++) all.fill(value[i], starts[i], starts[i + 1]);
  return { columns: { value: all }, offsets: offsets.map((offset) => starts[offset]) };
}

export function toAccount({ counts, examples, ledger, missed }: PartialTotals): Account {
  const balances = ledger.map(({ columns: { sum, sumError } }) => {
    const [input, outside, repeated] = [0, 1, 2].map((i): StoredSum => [String(sum[i]), String(sumError[i])]);
    return { input, outside, repeated };
  });
  return {
    counts,
    // An empty example only says that there was nothing to report, which must not silence another part.
    examples: Object.fromEntries(Object.entries(examples).filter(([, example]) => example !== "")),
    balances,
    missed: missed?.every(Number.isFinite) ? missed : undefined,
  };
}

export function fromAccount(account: Account): Omit<PartialTotals, "keys" | "groups" | "states"> {
  const { counts, examples, balances, missed } = account;
  const ledger = balances.map(({ input, outside, repeated }): StatisticState => {
    const [sum, sumError] = [0, 1].map((i) => Float64Array.from([input[i], outside[i], repeated[i]], Number));
    return { columns: { sum, sumError } };
  });
  return { counts, examples, ledger, missed };
}
