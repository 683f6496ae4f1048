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
  return readStatistics(statistics).map((plan) => {
    const { name, kind, field } = plan;
    if (field === undefined) return plan;
    const refuse = refuser(name);
    const { accepts } = KINDS[kind];
    for (const type of types) {
      const binding = type.getDescriptor(field)?.binding;
      if (binding === undefined || !accepts || accepts.includes(binding)) continue;
      const place = types.length > 1 ? ` in ${type.typeName}` : "";
      throw refuse(`cannot take the ${Object.keys(statistics[name])[0]} of "${field}", which is a ${binding}${place}`);
    }
    // Whether a value is there does not depend on its type.
    return { ...plan, binding: commonBinding(field, types, refuse, kind === "count") };
  });
}

/** What the statistics ask for, whatever the data. */
export function readStatistics(statistics: Statistics): StatisticPlan[] {
  if (typeof statistics !== "object" || statistics === null || Array.isArray(statistics)) {
    const message = 'The statistics must be an object of names, such as { people: { sum: "pop" } }';
    throw new AnalysisError("INVALID_STATISTIC", message);
  }
  return Object.entries(statistics).map(([name, statistic]): StatisticPlan => {
    if (typeof statistic === "string" && PLAIN.includes(statistic)) return { name, kind: statistic };
    if (isReducer(statistic)) return { name, kind: "reducer", reducer: statistic };

    const entries = typeof statistic === "object" ? Object.entries(statistic ?? {}) : [];
    const [word = "", field] = entries.length === 1 ? entries[0] : [];
    const found = kindOf(word);
    if (!found || typeof field !== "string") {
      const nearest = word ? suggestName(word, OF_FIELD) : suggestName(statistic, PLAIN);
      throw refuser(name)(
        `${JSON.stringify(statistic)} is not a reducer or one of ${CHOICES}, written like { sum: "pop" }${nearest}`,
      );
    }
    return { name, ...found, field };
  });
}

function refuser(name: string): (reason: string) => AnalysisError {
  return (reason) => new AnalysisError("INVALID_STATISTIC", `Statistic ${name}: ${reason}`);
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
  if (mayDiffer) return bindings[0];
  return bindings.reduce((common, binding, index) => {
    const wider = widerBinding(common, binding);
    if (wider) return wider;
    const [first, second] = [0, index].map((i) => `a ${bindings[i]} in ${types[i].typeName}`);
    throw refuse(`"${field}" is ${first}, but ${second}`);
  }, bindings[0]);
}

/** The binding that holds the values of both, if there is one. */
export function widerBinding(a: Binding, b: Binding): Binding | undefined {
  if (a === b) return a;
  if (!NUMBERS.includes(a) || !NUMBERS.includes(b)) return undefined;
  return [a, b].every((binding) => binding === "Integer" || binding === "Long") ? "Long" : "Double";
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
