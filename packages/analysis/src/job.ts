import { createRecipe, followRecipe, type Job, type Maker, type Recipe, toRecipeCRS } from "@geo/feature/internal";
import { type CoordinateReferenceSystem, parseCRS } from "@geo/referencing";
import type { Route } from "./share/placement.js";
import { Sharer, type SharingRules } from "./share/sharer.js";
import type { StatisticPlan } from "./statistics/statistic.js";
import { type PartialTotals, RunningTotals } from "./totals/running-totals.js";
import type { ZoneFinder } from "./zones/zones.js";

/** All that a thread needs to total a part. CRSs are text. */
export interface TotalsJob extends Omit<Route, "source" | "target"> {
  readonly zones: Recipe<ZoneFinder>;
  readonly crs: string | undefined;
  readonly source: string | undefined;
  readonly target: string | undefined;
  readonly rules: SharingRules;
  readonly statistics: readonly StatisticPlan[];
}

/** On the thread that wrote a recipe, the zones need not be made again. */
const originals = new WeakMap<TotalsJob, Sharer>();

/** Makes the job that totals each part of some data. */
export const totaller: Maker<TotalsJob, Job<PartialTotals>> = {
  name: "@geo/analysis:totals",
  url: import.meta.url,
  async make(job: TotalsJob): Promise<Job<PartialTotals>> {
    const [crs, source, target] = [job.crs, job.source, job.target].map((text) => (text ? parseCRS(text) : undefined));
    const sharer =
      originals.get(job) ?? new Sharer(await followRecipe(job.zones), crs, { ...job, source, target }, job.rules);
    return {
      start(type) {
        const totals = new RunningTotals(job.statistics, job.rules.by !== undefined);
        sharer.start(type, totals);
        return {
          add: (batch) => sharer.add(batch),
          finish(): PartialTotals {
            sharer.finish();
            return totals.toPartial();
          },
        };
      },
    };
  },
};

/** The recipe for what a sharer does. */
export function totalsRecipe(
  sharer: Sharer,
  crs: CoordinateReferenceSystem | undefined,
  route: Route,
  rest: Pick<TotalsJob, "zones" | "rules" | "statistics">,
): Recipe<Job<PartialTotals>> {
  const [own, source, target] = [crs, route.source, route.target].map((each) => each && toRecipeCRS(each));
  const job = { ...route, ...rest, crs: own, source, target };
  originals.set(job, sharer);
  return createRecipe(totaller, job);
}
