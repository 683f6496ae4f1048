import { countOf, showNumber } from "@geo/referencing/internal";

/** What became of a sum, a length or an area. `input` is `inside + outside`, and the column adds up to `inside + repeated`. */
export interface Balance {
  readonly input: number;
  readonly inside: number;
  /** With the values of features that have no place or no extent. */
  readonly outside: number;
  /** What counts again where zones overlap. */
  readonly repeated: number;
}

/** What became of the data. `features` is the sum of the five counts after it. */
export interface Tally {
  readonly features: number;
  /** Those with some part in a zone. */
  readonly counted: number;
  /** Those with no part in any. */
  readonly outside: number;
  /** Those that have no place in the zones' CRS, or are no place at all, like latitude 95. */
  readonly outsideDomain: number;
  readonly withoutGeometry: number;
  /** Lines of no length, and polygons of no area. */
  readonly withoutExtent: number;
  /** Of `counted`, those with some part in no zone. */
  readonly partlyOutside: number;
  /** Polygons that were invalid. */
  readonly repaired: number;
  /** For each sum, length and area, by its name. */
  readonly balances: Readonly<Record<string, Balance>>;
}

/** `points`, `lines` and `polygons` count features. `extraPoints` are those of MultiPoints after the first of each. */
export type Counts = Record<
  Exclude<keyof Tally, "balances"> | "points" | "lines" | "polygons" | "extraPoints" | "repeated",
  number
>;

export function createCounts(): Counts {
  // biome-ignore format: a table
  return {
    features: 0, counted: 0, outside: 0, outsideDomain: 0, withoutGeometry: 0, withoutExtent: 0, partlyOutside: 0,
    repaired: 0, points: 0, lines: 0, polygons: 0, extraPoints: 0, repeated: 0,
  };
}

export function toTally(counts: Counts, balances: Tally["balances"]): Tally {
  const { features, counted, outside, outsideDomain, withoutGeometry, withoutExtent, partlyOutside, repaired } = counts;
  return {
    features,
    counted,
    outside,
    outsideDomain,
    withoutGeometry,
    withoutExtent,
    partlyOutside,
    repaired,
    balances,
  };
}

/** The kinds of geometry that the data has. */
export function kindsIn({ points, lines, polygons }: Counts): string[] {
  return Object.entries({ point: points, line: lines, polygon: polygons }).flatMap(([kind, count]) =>
    count > 0 ? [kind] : [],
  );
}

/** What was counted and what was left out, and then each balance. `units` has those of the measures. */
export function summarize(
  counts: Counts,
  balances: Tally["balances"],
  noun: string,
  units: ReadonlyMap<string, string>,
): string {
  const kinds = kindsIn(counts);
  const things = (count: number): string =>
    countOf(count, kinds.length === 1 && counts.extraPoints === 0 ? kinds[0] : "feature");
  const reasons = [
    [counts.outside, `outside the ${noun}s`],
    [counts.outsideDomain, "outside the CRS's domain"],
    [counts.withoutGeometry, "without usable coordinates"],
    [counts.withoutExtent, "without length or area"],
  ] as const;
  const left = reasons.filter(([count]) => count > 0).map(([count, reason]) => `${things(count)} ${reason}`);
  const partly = counts.partlyOutside > 0 ? `, ${showNumber(counts.partlyOutside)} of them only in part` : "";
  const sentences = Object.entries(balances).map(([name, { input, inside, outside, repeated }]) => {
    const show = (value: number): string => showNumber(value) + (units.get(name) ?? "");
    const again = repeated === 0 ? "" : `; ${show(repeated)} counts again where ${noun}s overlap`;
    return `${name}: of ${show(input)}, ${show(inside)} is in the ${noun}s and ${show(outside)} outside${again}`;
  });
  const first = `Totalled ${things(counts.counted)}${partly}; ${left.length === 0 ? "none left out" : `left out ${left.join(", ")}`}`;
  return [first, ...sentences].join(". ");
}
