import type { AsyncFeatureSource, FeaturesLike, SimpleFeatureType, TaskOptions } from "@geo/feature";
import { readBatches } from "@geo/feature/batch";
import { checkTaskOptions, type Recipe, runJob, toCollection } from "@geo/feature/internal";
import { type CoordinateReferenceSystem, ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { AnalysisError } from "./analysis-error.js";
import { totalsRecipe } from "./job.js";
import { type DatumOptions, needsPlace, planRoute } from "./route.js";
import type { MeasureKind } from "./share/ruler.js";
import { Sharer, type SharingRules } from "./share/sharer.js";
import { KINDS } from "./statistics/kinds.js";
import { planStatistics } from "./statistics/plan-statistics.js";
import type { StatisticPlan, Statistics } from "./statistics/statistic.js";
import { type Conclusion, conclude, type TableOptions } from "./totals/conclude.js";
import { crsOfData, describeAssumptions, factsOf } from "./totals/data-facts.js";
import { planGroups } from "./totals/groups.js";
import { type Accumulators, type PartialTotals, RunningTotals } from "./totals/running-totals.js";
import { checkNames } from "./totals/table.js";
import type { ZoneFinder, Zones } from "./zones/zones.js";

/** How to share out data. */
export interface SharingOptions {
  /** A field, or a CQL expression such as `year(time)`. Each of its values gets totals of its own. */
  readonly by?: string | undefined;
  /**
   * How lines and polygons are weighed and measured. By default `"planar"` in a projected CRS, but `"ellipsoid"` in
   * longitude and latitude and in a CRS that was chosen for the grid.
   */
  readonly measure?: MeasureKind | undefined;
  /** How data in another CRS is transformed. */
  readonly reprojection?: DatumOptions | undefined;
}

/** How to read data. Progress counts its rows. */
export interface ThreadOptions extends TaskOptions {
  /** By default all cores for a large file, and one for anything else. The results are the same for any number. */
  readonly threads?: number | undefined;
}

/** The steps of `aggregate`: check the request against the data's types, add data or other totals, and finish. */
export class Aggregation {
  readonly statistics: readonly StatisticPlan[];
  readonly rules: SharingRules;
  readonly #zones: Zones;
  readonly #types: readonly SimpleFeatureType[];
  readonly #reprojection: DatumOptions;
  readonly #totals: RunningTotals;
  /** What the zones say of the transforms. */
  readonly #doubts = new Set<string>();
  #recipe: Recipe<ZoneFinder> | undefined;
  /** The rows of the sources that are finished. */
  #done = 0;

  constructor(
    zones: Zones,
    types: readonly SimpleFeatureType[],
    statistics: Statistics,
    options: SharingOptions & Pick<SharingRules, "eachPoint"> = {},
  ) {
    checkKind("zones.schema", zones?.schema, ["a feature type", "attributeDescriptors"]);
    checkKind("zones.finder", zones.finder, ["a finder", "keyAt"]);
    checkKind("types", types, "an array");
    for (const type of types) checkKind("type", type, ["a feature type", "attributeDescriptors"]);
    checkKind("options", options, "an object");
    const { by, measure, reprojection = {}, eachPoint } = options;
    checkKind("reprojection", reprojection, "an object");
    const bare = types.find((type) => type.geometryDescriptor === undefined);
    if (bare) throw new AnalysisError("INVALID_DATA", `${bare.typeName} has no geometry`);
    this.statistics = planStatistics(statistics, types);
    this.rules = {
      measure: chooseMeasure(zones, measure, this.statistics),
      by: by === undefined ? by : planGroups(by, types),
      eachPoint,
    };
    if (by === undefined)
      checkNames(
        zones.schema,
        this.statistics.map(({ name }) => ({ name, origin: `the statistic ${name}` })),
      );
    this.#zones = zones;
    this.#types = types;
    this.#reprojection = {
      ...reprojection,
      onTransform: (transform) => {
        for (const warning of zones.checkTransform?.(transform) ?? []) this.#doubts.add(warning);
        reprojection.onTransform?.(transform);
      },
    };
    this.#totals = new RunningTotals(this.statistics, by !== undefined);
  }

  /** Adds features of one of the types, on as many threads as it can use. */
  async add(source: AsyncFeatureSource, reading: ThreadOptions = {}): Promise<void> {
    checkKind("source", source, ["an asynchronous source", "batches"]);
    checkTaskOptions(reading);
    const { threads, signal, onProgress } = reading;
    const { schema } = source;
    const [zones, crs, before] = [this.#zones, crsOfData(this.#zones, schema), this.#done];
    const looks = !source.isReadOnce && needsPlace(crs, zones, this.#reprojection);
    const place = looks ? await source.getBounds(undefined, { signal }) : undefined;
    const { route, usesGrids } = planRoute(crs, zones, this.#reprojection, place && withCRS(place, crs));
    const sharer = new Sharer(zones.finder, zones.schema.crs, route, this.rules);
    const options: Parameters<typeof runJob>[2] = {
      ...{ properties: this.#propertiesOf(schema), signal },
      onProgress: ({ done, total }) => {
        this.#done = before + done;
        onProgress?.({ done: this.#done, total: this.#types.length === 1 ? total : undefined });
      },
    };
    const canTravel = zones.recipe && !usesGrids && !this.statistics.some(({ reducer }) => reducer);
    if (canTravel && source.getParts(options)) {
      this.#recipe ??= zones.recipe?.() as Recipe<ZoneFinder>;
      const { rules, statistics } = this;
      const job = totalsRecipe(sharer, zones.schema.crs, route, { zones: this.#recipe, rules, statistics });
      for await (const part of runJob(source, job, { ...options, threads })) this.merge(part);
    } else {
      sharer.start(schema, this.#totals);
      for await (const batch of source.batches({ ...options, lends: true })) sharer.add(batch);
      sharer.finish();
    }
  }

  /** Adds features without waiting, so `signal` is seen only if `onProgress` or a reducer aborts it. */
  addNow(features: FeaturesLike, options: TaskOptions = {}): void {
    checkTaskOptions(options);
    const { signal, onProgress } = options;
    const { schema } = toCollection(features);
    const { route } = planRoute(crsOfData(this.#zones, schema), this.#zones, this.#reprojection);
    const sharer = new Sharer(this.#zones.finder, this.#zones.schema.crs, route, this.rules);
    sharer.start(schema, this.#totals);
    for (const batch of readBatches(features, { properties: this.#propertiesOf(schema) })) {
      sharer.add(batch);
      this.#done += batch.scanned;
      onProgress?.({ done: this.#done });
      signal?.throwIfAborted();
    }
    sharer.finish();
  }

  /** Adds totals that were made with the same zones, statistics and rules, of which it checks only the shape. */
  merge(partial: PartialTotals): void {
    checkShape(partial, this.#totals);
    this.#totals.merge(partial);
  }

  toPartial(): PartialTotals {
    return this.#totals.toPartial();
  }

  /** Nothing may be added after this. */
  finish(options: TableOptions = {}): Conclusion {
    checkKind("options", options, "an object");
    const conclusion = conclude(this.#zones, this.#totals, this.rules, factsOf(this.#zones, this.#types), options);
    const assumptions = describeAssumptions(this.#zones, this.#types);
    return {
      ...conclusion,
      warnings: [...(this.#zones.warnings ?? []), ...assumptions, ...this.#doubts, ...conclusion.warnings],
    };
  }

  #propertiesOf(type: SimpleFeatureType): string[] | undefined {
    if (this.statistics.some(({ reducer }) => reducer)) return undefined;
    const fields = this.statistics.flatMap(({ field }) => field ?? []);
    return [
      ...new Set([type.getDescriptor(type.geometryIndex).localName, ...fields, ...(this.rules.by?.fields ?? [])]),
    ];
  }
}

function checkShape(partial: PartialTotals, totals: RunningTotals): void {
  checkKind("partial.keys", partial?.keys, "iterable");
  const { groups, states, ledger, counts, examples } = partial;
  checkKind("partial.counts", counts, "an object");
  checkKind("partial.examples", examples, "an object");
  const fits = (some: PartialTotals["states"], { plans }: Accumulators): boolean =>
    Array.isArray(some) && some.length === plans.length && some.every((state) => state?.columns !== undefined);
  const areGroupsAlike = totals.groups ? Array.isArray(groups?.values) : groups === undefined;
  if (areGroupsAlike && fits(states, totals.statistics) && fits(ledger, totals.ledger)) return;
  throw new AnalysisError("INVALID_DATA", "The partial totals are of other statistics or groups");
}

function withCRS(
  bounds: ReferencedEnvelope,
  crs: CoordinateReferenceSystem | undefined,
): ReferencedEnvelope | undefined {
  return bounds.isEmpty() ? undefined : ReferencedEnvelope.fromBBox(bounds.toBBox(), crs);
}

function chooseMeasure(
  zones: Zones,
  asked: MeasureKind | undefined,
  statistics: readonly StatisticPlan[],
): MeasureKind {
  const refuse = (message: string): Error => new AnalysisError("INVALID_OPTION", message, { option: "measure" });
  if (asked !== undefined && asked !== "planar" && asked !== "ellipsoid") {
    throw refuse(
      `The "measure" option is planar or ellipsoid, not ${typeof asked === "string" ? asked : typeof asked}`,
    );
  }
  const isLonLat = zones.schema.crs?.kind === "geographic";
  const metric = statistics.find(({ kind }) => KINDS[kind].measures && KINDS[kind].isKept);
  if (asked === "planar" && isLonLat && metric) {
    throw refuse(
      `A planar ${metric.kind} in longitude and latitude is not in metres; set the "measure" option to ellipsoid`,
    );
  }
  return asked ?? zones.measure ?? (isLonLat ? "ellipsoid" : "planar");
}
