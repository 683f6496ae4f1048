import { checkKind } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { NUMBERS } from "../statistics/kinds.js";
import type { Results } from "../totals/table.js";
import type { ZoneList } from "../zones/zones.js";
import { findHotSpots } from "./hot-spots.js";

/** A square has 40,000 others within this many steps. */
export const MAX_STEPS = 100;

/** What to work out from each cell and those around it. Empty cells take part, whether or not they are dropped. */
export interface NeighborhoodOptions {
  /** Adds `smooth_NAME` for each statistic that is a number: its mean over the cells within so many steps. */
  readonly smooth?: number | undefined;
  /** Adds `gi_z`, `gi_p` and `gi_class` for the last statistic: Getis-Ord Gi* over `smooth` steps, or else one. */
  readonly hotSpots?: boolean | undefined;
}

/** Refuses, before any data is read, what cannot be done. */
export function checkNeighborhood({ smooth, hotSpots }: NeighborhoodOptions, areCells: boolean): void {
  if (smooth !== undefined) checkKind("smooth", smooth, "a number");
  if (smooth !== undefined && !(Number.isInteger(smooth) && smooth >= 1 && smooth <= MAX_STEPS)) {
    const message = `The "smooth" option is a whole number of steps from 1 to ${MAX_STEPS}, not ${smooth}`;
    throw new AnalysisError("INVALID_OPTION", message, { option: "smooth" });
  }
  const option = smooth !== undefined ? "smooth" : hotSpots ? "hotSpots" : undefined;
  if (option && !areCells) {
    throw new AnalysisError("INVALID_OPTION", `The "${option}" option is for grids and cell systems`, { option });
  }
}

/** The columns that follow the statistics. Each group of `by` is a map of its own. */
export function describeNeighborhoods(
  zones: ZoneList,
  statistics: readonly Results[],
  options: NeighborhoodOptions,
  groupCount: number,
  warnings: string[],
): Results[] {
  const { smooth, hotSpots } = options;
  if (smooth === undefined && !hotSpots) return [];
  checkNeighborhood(options, zones.neighborhoods !== undefined);
  const around = rememberLast(zones.neighborhoods?.(smooth ?? 1) as (key: number) => readonly number[]);
  const results: Results[] = [];
  for (const statistic of smooth === undefined ? [] : statistics) {
    if (NUMBERS.includes(statistic.binding)) results.push(smoothed(statistic, around));
    else warnings.push(`${statistic.name} is a ${statistic.binding}, so it is not smoothed`);
  }
  if (!hotSpots) return results;
  const last = statistics.at(-1);
  if (last === undefined || !NUMBERS.includes(last.binding)) {
    const found = last ? `${last.name} is a ${last.binding}` : "there is none";
    const message = `The "hotSpots" option needs the last statistic to be a number, but ${found}`;
    throw new AnalysisError("INVALID_STATISTIC", message, { option: "hotSpots" });
  }
  return [...results, ...findHotSpots(last, zones, around, groupCount, warnings)];
}

function smoothed(statistic: Results, around: (key: number) => readonly number[]): Results {
  const value = (key: number, group: number): number | null => {
    let [sum, count] = [0, 0];
    for (const other of around(key)) {
      const term = statistic.value(other, group);
      if (term === null) continue;
      sum += Number(term);
      count++;
    }
    return count === 0 ? null : sum / count;
  };
  return { name: `smooth_${statistic.name}`, binding: "Double", value };
}

/** The columns of a row ask for the same cell in turn. */
function rememberLast(around: (key: number) => readonly number[]): (key: number) => readonly number[] {
  let [last, keys]: [number, readonly number[]] = [-1, []];
  return (key) => {
    if (key !== last) [last, keys] = [key, around(key)];
    return keys;
  };
}
