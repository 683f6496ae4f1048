import { checkKind } from "@geo/referencing/internal";
import type { CloseableIterator } from "../collection/closeable-iterator.js";
import type { FeatureCollection } from "../collection/feature-collection.js";
import type { Feature } from "../feature/feature.js";
import type { SimpleFeature } from "../feature/simple-feature.js";
import { COLLECTION } from "../kinds.js";

/** One pass over features, which knows their type. */
export interface FeatureReader<F extends Feature = SimpleFeature> extends CloseableIterator<F> {
  readonly featureType: F["featureType"];
}

/** Opens a reader on a collection. */
export function createFeatureReader<F extends Feature>(features: FeatureCollection<F>): FeatureReader<F> {
  checkKind("features", features, COLLECTION);
  return Object.assign(features.features(), { featureType: features.schema });
}
