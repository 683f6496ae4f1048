import {
  type Feature,
  type FeatureCollection,
  FeatureError,
  type FeatureVisitor,
  LazyFeatureCollection,
  type TaskOptions,
} from "@geo/feature";
import { FEATURE } from "@geo/feature/internal";
import { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { schemaOf } from "./collect.js";

/** The first feature. Nothing more is read. */
export function first<F extends Feature>(features: Iterable<F>): F | undefined {
  return list(features, 1)[0];
}

/** The features in an array. Nothing past `maxFeatures` is read. */
export function list<F extends Feature>(features: Iterable<F>, maxFeatures: number = Infinity): F[] {
  checkKind("features", features, "iterable");
  checkKind("maxFeatures", maxFeatures, "a number");
  if (!(maxFeatures >= 0 && Math.floor(maxFeatures) === maxFeatures)) {
    throw new FeatureError("INVALID_VALUE", `maxFeatures must be a whole number from 0, not ${maxFeatures}`);
  }
  const found: F[] = [];
  if (maxFeatures === 0) features[Symbol.iterator]().return?.();
  else for (const feature of features) if (found.push(feature) === maxFeatures) break;
  return found;
}

/** The ids of the features. */
export function fidSet(features: Iterable<Feature>): Set<string> {
  checkKind("features", features, "iterable");
  const ids = new Set<string>();
  for (const feature of features) {
    checkKind("features[…]", feature, FEATURE);
    ids.add(feature.id);
  }
  return ids;
}

/** Counts by reading every feature, where a collection's `size` may trust a header. */
export function count(features: Iterable<Feature>): number {
  checkKind("features", features, "iterable");
  let total = 0;
  for (const _ of features) total++;
  return total;
}

/** Measures by reading every feature, where a collection's `getBounds` may trust a header. */
export function bounds(features: Iterable<Feature>): ReferencedEnvelope {
  checkKind("features", features, "iterable");
  let box: ReferencedEnvelope | undefined;
  for (const feature of features) {
    checkKind("features[…]", feature, FEATURE);
    box = box?.union(feature.getBounds()) ?? feature.getBounds();
  }
  return box ?? ReferencedEnvelope.empty(schemaOf(features)?.crs);
}

/** Visits by plain iteration: an `accepts` for a collection of your own. */
export function visit<F extends Feature>(
  features: Pick<FeatureCollection<F>, "schema" | "features">,
  visitor: FeatureVisitor<F>,
  options?: TaskOptions,
): void {
  checkKind("features", features, ["a feature collection", "features"]);
  new LazyFeatureCollection<F>(features.schema, () => features.features()).accepts(visitor, options);
}
