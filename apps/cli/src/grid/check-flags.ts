import type { Statistic } from "@geo/grid";
import { UsageError } from "../terminal/failure.js";
import type { GridFlags } from "./command.js";

/** A flag that would do nothing is refused, since its user expects something of it. */
const NEEDS: readonly [flags: readonly (keyof GridFlags)[], needs: string, isMet: (flags: GridFlags) => boolean][] = [
  [["layer", "where", "maskCrs"], "--mask", ({ mask }) => mask !== undefined],
  [["stat", "dropEmpty", "pointsLayer", "pointsWhere", "pointsCrs"], "--points", ({ points }) => points !== undefined],
  [["levels"], "--shape lines", ({ shape }) => shape === "lines"],
  [["points", "centers", "area"], "a shape other than lines", ({ shape }) => shape !== "lines"],
  [["orientation"], "--shape hexagon or triangle", ({ shape }) => shape === "hexagon" || shape === "triangle"],
];

export function checkFlags(flags: GridFlags): void {
  if ((flags.size ?? flags.area) === undefined) throw new UsageError("give the cells' --size or --area");
  if ((flags.bbox ?? flags.mask) === undefined) throw new UsageError("give the region as a --bbox or a --mask");
  for (const [names, needs, isMet] of NEEDS) {
    const given = names.find((name) => flags[name] !== undefined);
    if (given && !isMet(flags)) throw new UsageError(`the "${given}" option needs ${needs}`);
  }
}

/** "sum:population" becomes `{ sum_population: { sum: "population" } }`. */
export function parseStatistics(texts: readonly string[] = ["count"]): Record<string, Statistic> {
  const entries = texts.map((text): [string, Statistic] => {
    if (text === "count") return [text, text];
    const [, kind, field] = /^(count|sum|mean|min|max|distinct):(.+)$/s.exec(text) ?? [];
    if (field !== undefined) return [`${kind}_${field}`, { [kind]: field } as Statistic];
    throw new UsageError(`--stat is count, or sum, mean, min, max, distinct or count with :FIELD, not "${text}"`);
  });
  return Object.fromEntries(entries);
}
