import { checkOptionNames } from "@geo/referencing";
import type { FeatureBatch } from "../../batch/feature-batch.js";
import type { SimpleFeatureCollection } from "../../collection/feature-collection.js";
import type { FeaturesLike, ScanHints } from "../feature-source.js";
import { originOf } from "../query/origin.js";
import { runQuery } from "../query/run-query.js";
import type { Query } from "../query.js";
import { toCollection } from "../to-collection.js";
import { type BatchContent, type Flow, withBatches, withFeatures } from "./content.js";
import { mapFlow, queryFlow } from "./query-flow.js";

/** A collection as it is now, as batches. They are made of features only from where its origin is not known. */
export function flowOf(collection: SimpleFeatureCollection): Flow {
  const origin = originOf(collection);
  if (!origin)
    return withBatches({ schema: collection.schema, scan: () => collection, bounds: () => collection.getBounds() });
  if ("current" in origin) return flowOf(origin.current());
  if ("filter" in origin) return queryFlow(flowOf(origin.features), { filter: origin.filter });
  if ("mapping" in origin) return mapFlow(flowOf(origin.features), origin.mapping);
  return queryFlow(withBatches(origin.content), origin.query);
}

/** One synchronous pass over features, in batches. Attributes other than `properties`, if given, may be null. */
export function readBatches(
  features: FeaturesLike,
  options: Pick<ScanHints, "properties"> = {},
): Iterable<FeatureBatch> {
  checkOptionNames(options, ["properties"]);
  const { properties } = options;
  return flowOf(toCollection(features)).scanBatches({ properties }) as Iterable<FeatureBatch>;
}

/** A query of a collection. It goes to the content beneath, with all its shortcuts, where nothing lies between. */
export function queryCollection(collection: SimpleFeatureCollection, query: Query): SimpleFeatureCollection {
  if (isEverything(query)) return collection;
  const origin = originOf(collection);
  if (origin && "current" in origin) return queryCollection(origin.current(), query);
  if (origin && "content" in origin && isEverything(origin.query)) return runQuery(origin.content, query);
  const flow = flowOf(collection);
  const content = withFeatures({ ...(flow as BatchContent), count: undefined, bounds: () => collection.getBounds() });
  return runQuery(content, query);
}

function isEverything(query: Query): boolean {
  return Object.values(query).every((value) => value === undefined);
}
