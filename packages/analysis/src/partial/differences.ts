import { equalsIgnoreMetadata, parseCRS } from "@geo/referencing";
import { showNumber } from "@geo/referencing/internal";
import type { TableOptions } from "../totals/conclude.js";
import type { ZoneDescription } from "../zones/zones.js";
import type { Request, StoredStatistic } from "./format.js";

/** What differs, and how it is in each of two parts, if that can be shown. */
export type Difference = readonly [what: string, first?: string, second?: string];

const MAX_SHOWN = 80;
const LAYOUT: readonly (keyof TableOptions)[] = ["long", "dropEmpty", "smooth", "hotSpots"];

export function differenceOfZones(first: ZoneDescription, second: ZoneDescription): Difference | undefined {
  for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
    const [a, b] = [first[key], second[key]];
    if (key === "hints" || isSame(a, b)) continue;
    const what = `the zones' ${key.replace(/crs$/i, " CRS").trim()}`;
    if (/crs$/i.test(key) && typeof a === "string" && typeof b === "string") {
      const [one, other] = [parseCRS(a), parseCRS(b)];
      if (equalsIgnoreMetadata(one, other)) continue;
      return [what, ...[one, other].map((crs) => crs.id ?? crs.toProjString())] as [string, string, string];
    }
    const shown = [show(a), show(b)];
    if (shown.every(({ length }) => length <= MAX_SHOWN)) return [what, shown[0], shown[1]];
    if (!Array.isArray(a) || !Array.isArray(b))
      return [what, a === undefined ? "none" : "one", b === undefined ? "none" : "one"];
    if (a.length !== b.length) return [`the number of ${what}`, showNumber(a.length), showNumber(b.length)];
    return [`number ${a.findIndex((item, i) => !isSame(item, b[i])) + 1} of ${what}`];
  }
}

/** What `settled` says of the layout holds for all parts, whatever they say. */
export function differenceOfRequests(first: Request, second: Request, settled: TableOptions): Difference | undefined {
  const traitsOf = ({ statistics, by, measure, layout }: Request): [string, string][] => [
    ["their statistics", statistics.map(showStatistic).join(", ") || "none"],
    ['the "by" option', show(by?.text)],
    ['the "measure" option', measure],
    ...LAYOUT.map((key): [string, string] => [`the "${key}" option`, show(settled[key] ?? layout[key])]),
  ];
  const others = traitsOf(second);
  return traitsOf(first)
    .map(([what, text], i): Difference => [what, text, others[i][1]])
    .find(([, a, b]) => a !== b);
}

function showStatistic({ name, kind, field, percent }: StoredStatistic): string {
  const word = percent === undefined ? kind : percent === 50 ? "median" : `p${percent}`;
  const text = field === undefined ? word : `${word}:${field}`;
  return name === text.replace(":", "_") ? text : `${text} as ${name}`;
}

function show(value: unknown): string {
  if (value === undefined || value === false) return "none";
  return value === true ? "set" : typeof value === "string" ? value : JSON.stringify(value);
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
