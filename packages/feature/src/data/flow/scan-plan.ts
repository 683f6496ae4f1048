import { toBatches } from "../../batch/adapters.js";
import type { FeatureBatch } from "../../batch/feature-batch.js";
import type { Probe } from "../../filter/evaluate/globe.js";
import type { ScanHints } from "../feature-source.js";
import { lookUp, type Plan } from "../query/plan.js";
import type { Batches, Flow } from "./content.js";
import { pipe } from "./drivers.js";
import { filterStep, pageStep, retypeStep, sortStep } from "./steps.js";

/** The batches of a plan. A step that it does not ask for is not in the pipeline at all. */
export function scanPlan(plan: Plan<Flow>, outer: ScanHints): Batches {
  const { content, test, compare, start, end, ids } = plan;
  if (plan.isNothing) return [];
  let batches: Batches;
  if (plan.isPaged && !test && !compare && content.sliceBatches) {
    batches = content.sliceBatches(start, end, hintsFor(plan, outer));
  } else {
    batches = ids ? toBatches(content.schema, lookUp(content, ids)) : scanCandidates(plan, outer);
    if (test) batches = pipe(batches, filterStep(test, plan.tested));
    if (compare) batches = pipe(batches, sortStep(content.schema, compare, end));
    if (plan.isPaged) batches = pipe(batches, pageStep(start, end));
  }
  return plan.indices ? pipe(batches, retypeStep(plan.schema, plan.indices)) : batches;
}

export function hintsFor(plan: Plan<Flow>, { properties, lends, signal, bbox }: ScanHints, probe?: Probe): ScanHints {
  const own = plan.hints(plan.needs(properties), probe);
  // Leaving features out would move a page, and other attributes may have another default geometry.
  const box = own.bbox ?? (plan.isPaged || plan.indices ? undefined : bbox);
  return { ...own, bbox: box, filter: plan.test && plan.filter, lends, signal };
}

/** Making the hints cannot wait, so the boxes that it would probe in asynchronous content are tried beforehand. */
function scanCandidates(plan: Plan<Flow>, outer: ScanHints): Batches {
  const { content } = plan;
  const probes = new Map<string, Batches>();
  const unprobed = hintsFor(plan, outer, (bbox) => {
    if (content.isReadOnce) return true;
    probes.set(String(bbox), content.scanBatches({ bbox, properties: [], signal: outer.signal }));
    return false;
  });
  const [first] = probes.values();
  if (first === undefined) return content.scanBatches(unprobed);
  if (!(Symbol.asyncIterator in first)) return content.scanBatches(hintsFor(plan, outer));

  async function* afterProbing(): AsyncGenerator<FeatureBatch, void> {
    const empty = new Set<string>();
    for (const [box, batches] of probes) if (await isEmpty(batches)) empty.add(box);
    yield* content.scanBatches(hintsFor(plan, outer, (bbox) => !empty.has(String(bbox))));
  }
  return afterProbing();
}

async function isEmpty(batches: Batches): Promise<boolean> {
  for await (const { length } of batches) if (length > 0) return false;
  return true;
}
