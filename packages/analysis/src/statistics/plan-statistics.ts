import type { Binding, SimpleFeatureType } from "@geo/feature";
import { checkKind, listNames, suggestName } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { KINDS, NUMBERS } from "./kinds.js";
import type { Reducer, Statistic, StatisticPlan, Statistics } from "./statistic.js";

const PLAIN: readonly string[] = ["count", "length", "area", "cover"];
const OF_FIELD: readonly string[] = ["count", "sum", "mean", "stddev", "median", "majority", "min", "max", "distinct"];
const CHOICES = `${PLAIN.join(", ")}, or a field's ${OF_FIELD.join(", ")} or percentile from p0 to p100`;

/**
 * Reads statistics as the command takes them.
 *
 * @example
 * parseStatistics(["count", "sum:pop"]); // { count: "count", sum_pop: { sum: "pop" } }
 */
export function parseStatistics(texts: readonly string[]): Record<string, Statistic> {
  checkKind("texts", texts, "an array");
  const entries = texts.map((text): [string, Statistic] => {
    checkKind("statistic", text, "text");
    if (PLAIN.includes(text)) return [text, text as Statistic];
    const [, word = "", field] = /^([^:]+):(.+)$/s.exec(text) ?? [];
    if (kindOf(word)) return [`${word}_${field}`, { [word]: field } as Statistic];
    const nearest = field ? suggestName(word, OF_FIELD) : suggestName(text, PLAIN);
    throw new AnalysisError(
      "INVALID_STATISTIC",
      `"${text}" is not one of ${CHOICES}, written like sum:FIELD${nearest}`,
    );
  });
  return Object.fromEntries(entries);
}

/** Checks statistics against the types of all the data. */
export function planStatistics(statistics: Statistics, types: readonly SimpleFeatureType[]): StatisticPlan[] {
  if (typeof statistics !== "object" || statistics === null || Array.isArray(statistics)) {
    const message = 'The statistics must be an object of names, such as { people: { sum: "pop" } }';
    throw new AnalysisError("INVALID_STATISTIC", message);
  }
  return Object.entries(statistics).map(([name, statistic]): StatisticPlan => {
    const refuse = (reason: string): AnalysisError =>
      new AnalysisError("INVALID_STATISTIC", `Statistic ${name}: ${reason}`);
    if (typeof statistic === "string" && PLAIN.includes(statistic)) return { name, kind: statistic };
    if (isReducer(statistic)) return { name, kind: "reducer", reducer: statistic };

    const entries = typeof statistic === "object" ? Object.entries(statistic ?? {}) : [];
    const [word = "", field] = entries.length === 1 ? entries[0] : [];
    const found = kindOf(word);
    if (!found || typeof field !== "string") {
      const nearest = word ? suggestName(word, OF_FIELD) : suggestName(statistic, PLAIN);
      throw refuse(
        `${JSON.stringify(statistic)} is not a reducer or one of ${CHOICES}, written like { sum: "pop" }${nearest}`,
      );
    }
    const { accepts } = KINDS[found.kind];
    for (const type of types) {
      const binding = type.getDescriptor(field)?.binding;
      if (binding === undefined || !accepts || accepts.includes(binding)) continue;
      const place = types.length > 1 ? ` in ${type.typeName}` : "";
      throw refuse(`cannot take the ${word} of "${field}", which is a ${binding}${place}`);
    }
    // Whether a value is there does not depend on its type.
    return { name, ...found, field, binding: commonBinding(field, types, refuse, word === "count") };
  });
}

/** The binding that holds a field's values from all the types. */
export function commonBinding(
  field: string,
  types: readonly SimpleFeatureType[],
  refuse: (reason: string) => Error,
  mayDiffer = false,
): Binding {
  const bindings = types.map((type) => {
    const binding = type.getDescriptor(field)?.binding;
    if (binding !== undefined) return binding;
    const names = type.attributeDescriptors.map(({ localName }) => localName);
    throw refuse(`${type.typeName} has no attribute "${field}"; it has ${listNames(names, field)}`);
  });
  const other = bindings.findIndex((binding) => binding !== bindings[0]);
  if (other < 0 || mayDiffer) return bindings[0];
  if (bindings.every((binding) => binding === "Integer" || binding === "Long")) return "Long";
  const odd = bindings.findIndex((binding) => NUMBERS.includes(binding) !== NUMBERS.includes(bindings[0]));
  if (odd < 0 && NUMBERS.includes(bindings[0])) return "Double";
  const [first, second] = [0, odd < 0 ? other : odd].map((i) => `a ${bindings[i]} in ${types[i].typeName}`);
  throw refuse(`"${field}" is ${first}, but ${second}`);
}

function kindOf(word: string): Pick<StatisticPlan, "kind" | "percent"> | undefined {
  const percent = word === "median" ? 50 : Number(/^p(\d+(?:\.\d+)?)$/.exec(word)?.[1]);
  if (percent <= 100) return { kind: "percentile", percent };
  return OF_FIELD.includes(word) ? { kind: word as StatisticPlan["kind"] } : undefined;
}

/** Whether a statistic is one of the user's own. */
export function isReducer(statistic: unknown): statistic is Reducer {
  const { initial, reduce } = Object(statistic);
  return typeof initial === "function" && typeof reduce === "function";
}
