import type { AnyFeatures, AsyncFeatureSource } from "@geo/feature";
import { toRecipeCRS } from "@geo/feature/internal";
import { type CRSTransform, checkOptionNames } from "@geo/referencing";
import { checkKind, describeDatumShift } from "@geo/referencing/internal";
import { type AggregateOptions, checkRequest, openZones } from "../aggregate.js";
import { Aggregation } from "../aggregation.js";
import { AnalysisError } from "../analysis-error.js";
import { settleBlanks } from "../blank-data.js";
import { needsPlace } from "../route.js";
import type { Statistics } from "../statistics/statistic.js";
import { crsOfData, describeAssumptions, factsOf } from "../totals/data-facts.js";
import { type PartialTotals, RunningTotals } from "../totals/running-totals.js";
import type { ZoneSource, Zones } from "../zones/zones.js";
import { checksumOf } from "./checksum.js";
import type { PartialInput, Request, StoredInput, StoredOperation } from "./format.js";
import { checkStorable, PartialTable, type StorableZones, zonesToText } from "./partial-table.js";
import { toAccount, toStored } from "./states.js";
import { toRows } from "./write-rows.js";

/** How to total some of the data. The options that lay out the result are kept for the merge. */
export interface PartialOptions extends AggregateOptions {
  /** What each source of the data is, in the same order. By default it is known by its type's name and its totals. */
  readonly inputs?: readonly PartialInput[] | undefined;
}

/**
 * `aggregate` for some of the data. `mergeTotals` joins such parts, from any number of runs or machines, to the result
 * of a single run.
 *
 * @example
 * const parts = await Promise.all(days.map((day) => aggregatePartial(districts, day, { fare: { mean: "fare" } })));
 * const totals = await mergeTotals(parts);
 */
export async function aggregatePartial(
  zones: ZoneSource | AnyFeatures,
  data: AnyFeatures | readonly AnyFeatures[],
  statistics: Statistics = { count: "count" },
  options: PartialOptions = {},
): Promise<PartialTable> {
  const given = checkRequest(zones, data, options, ["inputs"]);
  const named = checkInputs(options.inputs, given);
  const opened = await openZones(zones, options);
  checkStorable(opened);
  const zonesText = zonesToText(opened);
  const sources = await settleBlanks(given, statistics, options, true);
  const types = sources.flatMap((source) => source?.schema ?? []);
  const whole = new Aggregation(opened, types, statistics, options);
  const own = whole.statistics.find(({ reducer }) => reducer);
  if (own) throw new AnalysisError("INVALID_STATISTIC", `Statistic ${own.name}: a reducer's totals cannot be merged`);
  for (const source of sources) if (source) checkOperationIsFixed(source, opened, options);

  const totals = new RunningTotals(whole.statistics, options.by !== undefined);
  const inputs: StoredInput[] = [];
  const operations = new Map<string, StoredOperation>();
  const warnings = new Set(describeAssumptions(opened, types));
  let done = 0;
  for (const [i, source] of sources.entries()) {
    let transform: CRSTransform | undefined;
    const onTransform = (found: CRSTransform): void => {
      transform = found;
      options.reprojection?.onTransform?.(found);
    };
    const sharing = { ...options, reprojection: { ...options.reprojection, onTransform } };
    const one = new Aggregation(opened, source ? [source.schema] : types, statistics, sharing);
    const before = done;
    const onProgress: PartialOptions["onProgress"] = (progress) => {
      done = before + progress.done;
      options.onProgress?.({ done, total: sources.length === 1 ? progress.total : undefined });
    };
    if (source) await one.add(source, { threads: options.threads, signal: options.signal, onProgress });
    const partial = one.toPartial();
    const { features = 0 } = partial.counts;
    const fingerprint = named[i].fingerprint ?? fingerprintOf(partial, toStored(one, options.by), opened);
    inputs.push({ ...named[i], fingerprint, features });
    totals.merge(partial);
    const crs = source && crsOfData(opened, source.schema);
    if (!transform || !crs || features === 0) continue;
    operations.set(toRecipeCRS(crs), describeOperation(toRecipeCRS(crs), transform));
    for (const warning of opened.checkTransform?.(transform) ?? []) warnings.add(warning);
  }

  const { long, dropEmpty, smooth, hotSpots } = options;
  const facts = factsOf(opened, types);
  return new PartialTable(opened, zonesText, totals, {
    ...toStored(whole, options.by),
    measure: whole.rules.measure,
    layout: { long: long || undefined, dropEmpty: dropEmpty || undefined, smooth, hotSpots: hotSpots || undefined },
    inputs,
    operations: [...operations.values()],
    data: { ...facts, crs: facts.crs && toRecipeCRS(facts.crs) },
    warnings: [...warnings],
  });
}

function checkInputs(
  inputs: PartialOptions["inputs"],
  sources: readonly AsyncFeatureSource[],
): readonly PartialInput[] {
  if (inputs === undefined) return sources.map(({ schema }) => ({ name: schema.typeName }));
  checkKind("inputs", inputs, "an array");
  if (inputs.length !== sources.length) {
    const message = `The "inputs" option needs one for each source of the data: ${sources.length}, not ${inputs.length}`;
    throw new AnalysisError("INVALID_OPTION", message, { option: "inputs" });
  }
  for (const input of inputs) {
    checkKind("inputs[…].name", input?.name, "text");
    checkOptionNames(input, ["name", "fingerprint", "layer", "filter"], AnalysisError);
    for (const [key, text] of Object.entries(input))
      if (text !== undefined) checkKind(`inputs[…].${key}`, text, "text");
  }
  return inputs;
}

/** Cells without a region get the datum operation for where the data lies, which would differ from part to part. */
function checkOperationIsFixed({ schema }: AsyncFeatureSource, zones: Zones, options: PartialOptions): void {
  const crs = crsOfData(zones, schema);
  if (!needsPlace(crs, zones, options.reprojection ?? {})) return;
  const problem = `The datum operation from ${crs} to ${zones.schema.crs} would be chosen for where this part's data lies`;
  const remedy = 'Fix it for all parts with the "areaOfInterest" or "operation" option, or give the cells a region';
  throw new AnalysisError("INVALID_OPTION", `${problem}. ${remedy}`, { option: "areaOfInterest" });
}

function describeOperation(crs: string, transform: CRSTransform): StoredOperation {
  const name = transform.operations.map((operation) => operation.name).join(" + ") || "none";
  return { crs, name, warnings: describeDatumShift(transform).warnings };
}

function fingerprintOf(
  partial: PartialTotals,
  request: Pick<Request, "statistics" | "by">,
  zones: StorableZones,
): string {
  const { counts, balances, missed } = toAccount(partial);
  return checksumOf([JSON.stringify([counts, balances, missed])], toRows(partial, request, zones.addressing).batches());
}
