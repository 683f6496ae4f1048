import { checkKind } from "@geo/referencing/internal";
import type { SimpleFeature } from "../feature/simple-feature.js";
import { SIMPLE_FEATURE, SIMPLE_TYPE } from "../kinds.js";
import { createPacer } from "../task.js";
import type { SimpleFeatureType } from "../type/simple-feature-type.js";
import { MAX_VERTICES } from "./batch-builder.js";
import { FeatureBatch } from "./feature-batch.js";

/** So few that they die young, which costs the garbage collector least. */
export const MAX_FEATURES = 512;

/** Features as batches, which are cut short where the features are large or slow to come. */
export function* toBatches(
  schema: SimpleFeatureType,
  features: Iterable<SimpleFeature>,
): Generator<FeatureBatch, void> {
  checkKind("schema", schema, SIMPLE_TYPE);
  checkKind("features", features, "iterable");
  let held: SimpleFeature[] = [];
  let vertices = 0;
  let pacer = createPacer();
  try {
    for (const feature of features) {
      if (feature?.featureType === undefined) checkKind("features[…]", feature, SIMPLE_FEATURE);
      vertices += feature.getDefaultGeometry()?.getNumPoints() ?? 0;
      if (held.push(feature) < MAX_FEATURES && vertices < MAX_VERTICES && !pacer.isDue()) continue;
      const batch = FeatureBatch.of(schema, held);
      [held, vertices] = [[], 0];
      yield batch;
      pacer = createPacer();
    }
  } catch (error) {
    if (held.length > 0) yield FeatureBatch.of(schema, held);
    throw error;
  }
  if (held.length > 0) yield FeatureBatch.of(schema, held);
}

/** Batches as features, each made when it is asked for. */
export function* toFeatures(batches: Iterable<FeatureBatch>): Generator<SimpleFeature, void> {
  checkKind("batches", batches, "iterable");
  for (const batch of batches) {
    checkKind("batches[…]", batch, ["a batch", "feature"]);
    for (let row = 0; row < batch.length; row++) yield batch.feature(row);
  }
}
