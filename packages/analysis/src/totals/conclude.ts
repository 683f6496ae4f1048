import type { FeatureContent } from "@geo/feature";
import { ReferencedEnvelope } from "@geo/referencing";
import { countOf, describeMisplacement } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { describeNeighborhoods, type NeighborhoodOptions } from "../neighborhood/neighborhood.js";
import { createRuler } from "../share/ellipsoid-ruler.js";
import type { SharingRules } from "../share/sharer.js";
import { KINDS } from "../statistics/kinds.js";
import type { StatisticPlan } from "../statistics/statistic.js";
import type { Zones } from "../zones/zones.js";
import type { DataFacts } from "./data-facts.js";
import { INPUT, OUTSIDE, REPEATED, type RunningTotals } from "./running-totals.js";
import { type Results, tabulate } from "./table.js";
import { type Balance, type Counts, createCounts, kindsIn, summarize, toTally } from "./tally.js";
import type { TotalsReport } from "./totals.js";
import { explainMiss, warnOfDistortion, warnOfFaults } from "./warnings.js";

/** A cover is over 1 by more than rounding. */
const FULL = 1 + 1e-6;

/** How to lay out totals. */
export interface TableOptions extends NeighborhoodOptions {
  /** Leaves out the zones that nothing lies in. Kept, they have counts, sums and measures of 0, and null for the rest. */
  readonly dropEmpty?: boolean | undefined;
  /** With `by`, gives a row for each zone and value, in place of a column for each value. */
  readonly long?: boolean | undefined;
}

/** Finished totals, and the counts behind their tally. */
export interface Conclusion extends TotalsReport {
  readonly content: FeatureContent;
  readonly counts: Readonly<Record<string, number>>;
}

export function conclude(
  zones: Zones,
  totals: RunningTotals,
  { measure, by, eachPoint }: SharingRules,
  data: DataFacts,
  { dropEmpty = false, long = false, smooth, hotSpots }: TableOptions,
): Conclusion {
  const { schema: type, noun } = zones;
  const { plans } = totals.statistics;
  const counts = { ...createCounts(), ...totals.counts };
  checkKinds(plans, counts);
  const hasShapes = counts.lines + counts.polygons > 0;
  const outcomes = totals.statistics.finish(
    totals.size,
    data.holdsShapes || hasShapes || (!eachPoint && counts.extraPoints > 0),
  );
  const warnings = [
    ...warnOfFaults(counts, totals.examples),
    ...new Set(outcomes.flatMap(({ warning }) => warning ?? [])),
  ];

  let ascending: Float64Array | undefined;
  const hit = (): Float64Array => {
    ascending ??= totals.keys();
    return ascending;
  };
  // Hot spots are found among all the cells, so the empty ones count towards the limit.
  const list = zones.list(hit, { dropEmpty: dropEmpty && !hotSpots });
  const results = plans.map(({ name, kind }, i): Results => {
    const { binding, value } = outcomes[i];
    const result = { name, binding, value: (key: number, group: number) => value(totals.find(key, group)) };
    return kind === "cover" ? toCover(result, zones, totals, measure, warnings) : result;
  });
  const groupCount = totals.groups?.values.length ?? 1;
  results.push(...describeNeighborhoods(list, results, { smooth, hotSpots }, groupCount, warnings));
  const { content, names } = tabulate(list, hit, totals, results, { type: list.schema ?? type, by, long, dropEmpty });

  if (measure === "planar" && hasShapes && plans.some(({ kind }) => KINDS[kind].isWeighted || KINDS[kind].isKept)) {
    warnings.push(...warnOfDistortion(type.crs, list, totals, counts));
  }
  if (counts.repeated > 0) warnings.push(`Some ${noun}s overlap, and what lies in several counts in each`);
  if (totals.size === 0 && counts.outside + counts.outsideDomain > 0 && totals.missed.every(Number.isFinite)) {
    const misplaced = describeMisplacement(ReferencedEnvelope.fromBBox(totals.missed, data.crs));
    if (misplaced && !totals.examples.misplaced) warnings.push(misplaced);
    if (!eachPoint) warnings.push(explainMiss(zones, totals.missed, data.crs, data.isCRSAssumed));
  }
  const remarks = zones.remark?.(counts);
  const inZones = (plan: StatisticPlan): number => outcomes[plans.indexOf(plan)].total?.() ?? 0;
  return {
    content,
    counts,
    columns: names,
    isLong: by !== undefined && long,
    ...account(zones, totals, counts, balancesOf(totals, inZones)),
    notes: remarks?.notes ?? [],
    warnings: [...(remarks?.warnings ?? []), ...warnings],
  };
}

/** What can be said of totals that are not finished. */
export function accountSoFar(
  zones: Zones,
  totals: RunningTotals,
): Pick<TotalsReport, "tally" | "summary" | "warnings"> {
  const counts = { ...createCounts(), ...totals.counts };
  return { ...account(zones, totals, counts, balancesOf(totals)), warnings: warnOfFaults(counts, totals.examples) };
}

function account(
  { schema, noun }: Zones,
  { statistics }: RunningTotals,
  counts: Counts,
  balances: Record<string, Balance>,
): Pick<TotalsReport, "tally" | "summary"> {
  const units = new Map(
    statistics.plans.map(({ name, kind }) => [
      name,
      (schema.crs && ["", " m", " m²"][KINDS[kind].measures ?? 0]) ?? "",
    ]),
  );
  return { tally: toTally(counts, balances), summary: summarize(counts, balances, noun, units) };
}

function checkKinds(plans: readonly StatisticPlan[], counts: Counts): void {
  const kinds = kindsIn(counts).map((kind) => `${kind}s`);
  for (const { name, kind } of plans) {
    const { isWeighted, measures } = KINDS[kind];
    const wanted = measures === 1 ? "lines" : "polygons";
    const refuse = (reason: string): Error => new AnalysisError("INVALID_STATISTIC", `Statistic ${name}: ${reason}`);
    if (isWeighted && kinds.length > 1) {
      throw refuse(
        `the data mixes ${kinds.join(" and ")}, whose weights cannot be compared; total each kind by itself`,
      );
    }
    if (measures && kinds.length > 0 && !kinds.includes(wanted)) {
      throw refuse(`the ${kind} is that of ${wanted}, but the data has only ${kinds.join(" and ")}`);
    }
  }
}

/** Without the totals over the zones, all that did not fall outside is taken to be in them. */
function balancesOf(totals: RunningTotals, inZones?: (plan: StatisticPlan) => number): Record<string, Balance> {
  const ledger = totals.ledger.finish(REPEATED + 1, true);
  const entries = totals.ledger.plans.map((plan, i): [string, Balance] => {
    const [input, outside, repeated] = [INPUT, OUTSIDE, REPEATED].map((slot) => ledger[i].value(slot) as number);
    return [plan.name, { input, inside: inZones ? inZones(plan) - repeated : input - outside, outside, repeated }];
  });
  return Object.fromEntries(entries);
}

/** Areas over their zones' own. */
function toCover(
  areas: Results,
  zones: Zones,
  totals: RunningTotals,
  measure: SharingRules["measure"],
  warnings: string[],
): Results {
  const ruler = createRuler(zones.schema.crs, measure);
  const value = (key: number, group: number): number => {
    const area = areas.value(key, group) as number;
    return area === 0 ? 0 : area / zones.finder.areaOf(key, ruler);
  };
  const { keys, groups } = totals.rows();
  const crowded = new Set(keys.filter((key, i) => value(key, groups?.indices[i] ?? 0) > FULL));
  if (crowded.size > 0) {
    warnings.push(
      `${areas.name} is above 1 in ${countOf(crowded.size, zones.noun)}, since the data's polygons overlap`,
    );
  }
  return { ...areas, value };
}
