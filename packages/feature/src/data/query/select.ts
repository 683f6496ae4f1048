import type { ReferencedEnvelope } from "@geo/referencing";
import { BatchBounds } from "../../batch/batch-bounds.js";
import type { FeatureBatch } from "../../batch/feature-batch.js";
import { boundsOfEach } from "../../collection/lazy-feature-collection.js";
import { unionOf } from "../../feature/feature.js";
import type { SimpleFeature } from "../../feature/simple-feature.js";
import type { FeatureContent } from "../feature-source.js";
import type { Flow } from "../flow/content.js";
import { scanPlan } from "../flow/scan-plan.js";
import { lookUp, type Plan, type Scan } from "./plan.js";
import { keep, page, retype, sortFirst } from "./steps.js";

/** The features of a plan, one by one. */
export function readPlan(plan: Plan<FeatureContent>): Iterable<SimpleFeature> {
  return plan.content.isBatched ? unbatch(plan) : readFeatures(plan, undefined);
}

export function countPlan(plan: Plan<FeatureContent>): number {
  if (plan.isNothing) return 0;
  const { content, test, end } = plan;
  let matches = test ? undefined : content.count?.();
  if (matches !== undefined) return plan.countOf(matches);
  matches = 0;
  if (content.isBatched) {
    for (const { length } of batchesOf({ ...plan, compare: undefined }, [])) matches += length;
    return matches;
  }
  for (const _ of match(plan, [])) if (++matches >= end) break;
  return plan.countOf(matches);
}

/** The bounds of a plan's features, by reading them. */
export function measurePlan(plan: Plan<FeatureContent>): ReferencedEnvelope {
  const box = new BatchBounds(plan.schema);
  if (!plan.content.isBatched) return unionOf(boundsOfEach(readFeatures(plan, box.properties)), plan.schema.crs);
  for (const batch of batchesOf(plan, box.properties)) box.add(batch);
  return box.bounds;
}

/** The features that may match. */
export function candidates(
  content: FeatureContent,
  { ids, hints }: Scan,
  names: readonly string[] | undefined,
): Iterable<SimpleFeature> {
  return ids ? lookUp(content, ids) : content.scan(hints(names));
}

/** Nothing here keeps a batch, and a feature has copies of its values. */
function batchesOf(plan: Plan<FeatureContent>, properties: readonly string[] | undefined): Iterable<FeatureBatch> {
  return scanPlan(plan as Plan<FeatureContent & Flow>, { properties, lends: true }) as Iterable<FeatureBatch>;
}

function* unbatch(plan: Plan<FeatureContent>): Generator<SimpleFeature, void> {
  const { check } = plan.content;
  for (const batch of batchesOf(plan, undefined)) {
    for (let row = 0; row < batch.length; row++) {
      yield batch.feature(row);
      check?.();
    }
  }
}

/** Attributes other than those wanted, if any are named, may be null. */
function readFeatures(plan: Plan<FeatureContent>, wanted: readonly string[] | undefined): Iterable<SimpleFeature> {
  const features = select(plan, plan.needs(wanted));
  return plan.indices ? retype(features, plan.schema, plan.indices) : features;
}

function select(plan: Plan<FeatureContent>, names: readonly string[] | undefined): Iterable<SimpleFeature> {
  const { content, test, compare, start, end } = plan;
  if (plan.isNothing) return [];
  if (compare) return page(sortFirst(match(plan, names), compare, end), start, end);
  if (!plan.isPaged) return match(plan, names);
  return !test && content.slice ? content.slice(start, end) : page(match(plan, names), start, end);
}

function match(plan: Plan<FeatureContent>, names: readonly string[] | undefined): Iterable<SimpleFeature> {
  const features = candidates(plan.content, plan, names);
  return plan.test ? keep(features, plan.test) : features;
}
